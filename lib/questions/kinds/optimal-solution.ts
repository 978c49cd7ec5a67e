import { isFiniteValue } from '../../exact/extended';
import { isZero, type Rational } from '../../exact/rational';
import { objectiveAt, slacksAt } from '../../lp/change';
import { optimalFace, isUnique } from '../../lp/optimal-face';
import { optimumOf } from '../../lp/solve';
import { variableNames } from '../../notation/model-math';
import type { Phrase } from '../../notation/rich-text';
import { feasibleRegion } from '../../sensitivity/optimal-set';
import { derive, vectorKey } from '../keys';
import { ALL_PROFILES, type QuestionKind, type Subject } from '../kind';
import { plansFromInverses } from '../marking/beliefs';
import { optimumLadder } from '../working/optimum';
import { para, say } from '../working/prose';

function faultOfPlan({ model, words }: Subject, plan: Rational[]): Phrase {
  const broken = slacksAt(model, plan).findIndex((slack, row) =>
    model.constraints[row].relation === '=' ? !isZero(slack) : slack.lt(0),
  );
  if (broken >= 0) return say`Your plan breaks ${words.constraint(broken)}.`;
  const outside = model.variables.findIndex(
    ({ lower, upper }, column) => lower?.gt(plan[column]) || upper?.lt(plan[column]),
  );
  if (outside >= 0) return say`Your plan puts ${words.variable(outside)} outside its bounds.`;
  return say`Your plan is feasible and gives ${objectiveAt(model, plan)}, but another does better.`;
}

export const optimalSolution: QuestionKind = {
  ask: 'optimal-solution',
  title: 'The optimal solution',
  topic: 'reading-an-optimum',
  needs: 'optimum',
  profiles: ALL_PROFILES,
  pose(setting) {
    const { model } = setting;
    const { values } = optimumOf(model);
    return {
      // The same words either way, since whether the optimum is unique may be asked too.
      prompt: [para`Find an optimal solution.`],
      key: {
        ...vectorKey(variableNames(model), values),
        ...(!isUnique(model) && { anyIn: feasibleRegion(optimalFace(model)) }),
      },
      trivial: values.every(isZero) && 'The optimum is at the origin.',
      ladder: (route) => optimumLadder(model, route),
      comment: (typed) =>
        typed.shape === 'vector' && typed.values.every(isFiniteValue)
          ? faultOfPlan(setting, typed.values)
          : undefined,
      follow: (earlier) =>
        derive(plansFromInverses(earlier, model), (plan) => vectorKey(variableNames(model), plan)),
    };
  },
};
