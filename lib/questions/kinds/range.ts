import { isFiniteValue, shiftInterval } from '../../exact/extended';
import { intervalMath } from '../../notation/math';
import { nominalValues, type Side } from '../../sensitivity/side';
import { derive } from '../keys';
import type { Question, QuestionKind, Setting } from '../kind';
import { believedChanges } from '../marking/believed-ranges';
import { rangeKey, rangeMistakes } from '../marking/range-mistakes';
import { onAxis, SIDE_NEEDS, SIDE_WORDS } from '../sides';
import { para } from '../working/prose';
import { allowedChangeLadder } from '../working/ranges';
import { atChange } from '../working/witness';

export function poseRange(setting: Setting, side: Side): Question {
  const { model, index, words } = setting;
  const nominal = nominalValues(model, side)[index];
  const key = rangeKey(model, side, index);
  const { lower, upper } = key.interval;
  return {
    prompt: [
      para`Over what range of values can ${words[side](index)} move, on its own, while ${SIDE_WORDS[side].holds}? It is now ${nominal}.`,
    ],
    key,
    trivial: ![lower, upper].some(isFiniteValue) && 'The range has no end.',
    ladder(route) {
      const ladder = allowedChangeLadder(setting, side, route);
      return {
        ...ladder,
        nextStep: [...ladder.nextStep, para`Then add ${nominal}, to turn changes into values.`],
        solution: [
          ...ladder.solution,
          para`Add the present ${nominal} to turn those changes into values: ${intervalMath(key.interval)}.`,
        ],
      };
    },
    wrongMethods: () => rangeMistakes(model, side, index),
    atWitness: ([value]) => atChange(setting, side, onAxis(model, side, index, value.sub(nominal))),
    follow: (earlier) =>
      derive(believedChanges(earlier, model, side, index), (changes) =>
        rangeKey(model, side, index, shiftInterval(changes, nominal)),
      ),
  };
}

export function range(side: Side): QuestionKind {
  return {
    ask: `${side}-range`,
    title: `The range of ${side === 'rhs' ? 'a' : 'an'} ${SIDE_WORDS[side].one}`,
    topic: 'ordinary-ranges',
    of: SIDE_WORDS[side].part,
    needs: SIDE_NEEDS[side],
    pose: (setting) => poseRange(setting, side),
  };
}
