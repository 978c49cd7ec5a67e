import { isConstantAffine, type Affine } from '../../exact/affine';
import { transpose, type Matrix } from '../../exact/matrix';
import { ZERO } from '../../exact/rational';
import type { KeyOf } from '../../grading/key';
import { optimumOf } from '../../lp/solve';
import { basisInverse } from '../../lp/tableau';
import { variableNames } from '../../notation/model-math';
import { parametricSolution } from '../../sensitivity/parametric-solution';
import { derive } from '../keys';
import type { QuestionKind } from '../kind';
import { believedSolutions } from '../marking/believed-formulas';
import { withSurplusUnflipped } from '../marking/region-mistakes';
import { requireConstraints } from '../refusal';
import { legend, parametersOf, sideLens } from '../sides';
import { movingVariables } from '../working/binding';
import { conditionsSetUp } from '../working/conditions';
import { firstFormula, parametricSolutionSteps } from '../working/parametric';
import { para, say } from '../working/prose';

export const parametricSolutionKind: QuestionKind = {
  ask: 'parametric-solution',
  title: 'The parametric solution',
  topic: 'parametric-solution',
  needs: 'regular',
  pose({ model }) {
    requireConstraints(model);
    const { variables } = parametricSolution(model);
    const names = variableNames(model);
    const lens = sideLens(model, 'rhs');
    const keyOf = (expressions: Affine[]): KeyOf<'expressions'> => ({
      shape: 'expressions',
      names,
      parameters: parametersOf(model, 'rhs'),
      expressions,
    });
    const fromInverse = (inverse: Matrix): KeyOf<'expressions'> =>
      keyOf(
        variables.map((formula, column) => {
          const coefficients = inverse[optimumOf(model).basis.indexOf(column)];
          return coefficients ? { constant: formula.constant, coefficients } : formula;
        }),
      );
    return {
      prompt: [
        para`${legend(model, 'rhs')} Write each variable’s optimal value as a function of them, for changes small enough that the same constraints bind.`,
      ],
      key: keyOf(variables),
      trivial: variables.every(isConstantAffine) && 'The solution does not move.',
      ladder: (route) => ({
        idea: say`The optimum is where the binding constraints meet. Move their right-hand sides, and it is still where they meet. A variable at a bound stays there.`,
        setUp: conditionsSetUp(model, 'rhs', lens),
        nextStep: [
          para`${firstFormula(names, variables, movingVariables(model), lens)} With every change at 0, you should get today’s optimum back.`,
        ],
        solution: [
          ...parametricSolutionSteps(model, lens, route),
          ...(movingVariables(model).length < names.length
            ? [para`A variable outside the basis stays at its bound.`]
            : []),
        ],
      }),
      wrongMethods: () => [
        {
          code: 'constant-forgotten',
          key: keyOf(variables.map((formula) => ({ ...formula, constant: ZERO }))),
        },
        { code: 'inverse-transposed', key: fromInverse(transpose(basisInverse(model))) },
        {
          code: 'surplus-sign',
          key: fromInverse(basisInverse(model).map((row) => withSurplusUnflipped(model, row))),
        },
      ],
      follow: (earlier) => derive(believedSolutions(earlier, model), keyOf),
    };
  },
};
