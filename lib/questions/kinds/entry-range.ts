import { isFiniteValue } from '../../exact/extended';
import { isZero, ONE, type Rational } from '../../exact/rational';
import type { IntervalPiece, KeyOf } from '../../grading/key';
import { changeEntries } from '../../lp/change';
import { optimumOf, solve } from '../../lp/solve';
import { nameMath } from '../../notation/math';
import { variableNames } from '../../notation/model-math';
import { briefNumber, briefPoint } from '../../notation/numbers/brief';
import type { Phrase } from '../../notation/rich-text';
import { intervalAlongAxis } from '../../regions/slice';
import { updateBasis } from '../../sensitivity/technology-matrix';
import { technologyRange } from '../../sensitivity/technology-range';
import { drawVariable, ENTRY_VARIABLE, entryPhrase } from '../entry-change';
import { derive } from '../keys';
import type { QuestionKind, Subject } from '../kind';
import { believedEntryRanges } from '../marking/believed-entry-range';
import { entryRangeLadder } from '../working/entry-range';
import { para, say } from '../working/prose';

function piecesKey(pieces: IntervalPiece[]): KeyOf<'intervals'> {
  return { shape: 'intervals', parameter: { change: 'd' }, pieces };
}

function atEntryChange({ model, index }: Subject, variable: number, by: Rational): Phrase {
  if (isZero(by)) return say`that is the model as it stands, which is always allowed`;
  const changes = [{ constraint: index, variable, by }];
  const updated = updateBasis(model, changes);
  if (!updated) return say`the basis would then be singular`;
  const plan = briefPoint(variableNames(model), updated.values);
  if (!updated.feasible) return say`the basis would then give ${plan}, which is not feasible`;
  if (updated.pricedOut) return say`the same basis gives ${plan} there, which is feasible and optimal`;
  const best = solve(changeEntries(model, changes));
  return best.status === 'optimal' && !best.objective.equals(updated.objective)
    ? say`the basis would then give ${briefNumber(updated.objective)}, and solving again gives ${briefNumber(best.objective)}`
    : say`a Cj entry would then have the wrong sign`;
}

export const entryRange: QuestionKind = {
  ask: 'entry-range',
  title: 'The changes that keep the basis',
  topic: 'technology-matrix',
  of: 'constraint',
  needs: 'regular',
  given: [ENTRY_VARIABLE],
  propose: (subject, random) => ({ variable: `${drawVariable(subject, random) + 1}` }),
  pose(setting) {
    const { model, index, given } = setting;
    const variable = given.variable('variable');
    const range = technologyRange(model, [{ constraint: index, variable, by: ONE }]);
    if (!range) throw new RangeError('A change in one entry always has a range.');
    const { keeps, feasible, feasibility, optimality, gamma } = range;
    // Without its denominator, a condition g + h·d/(1 + γd) reads g + h·d.
    const undivided = [...feasibility, ...optimality].map((row) => ({
      ...row,
      coefficients: [row.coefficients[0].sub(row.constant.mul(gamma))],
    }));
    const linear = intervalAlongAxis({ dimension: 1, rows: undivided }, 0);
    return {
      prompt: [
        para`Suppose that ${entryPhrase(setting, variable)} changes from ${model.constraints[index].coefficients[variable]} by ${nameMath('d')}. For which ${nameMath('d')} does the present basis stay feasible and optimal?`,
      ],
      key: piecesKey(keeps),
      trivial:
        (keeps.every(({ lower, upper }) => !isFiniteValue(lower) && !isFiniteValue(upper)) &&
          'Every change is allowed.') ||
        (!isZero(optimumOf(model).slacks[index]) && 'The constraint does not bind, so only its slack moves.'),
      ladder: (route) => entryRangeLadder(setting, variable, range, route),
      wrongMethods: () => [
        { code: 'optimality-forgotten', key: piecesKey(feasible) },
        ...(linear ? [{ code: 'denominator-forgotten' as const, key: piecesKey([linear]) }] : []),
      ],
      atWitness: ([by]) => atEntryChange(setting, variable, by),
      follow: (earlier) =>
        derive(believedEntryRanges(earlier, model, { constraint: index, variable }, keeps), piecesKey),
    };
  },
};
