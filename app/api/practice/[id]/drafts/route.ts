import { route } from '@/app/_server/route';
import { openPractice } from '@/lib/practice/exercise';
import { saveDraft } from '@/lib/work/drafts';
import { draftRequest } from '@/lib/work/requests';

export const POST = route({ access: 'guest', body: draftRequest }, async ({ actor, params, body, now }) =>
  saveDraft(await openPractice(actor, params.id), body, now),
);
