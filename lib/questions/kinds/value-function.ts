import { ZERO } from '../../exact/rational';
import type { KeyOf } from '../../grading/key';
import { optimumOf } from '../../lp/solve';
import { affineMath, joinMath } from '../../notation/math';
import { changeNames } from '../../notation/model-math';
import { valueByCosts, valueByRhs } from '../../sensitivity/parametric-solution';
import type { Side } from '../../sensitivity/side';
import { constantAffine, type Affine } from '../../exact/affine';
import { costsOf } from '../../lp/change';
import { derive } from '../keys';
import type { QuestionKind } from '../kind';
import { believedSolutions, believedValueFormulas, combine } from '../marking/believed-formulas';
import { withSurplusUnflipped } from '../marking/region-mistakes';
import { requireConstraints } from '../refusal';
import { legend, parametersOf, SIDE_NEEDS, SIDE_WORDS } from '../sides';
import { optimumLadder, optimumSentence, optimumSteps, valueSentence } from '../working/optimum';
import { priceEquations, priceSteps } from '../working/prices';
import { para, say } from '../working/prose';

export function valueFunctionKind(side: Side): QuestionKind {
  return {
    ask: `${side}-value-function`,
    title: `The optimal value as the ${side === 'rhs' ? 'right-hand sides' : 'costs'} change`,
    topic: 'parametric-solution',
    needs: SIDE_NEEDS[side],
    pose(setting) {
      const { model, words } = setting;
      if (side === 'rhs') requireConstraints(model);
      const truth = side === 'rhs' ? valueByRhs(model) : valueByCosts(model);
      const keyOf = (expression: Affine): KeyOf<'expression'> => ({
        shape: 'expression',
        parameters: parametersOf(model, side),
        expression,
      });
      const rate = side === 'rhs' ? 'its shadow price' : 'its variable’s optimal value';
      return {
        prompt: [
          para`${legend(model, side)} Write ${words.optimum} as a function of them, for changes small enough that ${SIDE_WORDS[side].holds}.`,
        ],
        key: keyOf(truth),
        trivial: truth.coefficients.every((entry) => entry.equals(0)) && 'The value does not change.',
        ladder: (route) => ({
          idea: say`Start from today’s optimal value. Each change then adds itself times ${rate}.`,
          setUp:
            side === 'rhs'
              ? [optimumSentence(model), valueSentence(model)]
              : optimumLadder(model, route).setUp,
          nextStep:
            side === 'rhs'
              ? [
                  ...priceEquations(model),
                  para`Solve for the prices, and add each price times its change to ${optimumOf(model).objective}.`,
                ]
              : [
                  optimumSentence(model),
                  para`Put that plan into the objective, with each coefficient plus its change, and collect terms.`,
                ],
          solution: [
            ...(side === 'rhs' ? priceSteps(model, route) : optimumSteps(model, route)),
            valueSentence(model),
            para`Add each change times ${rate}: ${joinMath('z =', affineMath(truth, changeNames(model, side)))}.`,
          ],
        }),
        wrongMethods: () => [
          { code: 'constant-forgotten', key: keyOf({ ...truth, constant: ZERO }) },
          side === 'rhs' && model.constraints.some(({ relation }) => relation === '>=')
            ? {
                code: 'surplus-sign',
                key: keyOf({ ...truth, coefficients: withSurplusUnflipped(model, truth.coefficients) }),
              }
            : {
                code: 'sign-flipped',
                key: keyOf({ ...truth, coefficients: truth.coefficients.map((entry) => entry.neg()) }),
              },
        ],
        follow: (earlier) => [
          ...derive(believedValueFormulas(earlier, model, side), keyOf),
          ...derive(side === 'rhs' ? believedSolutions(earlier, model) : [], (solution) =>
            keyOf(
              combine(
                constantAffine(model.objectiveConstant, model.constraints.length),
                costsOf(model),
                solution,
              ),
            ),
          ),
        ],
      };
    },
  };
}
