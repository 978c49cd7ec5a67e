import { z } from 'zod';
import { reviewWithdrawal, revokeExtension } from '@/lib/courses/extensions';
import { reviewFields } from '@/lib/courses/rule-review';
import { route } from '@/app/_server/route';

export const DELETE = route(
  { access: 'student', body: z.object(reviewFields) },
  async ({ actor, params, body }) => {
    const review = body.review && (await reviewWithdrawal(actor, params, new Date()));
    return review ? { review } : revokeExtension(actor, params, new Date());
  },
);
