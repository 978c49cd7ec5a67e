import { removeExpired } from '../auth/guests';
import { HOUR, MINUTE, SECOND } from '../auth/time';
import { settleSittings } from '../courses/settle';
import { resumeMarking } from '../courses/waiting-answers';
import { deliverGrades } from '../lti/delivery';
import { removeEndedLaunches } from '../lti/login';
import { collectGrades } from '../lti/outbox';
import { syncDueCourses } from '../lti/roster';
import type { Job } from './scheduler';

/** Each runs on one instance at a time, however many serve the site. */
export const JOBS: Job[] = [
  { name: 'remove expired', everyMs: HOUR, run: removeExpired },
  { name: 'resume marking', everyMs: 15 * SECOND, run: () => resumeMarking(new Date()) },
  { name: 'grade drafts', everyMs: 15 * SECOND, run: () => settleSittings(new Date()) },
  { name: 'queue grades', everyMs: 15 * SECOND, run: () => collectGrades(new Date()) },
  { name: 'send grades', everyMs: 5 * SECOND, run: () => deliverGrades(new Date()) },
  { name: 'read rosters', everyMs: MINUTE, run: () => syncDueCourses(new Date()) },
  { name: 'remove ended launches', everyMs: HOUR, run: () => removeEndedLaunches(new Date()) },
];
