import { abridge } from '../notation/abridge';
import type { RichText } from '../notation/rich-text';
import type { MarkingRules, QuestionSpec, QuestionView, Wording } from '../questions/problem';

export interface VariantPart {
  /** Stays the same across the variants of an exercise, so that scores can be compared and regraded. */
  id: string;
  points: number;
  question: QuestionSpec;
  shown: QuestionView;
  /** Rules for this part alone. */
  rules?: Partial<MarkingRules>;
}

/** One exercise exactly as one learner was shown it. It is stored as JSON, and holds no key and no seed. */
export interface Variant {
  title: string;
  story: RichText;
  /** In Leeway's model text. */
  model: string;
  wording?: Wording;
  rules: MarkingRules;
  parts: VariantPart[];
  /** Which value each random blank of an author's own model took, so that a correction can keep them. */
  picks?: number[];
  /** Set by a regrade, and higher after each one. */
  correction?: number;
}

/** What keys and verdicts follow from: a variant without its words, which can be long. */
export interface BareVariant extends Omit<Variant, 'parts'> {
  parts: Omit<VariantPart, 'shown'>[];
}

/** As a page shows it. Texts that are light enough are the same objects as before. */
export function abridgedVariant(variant: Variant): Variant {
  const parts = variant.parts.map((part) => ({
    ...part,
    shown: { ...part.shown, prompt: abridge(part.shown.prompt) },
  }));
  return { ...variant, story: abridge(variant.story), parts };
}
