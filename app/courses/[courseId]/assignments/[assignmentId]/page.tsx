import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { requireAssignment } from '@/lib/courses/assignment-record';
import { ownAssignment } from '@/lib/courses/student-view';
import { orNotFound, requireCourse, type CoursePageProps } from '../../course-page';
import { StaffOverview } from './staff-overview';
import { StudentOverview } from './student-overview';

export const metadata: Metadata = { title: 'Assignment' };

export default async function AssignmentPage({ params, searchParams }: CoursePageProps): Promise<ReactNode> {
  const ids = await params;
  const visit = await requireCourse(ids.courseId, 'student');
  const now = new Date();
  const own = await orNotFound(ownAssignment(visit.actor, ids, now));
  if (own) return <StudentOverview course={visit.course} own={own} now={now} />;
  const { assignment } = await orNotFound(requireAssignment(visit.actor, ids, 'assistant'));
  return <StaffOverview {...visit} assignment={assignment} edited={(await searchParams).extension} />;
}
