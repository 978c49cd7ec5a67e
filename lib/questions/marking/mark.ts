import { answerAsKey } from '../../grading/answer-as-key';
import { checkAnswer } from '../../grading/check';
import type { Grade } from '../../grading/grade';
import type { Key } from '../../grading/key';
import type { Outcome } from '../../grading/outcome';
import type { Answer } from '../../notation/answers/answer';
import type { AnswerFormat } from '../../notation/answers/format';
import { readAnswer } from '../../notation/answers/read';
import { exactNumbersOf } from '../exact-numbers';
import { formatOf, withCostsByAppearance } from '../format';
import type { Posed } from '../pose';

export interface Marked {
  ok: true;
  answer: Answer;
  /** The answer in the key's own terms, so that it can be worked with. */
  typed: Key;
  outcome: Outcome;
}

interface Unreadable {
  ok: false;
  message: string;
  place: Grade['place'];
}

/** Reading sees only the format, so that "unreadable" never depends on the key. */
function markIn(format: AnswerFormat, posed: Posed, text: string, locale?: string): Marked | Unreadable {
  const { question, setting } = posed;
  const reading = readAnswer(text, format, { locale });
  if (!reading.ok) return reading;
  const { answer } = reading;
  const typed = answerAsKey(answer, question.key);
  const rules = { ...setting.rules, exactNumbers: () => exactNumbersOf(setting.model) };
  const outcome = question.judge?.(answer, typed) ?? checkAnswer(answer, question.key, rules);
  return { ok: true, answer, typed, outcome };
}

export function mark(posed: Posed, text: string, locale?: string): Marked | Unreadable {
  const { model, rules } = posed.setting;
  const format = formatOf(posed.question.key);
  const marked = markIn(format, posed, text, locale);
  if (!rules.costsByAppearance || (marked.ok && marked.outcome.verdict === 'correct')) return marked;
  const asShown = markIn(withCostsByAppearance(format, model), posed, text, locale);
  return asShown.ok && (!marked.ok || asShown.outcome.score > marked.outcome.score) ? asShown : marked;
}
