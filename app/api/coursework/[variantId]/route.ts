import { ownStartedWork } from '@/lib/courses/coursework';
import { viewWork } from '@/lib/work/view';
import { route } from '@/app/_server/route';

export const GET = route({ access: 'student' }, async ({ actor, params, now }) =>
  viewWork(await ownStartedWork(actor, params.variantId, now)),
);
