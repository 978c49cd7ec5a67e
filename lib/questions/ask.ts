import type { Key } from '../grading/key';
import { precisionRule } from '../grading/precision-rule';
import { writeKey } from '../grading/write-key';
import { typingHelp } from '../notation/answers/instructions';
import { styledText } from '../notation/number-style';
import type { RichText } from '../notation/rich-text';
import { formatOf } from './format';
import { pose } from './pose';
import type { Problem, QuestionSpec, QuestionView } from './problem';
import { shownKey } from './shown-key';

export { checkQuestion, chooseQuestion, type QuestionCheck } from './choose';
export { gradeAnswer, gradeInSteps, type GradeOptions } from './grade';
export { hintOf, type HintOptions } from './hints';
export type { EarlierAnswer } from './marking/follow-through';

function precisionHelp(key: Key, { rules }: Problem): string[] {
  if (key.shape === 'choice') return [];
  if (key.shape === 'vector' && key.accepts) return ['Your numbers are taken exactly as you type them.'];
  return [precisionRule(rules, key)];
}

export function viewQuestion(problem: Problem, spec: QuestionSpec): QuestionView {
  const { kind, question } = pose(problem, spec);
  const format = formatOf(question.key);
  return {
    title: kind.title,
    prompt: styledText(question.prompt, problem.model, problem.rules.rounding),
    format,
    instructions: [typingHelp(format), ...precisionHelp(question.key, problem)].join(' '),
  };
}

/** `text` earns full marks when it is typed back. */
export function keyOf(problem: Problem, spec: QuestionSpec): { text: string; shown: RichText } {
  const posed = pose(problem, spec);
  return { text: writeKey(posed.question.key).plain, shown: shownKey(posed) };
}
