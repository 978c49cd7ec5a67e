import { download, route } from '@/app/_server/route';
import { openPractice } from '@/lib/practice/exercise';
import { workAsText } from '@/lib/work/view';

export const GET = route({ access: 'guest' }, async ({ actor, params }) =>
  download(
    'exercise.txt',
    'text/plain; charset=utf-8',
    await workAsText(await openPractice(actor, params.id)),
  ),
);
