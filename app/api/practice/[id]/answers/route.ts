import { answerRoute } from '@/app/_server/answer-route';
import { openPractice } from '@/lib/practice/exercise';
import { submitAnswer } from '@/lib/work/submit';

export const POST = answerRoute('guest', 'id', async (actor, id, answer, arrivedAt) =>
  submitAnswer(await openPractice(actor, id), answer, arrivedAt),
);
