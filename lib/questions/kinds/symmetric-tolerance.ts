import { isFiniteValue } from '../../exact/extended';
import { numberMath } from '../../notation/math';
import { nominalValues, type Side } from '../../sensitivity/side';
import { tolerances } from '../../sensitivity/tolerances';
import { derive, mixedIn, shareKey } from '../keys';
import type { QuestionKind } from '../kind';
import { believedTolerances, sharesAlone, smallest } from '../marking/tolerance-mistakes';
import { requireConstraints } from '../refusal';
import { SIDE_NEEDS, SIDE_WORDS } from '../sides';
import { para, say } from '../working/prose';
import { ROW_TOLERANCE, toleranceFormula, toleranceLadder } from '../working/tolerances';

export function symmetricTolerance(side: Side): QuestionKind {
  return {
    ask: `${side}-tolerance`,
    title: `Symmetric tolerance of the ${side === 'rhs' ? 'right-hand sides' : 'costs'}`,
    topic: 'tolerances',
    needs: SIDE_NEEDS[side],
    pose({ model }) {
      if (side === 'rhs') requireConstraints(model);
      const { symmetric } = tolerances(model, side);
      return {
        prompt: [
          para`By what share of its present value can every ${SIDE_WORDS[side].one} move at once, up or down, while ${SIDE_WORDS[side].holds}?`,
          para`${toleranceFormula(side)} This symmetric tolerance is the smallest ${ROW_TOLERANCE}.`,
        ],
        key: shareKey(symmetric),
        trivial: !isFiniteValue(symmetric) && 'There is no limit.',
        ladder: (route) =>
          toleranceLadder(model, side, route, say`Then take the smallest.`, [
            para`All the inequalities must hold, so the smallest decides: ${numberMath(symmetric)}.`,
          ]),
        wrongMethods: () => [
          {
            code: 'one-at-a-time-tolerance',
            key: shareKey(
              smallest(nominalValues(model, side).flatMap((_, index) => sharesAlone(model, side, index))),
            ),
          },
        ],
        follow(earlier) {
          const stated = mixedIn(tolerances(model, side).individual, (index) => [
            ...derive(earlier.to(`${side}-individual-tolerance`, 'number', { index }), ({ value }) => value),
            ...derive(earlier.to(`${side}-directional-tolerance`, 'vector', { index }), ({ values }) =>
              smallest(values),
            ),
          ]);
          return [
            ...derive(stated, (shares) => shareKey(smallest(shares))),
            ...derive(believedTolerances(earlier, model, side), (own) => shareKey(own.symmetric)),
          ];
        },
      };
    },
  };
}
