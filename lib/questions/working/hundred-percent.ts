import { isFiniteValue, type Extended } from '../../exact/extended';
import { isZero, type Rational } from '../../exact/rational';
import type { Model } from '../../lp/model';
import { equationMath, nameMath, numberMath } from '../../notation/math';
import { changeNames } from '../../notation/model-math';
import type { Block, RichText } from '../../notation/rich-text';
import { hundredPercentRule } from '../../sensitivity/hundred-percent-rule';
import { allowableChanges } from '../../sensitivity/ordinary-ranges';
import type { Side } from '../../sensitivity/side';
import type { SolutionRoute } from '../problem';
import { sideLens } from '../sides';
import { conditionSteps } from './conditions';
import { bullets, para, say } from './prose';

export const HUNDRED_PERCENT_RULE =
  'Divide each change by the allowable change in its own direction, and add up the shares. A direction with no limit has the share 0.';

export function allowancesTable(model: Model, side: Side): Block {
  return {
    type: 'table',
    caption: ['One change at a time'],
    head: [['Change'], ['Allowable decrease'], ['Allowable increase']],
    rows: changeNames(model, side).map((name, index) => {
      const { decrease, increase } = allowableChanges(model, side, index);
      return [[nameMath(name)], [numberMath(decrease)], [numberMath(increase)]];
    }),
  };
}

/** From the model to all its ordinary ranges on one side. */
export function allowanceSteps(model: Model, side: Side, route: SolutionRoute): RichText {
  return [
    ...conditionSteps(model, side, sideLens(model, side), route),
    para`For each change in turn, set the others to 0 and solve these conditions.`,
    allowancesTable(model, side),
  ];
}

function asPercentage(total: Extended): string {
  if (!isFiniteValue(total) || total.d === 1n) return '';
  const rounded = total.mul(100).round();
  if (rounded.equals(100)) return `, just ${total.gt(1) ? 'over' : 'under'} 100%`;
  return `, or ${rounded.equals(total.mul(100)) ? '' : 'about '}${rounded.toString()}%`;
}

export function shareSteps(model: Model, side: Side, changes: readonly Rational[]): RichText {
  const { shares, total } = hundredPercentRule(model, side, changes);
  const items = changes.map((change, index) => {
    const way = change.gt(0) ? 'increase' : 'decrease';
    const allowed = allowableChanges(model, side, index)[way];
    const stated = equationMath(changeNames(model, side)[index], numberMath(change));
    if (isZero(change)) return say`${stated} takes no share.`;
    if (!isFiniteValue(allowed)) return say`${stated}: the allowable ${way} has no limit, so the share is 0.`;
    return say`${stated}: divide ${change.abs()} by the allowable ${way} of ${allowed}, for a share of ${numberMath(shares[index])}.`;
  });
  return [bullets(items), para`The shares add up to ${numberMath(total)}${asPercentage(total)}.`];
}
