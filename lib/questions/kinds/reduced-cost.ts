import { isFiniteValue } from '../../exact/extended';
import { dot, isZero } from '../../exact/rational';
import { columnEntries, withSign } from '../../lp/columns';
import { isDegenerate } from '../../lp/optimal-face';
import { optimumOf } from '../../lp/solve';
import { intervalMath, joinMath, numberMath } from '../../notation/math';
import { validReducedCosts } from '../../sensitivity/one-sided-prices';
import { conventionStep, reducedCostConvention, reducedCostSign } from '../convention';
import { derive, numberKey } from '../keys';
import { ALL_PROFILES, type QuestionKind } from '../kind';
import { believedPriceLists } from '../marking/beliefs';
import { reducedCostMistakes } from '../marking/price-mistakes';
import { anyOfKey } from '../marking/valid-values';
import { optimumSentence, optimumSteps } from '../working/optimum';
import { priceEquations, priceNames, pricesPhrase, priceSteps, reducedCostSum } from '../working/prices';
import { para, say } from '../working/prose';

export const reducedCost: QuestionKind = {
  ask: 'reduced-cost',
  title: 'Reduced cost',
  topic: 'reading-an-optimum',
  of: 'variable',
  needs: 'optimum',
  profiles: ALL_PROFILES,
  pose(setting) {
    const { model, index, words } = setting;
    const { shadowPrices, reducedCosts } = optimumOf(model);
    const sign = reducedCostSign(setting);
    const valid = validReducedCosts(model, index);
    const key = anyOfKey(valid, sign);
    const degenerate = isDegenerate(model);
    return {
      prompt: [
        para`What is the reduced cost of ${words.variable(index)}? ${reducedCostConvention(setting)}${degenerate ? ' If several are valid, give any one.' : ''}`,
      ],
      key,
      trivial: isFiniteValue(key.value) && isZero(key.value) && 'The reduced cost is 0.',
      ladder: (route) => ({
        idea: say`A reduced cost sets a variable’s objective coefficient against its column, valued at the shadow prices.`,
        setUp: [optimumSentence(model), ...priceEquations(model)],
        nextStep: [
          para`With the prices ${pricesPhrase(model)}, work out ${reducedCostSum(model, index, priceNames(model))}.`,
          ...conventionStep(sign, setting),
        ],
        solution: [
          ...(degenerate
            ? [
                ...optimumSteps(model, route),
                ...priceEquations(model),
                para`The optimum is degenerate, so the prices may not be unique. One valid set is ${pricesPhrase(model)}.`,
              ]
            : priceSteps(model, route)),
          para`One unit of ${words.variable(index)} changes the objective by its coefficient, less its column at these prices: ${joinMath(reducedCostSum(model, index, shadowPrices), '=', numberMath(reducedCosts[index]))}.`,
          ...(key.anyIn ? [para`Other valid prices give the other numbers in ${intervalMath(valid)}.`] : []),
          ...conventionStep(sign, setting),
        ],
      }),
      wrongMethods: () =>
        degenerate ? [{ code: 'sign-flipped', key: anyOfKey(valid, -sign) }] : reducedCostMistakes(setting),
      follow: (earlier) =>
        derive(believedPriceLists(earlier, model), (prices) =>
          numberKey(
            withSign(model.variables[index].cost.sub(dot(columnEntries(model, index), prices)), sign),
          ),
        ),
    };
  },
};
