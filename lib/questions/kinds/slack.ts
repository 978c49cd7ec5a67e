import { isZero } from '../../exact/rational';
import { slacksAt } from '../../lp/change';
import { optimumOf } from '../../lp/solve';
import { derive, numberKey } from '../keys';
import type { QuestionKind } from '../kind';
import { believedPlans } from '../marking/beliefs';
import { basicValuesFrom, believedInverses } from '../marking/believed-inverse';
import { signFlipped } from '../marking/price-mistakes';
import { planPhrase } from '../working/binding';
import { optimumLadder, optimumSteps } from '../working/optimum';
import { para, say } from '../working/prose';
import { slackWorking } from '../working/slacks';

export const slack: QuestionKind = {
  ask: 'slack',
  title: 'Slack or surplus',
  topic: 'reading-an-optimum',
  of: 'constraint',
  needs: 'unique',
  pose({ model, index, words }) {
    const value = optimumOf(model).slacks[index];
    const isSurplus = model.constraints[index].relation === '>=';
    return {
      prompt: [
        para`What is the ${isSurplus ? 'surplus' : 'slack'} of ${words.constraint(index)} at the optimum?`,
      ],
      key: numberKey(value),
      trivial: isZero(value) && 'The constraint binds, so its slack is 0.',
      ladder: (route) => ({
        idea: isSurplus
          ? say`The surplus is how far the left-hand side exceeds the right-hand side at the optimal solution.`
          : say`The slack is what is left over: the right-hand side, less what the optimal solution uses.`,
        setUp: optimumLadder(model, route).setUp,
        nextStep: [
          para`The optimum is ${planPhrase(model)}. Put it into the left-hand side of ${words.constraint(index)}, and compare that with ${model.constraints[index].rhs}.`,
        ],
        solution: [...optimumSteps(model, route), para`${slackWorking(model, index)}`],
      }),
      wrongMethods: () => [
        {
          ...signFlipped(value),
          feedback: say`Check the sign. A feasible plan never has a negative slack or surplus.`,
        },
      ],
      follow: (earlier) => [
        ...derive(believedPlans(earlier, model), (plan) => numberKey(slacksAt(model, plan)[index])),
        ...derive(believedInverses(earlier, model), (inverse) => {
          const row = optimumOf(model).basis.indexOf(model.variables.length + index);
          return row >= 0 && numberKey(basicValuesFrom(model, inverse)[row]);
        }),
      ],
    };
  },
};
