import { constraintsKey, derive } from '../keys';
import type { QuestionKind } from '../kind';
import { believedPlans } from '../marking/beliefs';
import { requireConstraints } from '../refusal';
import { bindingConstraints, planPhrase } from '../working/binding';
import { optimumLadder, optimumSteps } from '../working/optimum';
import { bullets, para, say } from '../working/prose';
import { slackWorking } from '../working/slacks';

export const bindingConstraintsKind: QuestionKind = {
  ask: 'binding-constraints',
  title: 'The binding constraints',
  topic: 'reading-an-optimum',
  choice: true,
  needs: 'unique',
  profiles: ['regular', 'equality', 'degenerate'],
  pose(setting) {
    const { model } = setting;
    requireConstraints(model);
    return {
      prompt: [para`Which constraints bind at the optimum?`],
      key: constraintsKey(setting, bindingConstraints(model)),
      trivial:
        model.constraints.every(({ relation }) => relation === '=') && 'Every constraint is an equality.',
      ladder: (route) => ({
        idea: say`A constraint binds when the optimal solution makes its two sides equal, leaving no slack or surplus.`,
        setUp: optimumLadder(model, route).setUp,
        nextStep: [
          para`The optimum is ${planPhrase(model)}. Put it into each constraint, and compare the two sides.`,
        ],
        solution: [
          ...optimumSteps(model, route),
          bullets(model.constraints.map((_, index) => slackWorking(model, index))),
        ],
      }),
      follow: (earlier) =>
        derive(believedPlans(earlier), (plan) => {
          // Almost any made-up plan leaves every constraint loose.
          const binding = bindingConstraints(model, plan);
          return binding.length > 0 && constraintsKey(setting, binding);
        }),
    };
  },
};
