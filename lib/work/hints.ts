import { once, type Known } from '../compute/once';
import { Patience } from '../compute/patience';
import type { Hint } from '../compute/showing';
import { database } from '../db/client';
import { isUniqueViolation } from '../db/errors';
import { bareVariant } from '../exercises/problem';
import type { VariantPart } from '../exercises/variant';
import { paragraph } from '../notation/rich-text';
import { Refusal } from '../runtime/refusal';
import { loadHistory, partHistory } from './history';
import type { HintRequest } from './requests';
import { isKeyShown, partStatus } from './status';
import type { HintReply, HintView } from './view-types';
import { partOf, requireOpen, type Work } from './work';

const HINT_PATIENCE_MS = 15_000;
const STATUS_PATIENCE_MS = 2000;
const TOO_COSTLY = 'This hint takes too long to work out for a model of this size.';

function findHint(work: Work, part: VariantPart, rung: number, patience: Patience): Promise<Known<Hint>> {
  return once(
    'showHint',
    { variant: bareVariant(work.variant), partId: part.id, rung },
    work.share,
    patience,
  );
}

/** A hint that the learner has already taken. */
export async function hintView(
  work: Work,
  part: VariantPart,
  rung: number,
  patience: Patience,
): Promise<HintView> {
  const hint = await findHint(work, part, rung, patience);
  if (hint === 'under way') return { rung, text: [paragraph`This is being worked out…`], pending: true };
  return hint === 'too costly' ? { rung, text: [paragraph`${TOO_COSTLY}`] } : { rung, ...hint.result };
}

async function requireHint(work: Work, part: VariantPart, rung: number): Promise<HintView> {
  const hint = await findHint(work, part, rung, new Patience(HINT_PATIENCE_MS));
  if (hint === 'too costly') throw new Refusal(422, `${TOO_COSTLY} It has cost you nothing.`);
  if (hint !== 'under way') return { rung, ...hint.result };
  const message =
    'This hint is still being worked out, and has cost you nothing so far. Ask again in a moment.';
  throw new Refusal(503, message, { retryAfterSeconds: 5 });
}

/** Hands out the next rung and records it. Once the key is shown, any rung is free. */
export async function takeHint(work: Work, { partId, rung }: HintRequest, now: Date): Promise<HintReply> {
  const part = partOf(work.variant, partId);
  const history = partHistory(await loadHistory(work), partId);
  const isFree = rung <= history.hintsUsed || isKeyShown(work.policy, history);
  if (!isFree) {
    requireOpen(work.policy);
    if (rung > work.policy.hintRungs) throw new Refusal(403, 'This hint is not offered on this exercise.');
    if (rung > history.hintsUsed + 1) throw new Refusal(409, 'Hints come one at a time, in order.');
  }
  // Built first, so that a hint which fails is not charged for.
  const hint = await requireHint(work, part, rung);
  try {
    if (!isFree)
      await database().hintUse.createMany({ data: { variantId: work.id, partId, rung, takenAt: now } });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
  }
  // Read again, since answers may have come while the hint was worked out.
  const since = partHistory(await loadHistory(work), partId);
  return { hint, status: await partStatus(work, part, since, new Patience(STATUS_PATIENCE_MS)) };
}
