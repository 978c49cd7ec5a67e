import { assignmentForm } from '@/lib/courses/assignment-form';
import { deleteAssignment, reviewAssignment, updateAssignment } from '@/lib/courses/assignments';
import { reviewFields } from '@/lib/courses/rule-review';
import { route } from '@/app/_server/route';

export const PUT = route(
  { access: 'student', body: assignmentForm.extend(reviewFields) },
  async ({ actor, params, body }) => {
    const review = body.review && (await reviewAssignment(actor, params, body, new Date()));
    if (review) return { review };
    await updateAssignment(actor, params, body, new Date());
    return { redirect: `/courses/${params.courseId}/assignments/${params.assignmentId}` };
  },
);

export const DELETE = route({ access: 'student' }, async ({ actor, params }) => {
  await deleteAssignment(actor, params, new Date());
  return { redirect: `/courses/${params.courseId}` };
});
