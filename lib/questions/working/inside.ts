import { evaluateAffine } from '../../exact/affine';
import type { Rational } from '../../exact/rational';
import type { Model } from '../../lp/model';
import { joinMath, numberMath, pointPhrase, regionMath } from '../../notation/math';
import { changeNames } from '../../notation/model-math';
import { display, type RichText } from '../../notation/rich-text';
import { satisfies } from '../../regions/region';
import { sensitivityRegion } from '../../sensitivity/regions';
import type { Side } from '../../sensitivity/side';
import { SIDE_WORDS } from '../sides';
import { bullets, operand, para, say, weightedSumMath } from './prose';

export function regionShown(model: Model, side: Side): RichText {
  return [
    para`The ${SIDE_WORDS[side].title} region is:`,
    display(regionMath(sensitivityRegion(model, side), changeNames(model, side))),
  ];
}

/** A change put into each inequality of the region. */
export function substitutionSteps(model: Model, side: Side, changes: readonly Rational[]): RichText {
  const items = sensitivityRegion(model, side).rows.map((row) => {
    const sum = joinMath(
      weightedSumMath(row.coefficients, changes.map(operand), row.constant),
      '=',
      numberMath(evaluateAffine(row, changes)),
    );
    return say`${sum}, so this one ${satisfies(row, changes) ? 'holds' : 'fails'}.`;
  });
  return items.length === 0
    ? []
    : [para`Put ${pointPhrase(changeNames(model, side), changes)} into each condition.`, bullets(items)];
}
