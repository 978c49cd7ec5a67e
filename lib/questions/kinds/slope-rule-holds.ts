import { compareExtended } from '../../exact/extended';
import { intervalMath, nameMath } from '../../notation/math';
import { changeNames } from '../../notation/model-math';
import { slopeRule } from '../../sensitivity/slope-rule';
import { derive, slipsAmong, yesNoKey } from '../keys';
import type { QuestionKind } from '../kind';
import { RANGE_ASKS } from '../marking/synonyms';
import { conditionsFound } from '../working/conditions';
import { axisLens } from '../sides';
import { optimumSentence } from '../working/optimum';
import { para, say } from '../working/prose';
import { allowedChangeLadder } from '../working/ranges';
import { requireTwoVariables, slopeRuleSteps, slopesSentence } from '../working/slopes';

export const slopeRuleHolds: QuestionKind = {
  ask: 'slope-rule-holds',
  title: 'Does the slope rule work?',
  choice: true,
  topic: 'slope-rule',
  of: 'variable',
  needs: 'regular',
  pose(setting) {
    const { model, index, words } = setting;
    requireTwoVariables(model);
    const { byRule, ruleHolds } = slopeRule(model).costs[index];
    return {
      prompt: [
        para`The slope rule says that a coefficient can move between the two values at which the objective line is parallel to one of the binding lines. Does it give the true range of ${words.cost(index)}?`,
      ],
      key: yesNoKey(ruleHolds),
      ladder: (route) => ({
        idea: say`The rule can fail when the other coefficient has to change sign as the objective line swings from one binding line to the other. Find the range both ways, and compare.`,
        setUp: [optimumSentence(model), ...slopesSentence(model)],
        nextStep: [
          para`The rule gives ${intervalMath(byRule)}. For the true range, let ${nameMath(changeNames(model, 'cost')[index])} be the change from ${model.variables[index].cost}.`,
          ...conditionsFound(model, 'cost', axisLens(model, 'cost', index)),
        ],
        solution: [...allowedChangeLadder(setting, 'cost', route).solution, ...slopeRuleSteps(model, index)],
      }),
      wrongMethods: () => [{ code: 'slope-rule-sign-change', key: yesNoKey(true) }],
      // A rounded range differs from the rule's by a hair, which does not make the rule fail.
      follow: (earlier) =>
        derive(slipsAmong(earlier.to(RANGE_ASKS.cost, 'interval', { index })), ({ interval }) =>
          yesNoKey(
            compareExtended(interval.lower, byRule.lower) === 0 &&
              compareExtended(interval.upper, byRule.upper) === 0,
          ),
        ),
    };
  },
};
