// What the search calls. It is bundled and given counters by `counted-engine.ts`.
export { drawVariants } from '@/lib/content/draw-variants';
export { InputError } from '@/lib/exact/input-error';
export { Interrupted, interruptible } from '@/lib/exact/interrupt';
export { seededRandom } from '@/lib/exact/random';
export { modelOf } from '@/lib/exercises/problem';
export { readProblemSet } from '@/lib/exercises/problem-set-file';
export { exerciseSchema } from '@/lib/exercises/schema';
export { solve } from '@/lib/lp/solve';
export { readAnswer } from '@/lib/notation/answers/read';
export { modelMath } from '@/lib/notation/model-math';
export { readModel } from '@/lib/notation/model/read';
export { readRoster } from '@/lib/notation/roster/read';
export { partFigure } from '@/lib/pictures/part';
export { chooseQuestion, gradeAnswer, hintOf, keyOf, viewQuestion } from '@/lib/questions/ask';
