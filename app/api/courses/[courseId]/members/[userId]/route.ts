import { reviewExtraTime } from '@/lib/courses/extensions';
import { changeMember, memberChange } from '@/lib/courses/members';
import { reviewFields } from '@/lib/courses/rule-review';
import { route } from '@/app/_server/route';

export const PATCH = route(
  { access: 'student', body: memberChange.extend({ review: reviewFields.review }) },
  async ({ actor, params, body: { review: wanted, ...body } }) => {
    const review =
      wanted &&
      body.extraTimePercent !== undefined &&
      (await reviewExtraTime(actor, params, body.extraTimePercent, new Date()));
    if (review) return { review };
    await changeMember(actor, params, body, new Date());
    return { message: 'Saved.' };
  },
);
