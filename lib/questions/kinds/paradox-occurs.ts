import { moreForLess } from '../../sensitivity/more-for-less';
import { derive, slipsAmong, yesNoKey } from '../keys';
import type { QuestionKind } from '../kind';
import { believedPriceLists } from '../marking/beliefs';
import { ABOUT_THE_PARADOX, equalities, paradoxLadder, paradoxPhrase } from '../working/paradox';
import { para } from '../working/prose';

export const paradoxOccurs: QuestionKind = {
  ask: 'paradox-occurs',
  title: 'More for less?',
  choice: true,
  ...ABOUT_THE_PARADOX,
  pose(setting) {
    const { model } = setting;
    return {
      prompt: [
        para`Does the model show the more-for-less paradox? That is, does some equality constraint give ${paradoxPhrase(setting)}?`,
      ],
      key: yesNoKey(moreForLess(model).length > 0),
      trivial: equalities(model).length === 0 && 'The model has no equality.',
      ladder: (route) => paradoxLadder(setting, route),
      // Rounding never turns a sign.
      follow: (earlier) =>
        derive(slipsAmong(believedPriceLists(earlier, model)), (prices) =>
          yesNoKey(equalities(model).some((index) => prices[index].lt(0))),
        ),
    };
  },
};
