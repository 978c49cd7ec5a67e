import type { ReactNode } from 'react';
import type { AssignmentRecord } from '@/lib/courses/assignment-record';
import { totalOf } from '@/lib/courses/outline';
import { describeRules } from '@/lib/courses/wording';
import { counted } from '@/lib/notation/files/quote';
import styles from '../../../courses.module.css';
import { Entry } from '../../../entry';
import { Facts } from '../../../facts';
import type { CourseVisit } from '../../course-page';
import { GradeViews } from '../../grades/[assignmentId]/views';
import { JoinCode } from '../../join-code';
import { ClassBadge } from '../../phase-badge';
import { Extensions } from './extensions';

export function StaffOverview(
  props: CourseVisit & { assignment: AssignmentRecord; edited?: unknown },
): ReactNode {
  const { course, role, assignment } = props;
  const path = `/courses/${course.id}/assignments/${assignment.id}`;
  return (
    <div className={styles.columns}>
      <div>
        <div className={styles.title}>
          <h1>{assignment.title}</h1>
          <div className="row">
            <ClassBadge assignment={assignment} />
            {role === 'instructor' && (
              <a className="button" href={`${path}/edit`}>
                Edit
              </a>
            )}
          </div>
        </div>
        <GradeViews assignment={assignment} role={role} />
        {assignment.instructions && <p className={styles.instructions}>{assignment.instructions}</p>}
        <h2>Exercises</h2>
        <p className="note">Open one to try a variant of your own. The staff’s answers are not counted.</p>
        <ol className={styles.entries}>
          {assignment.outline.map((exercise) => (
            <Entry
              key={exercise.id}
              href={`${path}/exercises/${exercise.id}`}
              title={exercise.title}
              notes={[counted(exercise.parts.length, 'part')]}
            >
              <span className="note">{counted(totalOf([exercise]), 'point')}</span>
            </Entry>
          ))}
        </ol>
        <Extensions {...props} />
      </div>
      <div className="stack">
        <section className="card">
          <h2>Rules</h2>
          <Facts facts={describeRules(assignment)} />
        </section>
        {course.joinCode && <JoinCode course={course} />}
      </div>
    </div>
  );
}
