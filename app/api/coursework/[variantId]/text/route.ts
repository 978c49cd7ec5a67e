import { ownStartedWork } from '@/lib/courses/coursework';
import { workAsText } from '@/lib/work/view';
import { download, route } from '@/app/_server/route';

export const GET = route({ access: 'student' }, async ({ actor, params, now }) =>
  download(
    'exercise.txt',
    'text/plain; charset=utf-8',
    await workAsText(await ownStartedWork(actor, params.variantId, now)),
  ),
);
