import type { Actor } from '@/lib/auth/actor';
import { HOUR } from '@/lib/auth/time';
import { settingsOf, usualForm } from '@/lib/courses/assignment-form';
import { insertAssignment } from '@/lib/courses/assignments';
import { insertCourse } from '@/lib/courses/courses';
import { enrol } from '@/lib/courses/enrolment';
import { rightAnswer, wrongAnswer } from '@/lib/courses/sample/answers';
import { database, transaction } from '@/lib/db/client';
import type { Random } from '@/lib/exact/random';
import type { ProblemSet } from '@/lib/exercises/exercise';
import type { Variant } from '@/lib/exercises/variant';
import { newId } from '@/lib/runtime/id';
import { createPerson, sessionCookie } from '../../support/people';
import type { Call } from './client';

export type Student = Actor & { cookie: string };

const ATTEMPTS = 3;
const RIGHT_PERCENT = 60;

/** A course of signed-in students, with an open assignment of each set: three attempts, and feedback at once. */
export function createClass(size: number, sets: readonly ProblemSet[]) {
  const opensAt = new Date(Date.now() - HOUR);
  return transaction(async () => {
    const instructor = await createPerson('instructor');
    const courseId = await insertCourse(
      { title: 'Benchmark', term: '', timeZone: 'UTC' },
      instructor.id,
      opensAt,
    );
    const students: Student[] = [];
    for (let count = 1; count <= size; count++) {
      const student = await createPerson('student', { name: `Student ${count}` });
      await enrol(courseId, student.id, 'student', opensAt);
      students.push({ ...student, cookie: await sessionCookie(student) });
    }
    const usual = settingsOf(usualForm('UTC', opensAt), 'UTC');
    const assignmentIds: string[] = [];
    for (const set of sets) {
      const settings = {
        ...usual,
        title: set.title,
        opensAt,
        attemptLimit: ATTEMPTS,
        choiceAttempts: 'same' as const,
      };
      assignmentIds.push(await insertAssignment(courseId, settings, set, opensAt));
    }
    return { courseId, instructor, students, assignmentIds };
  });
}

/** What a student sends for an exercise: each part in turn, until it is right or the attempts are spent. */
export function* answersTo(
  { id, content }: { id: string; content: string },
  student: Student,
  random: Random,
) {
  const variant = JSON.parse(content) as Variant;
  for (const part of variant.parts) {
    const tried = new Set<string>();
    while (tried.size < ATTEMPTS) {
      const wrong = random.integer(1, 100) <= RIGHT_PERCENT ? undefined : wrongAnswer(variant, part, random);
      const text = wrong === undefined || tried.has(wrong) ? rightAnswer(variant, part) : wrong;
      const body = { partId: part.id, text, locale: 'en-US', requestKey: newId() };
      yield { path: `/api/coursework/${id}/answers`, cookie: student.cookie, body } satisfies Call;
      if (text !== wrong) break;
      tried.add(text);
    }
  }
}

export function variantsOf(assignmentId: string, student: Student, exerciseId?: string) {
  const sitting = { assignmentId, userId: student.id };
  return database().variant.findMany({ where: { assigned: { sitting, exerciseId } } });
}
