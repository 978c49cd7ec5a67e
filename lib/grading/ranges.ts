import { isFiniteValue, shiftExtended, type Extended } from '../exact/extended';
import { ONE, sign, ZERO, type Rational } from '../exact/rational';
import type { AnswerOf, TypedEnd, TypedInterval } from '../notation/answers/answer';
import type { Parameter } from '../notation/answers/format';
import { BOUNDARY_CREDIT, shareOfSet } from './credit';
import type { IntervalPiece, KeyOf } from './key';
import { outcome, type Outcome } from './outcome';
import { holds, rangeWitness } from './range-witness';
import { best, isValue, nominalOf, readingsOf, type NameReading } from './readings';
import { hasPositiveMultipleWithin } from './rounded-rows';
import { standsFor, type Tolerance } from './rounding';

const SIDES = ['lower', 'upper'] as const;

function offsetOf(end: TypedEnd, nominal: Rational, reading: NameReading): Rational {
  return isValue(end.meaning, reading) ? ZERO : nominal;
}

export function piecesInValues(
  typed: readonly TypedInterval[],
  parameter: Parameter,
  reading: NameReading,
): IntervalPiece[] {
  const nominal = nominalOf(parameter);
  const valueOf = (end: TypedEnd): Extended => shiftExtended(end.value, offsetOf(end, nominal, reading));
  return typed.map(({ lower, upper }) => ({
    lower: valueOf(lower),
    upper: valueOf(upper),
    lowerOpen: lower.open,
    upperOpen: upper.open,
  }));
}

/** The likelier reading comes first: a range holds the present value. */
export function rangeReadings(typed: readonly TypedInterval[], parameter: Parameter): NameReading[] {
  const readings = readingsOf(typed.flatMap(({ lower, upper }) => [lower.meaning, upper.meaning]));
  const fits = (reading: NameReading): boolean =>
    holds(piecesInValues(typed, parameter, reading), nominalOf(parameter));
  return fits('value') || !fits('change') ? readings.reverse() : readings;
}

/** An end that was typed as `10 + 0.67 r1 >= 0` is rounded term by term, as a region's facet is. */
function endStandsFor(end: TypedEnd, exact: Extended, tolerance: Tolerance): boolean {
  if (!end.solvedFrom || !isFiniteValue(exact)) return standsFor(end, exact, tolerance);
  const { constant, slope } = end.solvedFrom;
  const terms = [exact.neg(), ONE].map((term) => term.mul(sign(slope.value)));
  return hasPositiveMultipleWithin(terms, [constant, slope].map(tolerance));
}

function checkReading(
  typed: readonly TypedInterval[],
  wanted: readonly IntervalPiece[],
  parameter: Parameter,
  reading: NameReading,
  tolerance: Tolerance,
): Outcome {
  const nominal = nominalOf(parameter);
  const given = piecesInValues(typed, parameter, reading);
  const used = { lower: new Set<number>(), upper: new Set<number>() };
  const found = wanted.flatMap((piece) =>
    SIDES.map((side) => {
      const index = typed.findIndex(({ [side]: end }, position) => {
        const exact = shiftExtended(piece[side], offsetOf(end, nominal, reading).neg());
        return !used[side].has(position) && endStandsFor(end, exact, tolerance);
      });
      if (index < 0) return undefined;
      used[side].add(index);
      // A witness must not be found in the sliver between an end and its rounding.
      given[index][side] = piece[side];
      const isOpen = isFiniteValue(piece[side]) && (piece[`${side}Open`] ?? false);
      return { bracketFits: typed[index][side].open === isOpen };
    }),
  );
  const parts = found.map((end) => end !== undefined);
  const witness = rangeWitness(given, wanted, nominal);
  if (!witness) return outcome(1, parts.fill(true), { reading });

  const share = shareOfSet(parts.filter(Boolean).length, 2 * wanted.length, 2 * typed.length);
  const saysNothing = given.every((piece) => !SIDES.some((side) => isFiniteValue(piece[side])));
  const bracketsFit = share < 1 && found.every((end) => end?.bracketFits ?? true);
  const score = saysNothing ? 0 : share * (bracketsFit ? 1 : BOUNDARY_CREDIT);
  return outcome(score, saysNothing ? parts.fill(false) : parts, {
    reading,
    witness: () => witness,
    boundaryOnly: share === 1,
  });
}

function checkPieces(
  typed: readonly TypedInterval[],
  wanted: readonly IntervalPiece[],
  parameter: Parameter,
  tolerance: Tolerance,
): Outcome {
  return best(
    rangeReadings(typed, parameter).map((reading) =>
      checkReading(typed, wanted, parameter, reading, tolerance),
    ),
  );
}

export function checkInterval(
  answer: AnswerOf<'interval'>,
  key: KeyOf<'interval'>,
  tolerance: Tolerance,
): Outcome {
  return checkPieces([answer], [key.interval], key.parameter, tolerance);
}

export function checkIntervals(
  answer: AnswerOf<'intervals'>,
  key: KeyOf<'intervals'>,
  tolerance: Tolerance,
): Outcome {
  return checkPieces(answer.pieces, key.pieces, key.parameter, tolerance);
}
