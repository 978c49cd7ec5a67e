import { isZero } from '../../exact/rational';
import { isDegenerate, isUnique, optimalFace } from '../../lp/optimal-face';
import { optimumOf, solve } from '../../lp/solve';
import { nameMath } from '../../notation/math';
import { variableNames } from '../../notation/model-math';
import { feasibleRegion } from '../../sensitivity/optimal-set';
import { derive, vectorKey } from '../keys';
import { ALL_PROFILES, type QuestionKind } from '../kind';
import { pricesWorkedOut } from '../marking/beliefs';
import { withSurplusUnflipped } from '../marking/region-mistakes';
import { plainDual } from '../working/dual';
import { optimumSentence, optimumSteps } from '../working/optimum';
import { priceEquations, pricesPhrase, priceSteps } from '../working/prices';
import { listed, para, say } from '../working/prose';

export const dualSolution: QuestionKind = {
  ask: 'dual-solution',
  title: 'The dual solution',
  topic: 'duality',
  needs: 'optimum',
  profiles: ALL_PROFILES,
  pose({ model, words }) {
    const dual = plainDual(model);
    const names = variableNames(dual);
    const { shadowPrices } = optimumOf(model);
    const hasBoth = ['>=', '<='].every((relation) =>
      model.constraints.some((row) => row.relation === relation),
    );
    return {
      prompt: [
        para`Give an optimal solution ${listed(names.map(nameMath))} of the dual. Sign them so that each is the change in ${words.optimum} for each unit added to its constraint’s right-hand side.`,
      ],
      key: {
        ...vectorKey(names, shadowPrices),
        ...(isDegenerate(model) && !isUnique(dual) && { anyIn: feasibleRegion(optimalFace(dual)) }),
      },
      trivial: shadowPrices.every(isZero) && 'Every price is 0.',
      ladder: (route) => ({
        idea: say`The dual’s optimal solution is the model’s shadow prices. You can solve the dual itself, or get them from the model’s optimum by complementary slackness.`,
        setUp: [optimumSentence(model)],
        nextStep: [
          ...priceEquations(model),
          para`Solve, keeping each price to the sign that the dual gives it.`,
        ],
        solution: [
          ...(isDegenerate(model)
            ? [
                ...optimumSteps(model, route),
                ...priceEquations(model),
                para`The optimum is degenerate, so these may have many solutions. One that is feasible in the dual is ${pricesPhrase(model)}.`,
              ]
            : priceSteps(model, route)),
          para`As a check, these give the dual’s objective the value ${optimumOf(model).objective}, the same as the model’s.`,
        ],
      }),
      wrongMethods: () => [
        {
          code: 'sign-flipped',
          key: vectorKey(
            names,
            shadowPrices.map((price) => price.neg()),
          ),
        },
        ...(hasBoth
          ? [
              {
                code: 'surplus-sign' as const,
                key: vectorKey(names, withSurplusUnflipped(model, shadowPrices)),
              },
            ]
          : []),
      ],
      follow: (earlier) => [
        ...derive(pricesWorkedOut(earlier, model), (prices) => vectorKey(names, prices)),
        ...derive(earlier.to('dual-model', 'model'), ({ model: own }) => {
          const solved = solve(own);
          return (
            solved.status === 'optimal' &&
            solved.values.length === names.length &&
            vectorKey(names, solved.values)
          );
        }),
      ],
    };
  },
};
