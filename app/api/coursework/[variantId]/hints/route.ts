import { takeCourseworkHint } from '@/lib/courses/coursework';
import { hintRequest } from '@/lib/work/requests';
import { route } from '@/app/_server/route';

export const POST = route({ access: 'student', body: hintRequest }, ({ actor, params, body, now }) =>
  takeCourseworkHint(actor, params.variantId, body, now),
);
