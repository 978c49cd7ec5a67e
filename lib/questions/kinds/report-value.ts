import { isZero } from '../../exact/rational';
import { optimumOf } from '../../lp/solve';
import { derive, numberKey } from '../keys';
import type { QuestionKind } from '../kind';
import { valuesWorkedOut } from '../marking/beliefs';
import { planPhrase } from '../working/binding';
import { objectiveSum, valueSentence } from '../working/optimum';
import { para, say } from '../working/prose';
import { reportPrompt } from '../working/report';

export const reportValue: QuestionKind = {
  ask: 'report-value',
  title: 'The optimal value, from a report',
  topic: 'reading-an-optimum',
  shows: 'report',
  needs: 'optimum',
  pose(setting) {
    const { model, words } = setting;
    const { objective, values } = optimumOf(model);
    const plan = para`Under “Final value”, the table of variables gives ${planPhrase(model)}.`;
    return {
      prompt: [...reportPrompt(setting), para`What is ${words.optimum}?`],
      key: numberKey(objective),
      trivial: isZero(objective) && 'The optimal value is 0.',
      ladder: () => ({
        idea: say`The report does not print the optimal value, but it has the optimal plan and the objective coefficients.`,
        setUp: [plan],
        nextStep: [
          para`Multiply each by its objective coefficient, and add: ${objectiveSum(model, values)}.`,
        ],
        solution: [plan, para`Put that plan into the objective.`, valueSentence(model)],
      }),
      follow: (earlier) => derive(valuesWorkedOut(earlier, model), numberKey),
    };
  },
};
