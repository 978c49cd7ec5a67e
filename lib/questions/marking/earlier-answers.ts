import { checkpoint } from '../../exact/interrupt';
import { checkQuestion } from '../choose';
import type { GivenValues } from '../given';
import type { About } from '../kind';
import { pose, type Posed } from '../pose';
import type { Problem, QuestionSpec } from '../problem';

export interface EarlierAnswer {
  question: QuestionSpec;
  text: string;
  /** The problem under that part's own rules, where they are not the present part's. */
  problem?: Problem;
}

/** Kinds that ask for the same thing in other words, so that an answer to one only restates an answer to another. */
export const PRICE_ASKS = ['shadow-price', 'equality-price', 'tableau-price', 'report-price'];
export const PLAN_ASKS = ['optimal-solution', 'tableau-solution'];
export const VALUE_ASKS = ['optimal-value', 'report-value'];
export const SLACK_ASKS = ['slack', 'report-slack'];
export const REDUCED_COST_ASKS = ['reduced-cost', 'tableau-reduced-cost', 'report-reduced-cost'];
export const RANGE_ASKS = { rhs: ['rhs-range', 'report-range'], cost: ['cost-range', 'slope-rule-range'] };

const SYNONYMS = [
  PRICE_ASKS,
  PLAN_ASKS,
  VALUE_ASKS,
  SLACK_ASKS,
  REDUCED_COST_ASKS,
  ...Object.values(RANGE_ASKS),
];

export function asksLike(ask: string): string[] {
  return SYNONYMS.find((asks) => asks.includes(ask)) ?? [ask];
}

function agrees(given: GivenValues, wanted: GivenValues): boolean {
  return Object.entries(given).every(
    ([name, value]) => !(name in wanted) || `${wanted[name]}` === `${value}`,
  );
}

export function isAbout({ setting }: Posed, { index = setting.index, given = {} }: About): boolean {
  return index === setting.index && agrees(setting.given.values, given);
}

export function isSameQuestion(one: Posed, { kind, setting }: Posed): boolean {
  return (
    asksLike(kind.ask).includes(one.kind.ask) &&
    isAbout(one, { index: setting.index, given: setting.given.values })
  );
}

/** The question that was answered, unless the model does not allow it. */
export function posedFor(answer: EarlierAnswer, present: Problem): Posed | undefined {
  checkpoint();
  const { question, problem = present } = answer;
  return checkQuestion(problem, question).status === 'refused' ? undefined : pose(problem, question);
}
