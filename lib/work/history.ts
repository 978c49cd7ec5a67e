import { Patience } from '../compute/patience';
import { batched, placeholders } from '../db/batch';
import { database, type Submission } from '../db/client';
import type { VariantGrade } from '../exercises/marking';
import { upToDate } from './replay';
import type { PartHistory, StoredAnswer, WaitingAnswer, Work } from './work';

/** Until a replay is done, an answer is shown with the grade that it had. */
const REPLAY_PATIENCE_MS = 1000;

export interface WorkHistory {
  /** On all parts, oldest first. */
  answers: StoredAnswer[];
  /** In the order in which they are to be marked. */
  waiting: WaitingAnswer[];
  hints: { partId: string }[];
}

export function storedAnswer({ grade, explanation, ...row }: Submission): StoredAnswer {
  return { ...row, grade: JSON.parse(explanation ?? grade) as VariantGrade };
}

/** Answers in the order they were taken. The attempt breaks a tie between two instances' clocks. */
export function inOrder<Answer extends Pick<StoredAnswer, 'partId' | 'attempt' | 'submittedAt'>>(
  answers: readonly Answer[],
): Answer[] {
  return answers.toSorted(
    (left, right) =>
      left.submittedAt.getTime() - right.submittedAt.getTime() || (left.attempt ?? 0) - (right.attempt ?? 0),
  );
}

type HistoryRow = { variantId: string } & (
  ({ kind: 'answer' } & Submission) | ({ kind: 'waiting' } & WaitingAnswer) | { kind: 'hint'; partId: string }
);

/** One statement, so that an answer which is being marked is seen as waiting or as stored, and never as neither. */
const findHistory = batched(async (variantIds: string[]) => {
  const ofThese = `WHERE "variantId" IN (${placeholders(variantIds)})`;
  const shared = `"variantId", "partId", "id", "requestKey", "text", "locale", "hintsUsed", "arrivedAt"`;
  const rows = await database().$queryRawUnsafe<HistoryRow[]>(
    `SELECT 'answer' AS "kind", ${shared}, "attempt", "grade", "explanation", "submittedAt", "attempt" AS "place"
    FROM "Submission" ${ofThese}
    UNION ALL SELECT 'waiting', ${shared}, NULL, NULL, NULL, NULL, "place" FROM "WaitingAnswer" ${ofThese}
    UNION ALL SELECT 'hint', "variantId", "partId"${', NULL'.repeat(11)} FROM "HintUse" ${ofThese}`,
    ...variantIds,
  );
  return variantIds.map((id) => rows.filter(({ variantId }) => variantId === id));
});

export async function loadHistory(work: Work): Promise<WorkHistory> {
  const rows = await findHistory(work.id);
  const stored = rows
    .filter((row) => row.kind === 'answer')
    .map(storedAnswer)
    .map((answer) => ({ ...answer, grade: work.regraded?.get(answer.id) ?? answer.grade }));
  const patience = new Patience(REPLAY_PATIENCE_MS);
  return {
    answers: (await upToDate(work.variant, inOrder(stored), work.share, patience)).answers,
    waiting: rows.filter((row) => row.kind === 'waiting').sort((left, right) => left.place - right.place),
    hints: rows.filter((row) => row.kind === 'hint'),
  };
}

export function partHistory({ answers, waiting, hints }: WorkHistory, partId: string): PartHistory {
  const isHere = (row: { partId: string }): boolean => row.partId === partId;
  return {
    answers: answers.filter(isHere),
    waiting: waiting.filter(isHere),
    hintsUsed: hints.filter(isHere).length,
  };
}
