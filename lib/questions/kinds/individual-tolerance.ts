import { isFiniteValue } from '../../exact/extended';
import { nameMath, numberMath } from '../../notation/math';
import { changeNames } from '../../notation/model-math';
import type { Side } from '../../sensitivity/side';
import { tolerances } from '../../sensitivity/tolerances';
import { derive, shareKey } from '../keys';
import type { QuestionKind } from '../kind';
import { believedTolerances, sharesAlone, smallest } from '../marking/tolerance-mistakes';
import { SIDE_NEEDS, SIDE_WORDS } from '../sides';
import { para, say } from '../working/prose';
import { ROW_TOLERANCE, toleranceFormula, toleranceLadder, zeroNote } from '../working/tolerances';

export function individualTolerance(side: Side): QuestionKind {
  return {
    ask: `${side}-individual-tolerance`,
    title: 'Individual symmetric tolerance',
    topic: 'tolerances',
    of: SIDE_WORDS[side].part,
    needs: SIDE_NEEDS[side],
    pose({ model, index, words }) {
      const share = tolerances(model, side).individual[index];
      const name = nameMath(changeNames(model, side)[index]);
      const rule = say`It is the smallest ${ROW_TOLERANCE} among the inequalities in which ${name} appears.${zeroNote(model, side, index)}`;
      return {
        prompt: [
          para`All the ${SIDE_WORDS[side].many} may move at once. By what share of its present value may ${words[side](index)} move, the same either way?`,
          para`${toleranceFormula(side)} ${rule}`,
        ],
        key: shareKey(share),
        trivial: !isFiniteValue(share) && 'There is no limit.',
        ladder: (route) =>
          toleranceLadder(model, side, route, say`Only those in which ${name} appears can limit it.`, [
            para`The share must be safe both ways. ${rule} That is ${numberMath(share)}.`,
          ]),
        wrongMethods: () => [
          { code: 'one-at-a-time-tolerance', key: shareKey(smallest(sharesAlone(model, side, index))) },
        ],
        follow: (earlier) => [
          ...derive(earlier.to(`${side}-directional-tolerance`, 'vector', { index }), ({ values }) =>
            shareKey(smallest(values)),
          ),
          ...derive(believedTolerances(earlier, model, side), (own) => shareKey(own.individual[index])),
        ],
      };
    },
  };
}
