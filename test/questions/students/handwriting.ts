// How an honest student rounds an answer and writes it down.
import { isFiniteValue, type Extended } from '@/lib/exact/extended';
import { rational, type Rational } from '@/lib/exact/rational';
import type { Key } from '@/lib/grading/key';
import { mapNumbers } from '@/lib/questions/marking/key-numbers';
import { typed } from '../support';

/** To so many places, and more where a small number needs them for two significant digits. */
export function rounded(value: Rational, places: number): Rational {
  if (value.equals(0)) return value;
  const scale = rational(10).pow(places);
  const scaled = value.abs().mul(scale);
  return scaled.lt(10) ? rounded(value, places + 1) : scaled.round().div(scale).mul(value.s);
}

function digits(value: Extended): string {
  return isFiniteValue(value) ? value.toString(30) : value;
}

/** The answer as it goes on paper, in decimals unless `places` is left out. */
export function writtenDown(key: Key, places?: number): { key: Key; text: string } {
  if (places === undefined || key.shape === 'model') return { key, text: typed(key) };
  const short = mapNumbers(key, (value) => rounded(value, places));
  const text = typed(short).replace(/\d+\/\d+/g, (fraction) => {
    const value = rational(fraction);
    return 10n ** 30n % value.d === 0n && value.equals(rounded(value, places)) ? digits(value) : fraction;
  });
  return { key: short, text };
}
