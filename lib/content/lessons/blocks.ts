import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../exact/input-error';
import { rational } from '../../exact/rational';
import { writeKey } from '../../grading/write-key';
import { finalTableau } from '../../lp/tableau';
import { joinMath } from '../../notation/math';
import { writeModel } from '../../notation/model/write';
import { solverTables } from '../../notation/report/solver-tables';
import { tableauTable } from '../../notation/report/tableau-table';
import { display, math, type MathSpan, type RichText } from '../../notation/rich-text';
import { feasibleSetFigure } from '../../pictures/feasible-set';
import type { Figure } from '../../pictures/figure';
import { ordinaryRangesFigure } from '../../pictures/number-lines';
import { OVERLAYS, sensitivityRegionFigure, type Overlay } from '../../pictures/sensitivity-region';
import { valueFunctionFigure } from '../../pictures/value-function';
import { hintOf, viewQuestion } from '../../questions/ask';
import { pose } from '../../questions/pose';
import type { Problem } from '../../questions/problem';
import { valueFunction } from '../../sensitivity/parametric-analysis';
import type { Side } from '../../sensitivity/side';
import { oneOf, questionOf, type Directive } from './directive';

export type LessonBlock =
  /** From the lesson's own file, which is part of Leeway and so is trusted. */
  | { type: 'html'; html: string }
  | { type: 'text'; text: RichText }
  | { type: 'figure'; figure: Figure }
  | { type: 'explorer'; model: string; side: Side; overlays: Overlay[] }
  | { type: 'example'; prompt: RichText; solutions: { title: string; text: RichText }[] };

type Options = Directive['options'];

/** The key of a question, which is how every result gets into a lesson. */
export function resultOf(problem: Problem, ask: string, options: Options): MathSpan {
  return writeKey(pose(problem, questionOf(ask, options)).question.key);
}

function sideOf({ side }: Options): Side {
  return oneOf(['rhs', 'cost'], side);
}

function overlaysOf({ overlays }: Options): Overlay[] {
  return overlays?.split(',').map((name) => oneOf(Object.keys(OVERLAYS) as Overlay[], name)) ?? [];
}

function figureOf({ model }: Problem, name: string, options: Options): Figure {
  switch (oneOf(['feasible-set', 'ranges', 'region', 'value-function'], name)) {
    case 'feasible-set':
      return feasibleSetFigure(model);
    case 'ranges':
      return ordinaryRangesFigure(model, sideOf(options));
    case 'region':
      return sensitivityRegionFigure(model, sideOf(options), [0, 1], overlaysOf(options));
    case 'value-function': {
      const direction = options.direction.split(',').map((entry) => rational(entry));
      return valueFunctionFigure(valueFunction(model, sideOf(options), direction));
    }
  }
}

function exampleOf(problem: Problem, ask: string, options: Options): LessonBlock {
  const question = questionOf(ask, options);
  const [pivots, binding] = (['tableau', 'binding'] as const).map((route) =>
    hintOf(problem, question, 'solution', route),
  );
  const solutions = isDeepStrictEqual(pivots, binding)
    ? [{ title: 'The solution', text: pivots }]
    : [
        { title: 'The solution, by binding constraints', text: binding },
        { title: 'The solution, pivot by pivot', text: pivots },
      ];
  return { type: 'example', prompt: viewQuestion(problem, question).prompt, solutions };
}

/** What a directive on a line of its own stands for. */
export function blockOf(problem: Problem, { words: [name, subject], options }: Directive): LessonBlock {
  switch (name) {
    case 'show': {
      const { lead, ...asked } = options;
      const result = resultOf(problem, subject, asked);
      return {
        type: 'text',
        text: [display(lead ? joinMath(math(lead.replaceAll('Δ', '\\Delta '), lead), '=', result) : result)],
      };
    }
    case 'tableau':
      return { type: 'text', text: [tableauTable(finalTableau(problem.model))] };
    case 'report':
      return { type: 'text', text: solverTables(problem.model, problem.rules.convention) };
    case 'figure':
      return { type: 'figure', figure: figureOf(problem, subject, options) };
    case 'explorer':
      return {
        type: 'explorer',
        model: writeModel(problem.model),
        side: sideOf(options),
        overlays: overlaysOf(options),
      };
    case 'example':
      return exampleOf(problem, subject, options);
    default:
      throw new InputError(`There is no directive called "${name}".`);
  }
}
