import { route } from '@/app/_server/route';
import { openPractice } from '@/lib/practice/exercise';
import { viewWork } from '@/lib/work/view';

export const GET = route({ access: 'guest' }, async ({ actor, params }) =>
  viewWork(await openPractice(actor, params.id)),
);
