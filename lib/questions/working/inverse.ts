import { transpose, type Matrix } from '../../exact/matrix';
import { columnEntries, columnNames } from '../../lp/columns';
import type { Model } from '../../lp/model';
import { optimumOf } from '../../lp/solve';
import { basisInverse } from '../../lp/tableau';
import { changeIn, joinMath, matrixMath, nameMath } from '../../notation/math';
import { rhsNames } from '../../notation/model-math';
import { display, math, type Block, type Phrase, type RichText } from '../../notation/rich-text';
import { parameterAffine } from '../../exact/affine';
import type { KeyOf } from '../../grading/key';
import type { SolutionRoute } from '../problem';
import { eliminationSteps, systemBlock, type System } from './elimination';
import { listed, para } from './prose';
import { simplexSteps } from './simplex-steps';

export const INVERSE = math('B^{-1}', 'B^-1');

export function basicNames(model: Model): string[] {
  const names = columnNames(model);
  return optimumOf(model).basis.map((column) => names[column]);
}

export function basisPhrase(model: Model): Phrase {
  return listed(basicNames(model).map(nameMath));
}

function basisMatrix(model: Model): Matrix {
  return transpose(optimumOf(model).basis.map((column) => columnEntries(model, column)));
}

export function basisBlock(model: Model): Block {
  return display(joinMath('B =', matrixMath(basisMatrix(model))));
}

export function inverseBlock(model: Model): Block {
  return display(joinMath(INVERSE, '=', matrixMath(basisInverse(model))));
}

/** A matrix with a row for each basic variable and a column for each constraint. */
export function inverseKey(
  model: Model,
  entries: Matrix,
  rows: string[] = basicNames(model),
): KeyOf<'matrix'> {
  return { shape: 'matrix', rows, columns: rhsNames(model), entries };
}

/** `B · Δx = r`, whose solution has the rows of the inverse as its coefficients. */
export function basisSystem(model: Model): System {
  return {
    unknowns: basicNames(model).map(changeIn),
    parameters: rhsNames(model),
    equations: basisMatrix(model).map((coefficients, row) => ({
      coefficients,
      rhs: parameterAffine(row, model.constraints.length),
    })),
  };
}

/** From the model to the basis inverse. */
export function inverseSteps(model: Model, route: SolutionRoute): RichText {
  const working =
    route === 'tableau'
      ? [
          ...simplexSteps(model),
          para`The slack columns began as the identity, so they now hold the inverse. Change the sign of each surplus column, and put the rows in the order ${basisPhrase(model)}:`,
        ]
      : [
          para`Keep only the basic columns of the equations. They tie the changes in the basic variables to the changes ${listed(rhsNames(model).map(nameMath))} in the right-hand sides:`,
          systemBlock(basisSystem(model)),
          ...eliminationSteps(basisSystem(model)),
          para`The coefficients on the right, with the rows in the order ${basisPhrase(model)}, are the inverse:`,
        ];
  return [...working, inverseBlock(model)];
}
