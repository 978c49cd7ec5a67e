import { submitCoursework } from '@/lib/courses/coursework';
import { answerRoute } from '@/app/_server/answer-route';

export const POST = answerRoute('student', 'variantId', submitCoursework);
