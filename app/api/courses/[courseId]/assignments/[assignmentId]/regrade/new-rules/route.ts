import { newRulesEffects } from '@/lib/courses/grades/new-rules';
import { route } from '@/app/_server/route';

export const POST = route({ access: 'student' }, async ({ actor, params }) => ({
  effects: await newRulesEffects(actor, params, new Date()),
}));
