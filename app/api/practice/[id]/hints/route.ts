import { route } from '@/app/_server/route';
import { openPractice } from '@/lib/practice/exercise';
import { takeHint } from '@/lib/work/hints';
import { hintRequest } from '@/lib/work/requests';

export const POST = route({ access: 'guest', body: hintRequest }, async ({ actor, params, body, now }) =>
  takeHint(await openPractice(actor, params.id), body, now),
);
