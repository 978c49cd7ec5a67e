import { writeKey } from '../grading/write-key';
import { inDecimals, roundedMath } from '../notation/number-style';
import { display, type RichText } from '../notation/rich-text';
import { mark } from './marking/mark';
import type { Posed } from './pose';
import { listed, para } from './working/prose';

/** The key as a learner sees it. Each formula in it earns full marks when it is typed back. */
export function shownKey(posed: Posed): RichText {
  const { key } = posed.question;
  if (key.shape === 'choice') {
    const labels = key.options.filter(({ id }) => key.correct.includes(id)).map(({ label }) => label);
    return [para`${labels.length === 0 ? 'None of them' : listed(labels, key.multiple ? 'and' : 'or')}`];
  }
  const { model, rules } = posed.setting;
  const exact = inDecimals(writeKey(key), model, { toBeTyped: true });
  const rounded = roundedMath(exact, model, rules.rounding);
  const marked = rounded && mark(posed, rounded.plain);
  const counts = marked?.ok && marked.outcome.verdict === 'correct';
  return [display(exact), ...(rounded && counts ? [para`In decimals:`, display(rounded)] : [])];
}
