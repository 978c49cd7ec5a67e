import { saveCourseworkDraft } from '@/lib/courses/coursework';
import { draftRequest } from '@/lib/work/requests';
import { route } from '@/app/_server/route';

export const POST = route({ access: 'student', body: draftRequest }, ({ actor, params, body, now }) =>
  saveCourseworkDraft(actor, params.variantId, body, now),
);
