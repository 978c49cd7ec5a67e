import { exactText } from '../../exact/extended';
import type { Steps } from '../../exact/steps';
import type { Grade } from '../../grading/grade';
import type { Key } from '../../grading/key';
import type { Outcome, Witness } from '../../grading/outcome';
import { writtenChange, type Parameter } from '../../notation/answers/format';
import { nameMath } from '../../notation/math';
import { briefNumber, briefPoint, firstFew } from '../../notation/numbers/brief';
import { joinPhrases, type Phrase } from '../../notation/rich-text';
import { MISTAKES } from '../mistakes';
import type { Posed } from '../pose';
import type { Stakes } from '../problem';
import { listed, say } from '../working/prose';
import { diagnose, type Diagnosis } from './diagnose';
import type { Marked } from './mark';

function witnessNames(key: Key, nameOf = ({ change }: Parameter): string => change): string[] {
  if (key.shape === 'region') return key.parameters.map(nameOf);
  if (key.shape !== 'interval' && key.shape !== 'intervals') return [];
  return [key.parameter.value ?? key.parameter.change];
}

/** What has been found out about a wrong answer so far. */
interface Findings {
  diagnosis?: Diagnosis | null;
  witness?: Witness;
  /** What happens to the model at the witness. */
  consequence?: Phrase;
  comment?: Phrase;
}

function witnessSentence(key: Key, { reading }: Outcome, { witness, consequence }: Findings): Phrase {
  if (!witness) return [];
  const { point, heldBy } = witness;
  const set = key.shape === 'region' ? 'region' : 'range';
  // In a range, a bare c1 would leave open whether the cost or its change is meant.
  const isCost = key.shape === 'interval' && key.parameter.value === key.parameter.change;
  const where = isCost
    ? say`a coefficient of ${briefNumber(point[0])}`
    : briefPoint(witnessNames(key, writtenChange), point);
  const fact = consequence ?? [`that point is ${heldBy === 'answer' ? 'outside' : 'in'} the true set`];
  const ambiguous =
    key.shape === 'region' &&
    reading === 'change' &&
    key.parameters.find(({ change, value }) => change === value);
  const start = ambiguous
    ? say`Reading ${nameMath(ambiguous.change)} as the change in the coefficient, your`
    : 'Your';
  return say`${start} ${set} ${heldBy === 'answer' ? 'allows' : 'leaves out'} ${where}, but ${fact}.`;
}

/** Which parts are right, without saying what the others should be. */
function partsSentence(key: Key, { parts, extras = 0, empty, verdict }: Outcome): Phrase {
  if (empty) return ['Your conditions contradict each other, so no point meets them all.'];
  const right = parts.filter(Boolean).length;
  if (right === 0 && verdict === 'partial') return ['Some of your numbers are right, but not all.'];
  if (right === 0 || (right === parts.length && extras === 0)) return [];
  switch (key.shape) {
    case 'interval':
      return [`The ${parts[0] ? 'lower' : 'upper'} end is right, but the other is not.`];
    case 'region':
      return verdict === 'partial'
        ? [`${right} of your conditions ${right === 1 ? 'is' : 'are'} right.`]
        : [];
    case 'vector':
    case 'expressions': {
      const wrong = key.names.filter((_, index) => !parts[index]);
      return say`Look again at ${listed(firstFew(wrong, nameMath))}.`;
    }
    case 'expression':
      return [
        parts[0] ? 'The constant is right, but not all of the other terms.' : 'Look again at the constant.',
      ];
    case 'matrix': {
      const width = key.columns.length;
      const rows = key.rows.filter((_, row) => parts.slice(row * width, (row + 1) * width).includes(false));
      return say`Look again at the ${rows.length === 1 ? 'row' : 'rows'} of ${listed(firstFew(rows, nameMath))}.`;
    }
    case 'numbers':
    case 'points':
      return [
        extras > 0
          ? `${extras} of those you gave ${extras === 1 ? 'is' : 'are'} wrong.`
          : 'Those you gave are right, but there is more to find.',
      ];
    case 'model':
      return [parts[0] ? 'The objective is right; look again at the rest.' : 'Look again at the objective.'];
    default:
      return [];
  }
}

function gradeWith(key: Key, outcome: Outcome, findings: Findings): Grade {
  const { verdict, score } = outcome;
  const { diagnosis, witness, comment = [] } = findings;
  const sentences = [
    [verdict === 'partial' ? 'Partly right.' : 'Not right.'],
    diagnosis
      ? (diagnosis.feedback ?? [MISTAKES[diagnosis.cause ?? diagnosis.code].feedback])
      : partsSentence(key, outcome),
    witnessSentence(key, outcome, findings),
    comment,
  ];
  const names = witnessNames(key);
  return {
    verdict,
    score,
    message: joinPhrases(
      sentences.filter((sentence) => sentence.length > 0),
      ' ',
    ),
    ...(diagnosis && { diagnosis: diagnosis.code }),
    ...(diagnosis?.cause && { cause: diagnosis.cause }),
    ...(witness && {
      witness: Object.fromEntries(names.map((name, index) => [name, exactText(witness.point[index])])),
    }),
  };
}

/** The grade of an answer that is not right: first the bare verdict, then the same with more and more said about it. */
export function* feedbackOn(posed: Posed, marked: Marked, stakes?: Stakes): Steps<Grade> {
  void stakes;
  const { key, atWitness, comment } = posed.question;
  const findings: Findings = {};
  const grade = (): Grade => gradeWith(key, marked.outcome, findings);
  yield grade();
  findings.diagnosis = diagnose(posed, marked);
  if (findings.diagnosis) yield grade();
  findings.witness = marked.outcome.witness?.();
  if (findings.witness) yield grade();
  findings.consequence = findings.witness && atWitness?.(findings.witness.point, findings.witness.heldBy);
  findings.comment = findings.diagnosis ? undefined : comment?.(marked.typed);
  if (findings.consequence || findings.comment) yield grade();
}
