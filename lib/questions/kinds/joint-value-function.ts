import { constantAffine, parameterAffine, type Affine } from '../../exact/affine';
import { isZero } from '../../exact/rational';
import type { KeyOf } from '../../grading/key';
import { costsOf } from '../../lp/change';
import type { Model } from '../../lp/model';
import { optimumOf } from '../../lp/solve';
import { joinMath, numberMath } from '../../notation/math';
import { variableNames } from '../../notation/model-math';
import { display, type Block } from '../../notation/rich-text';
import { parametricSolution, valueByRhs } from '../../sensitivity/parametric-solution';
import { derive, deriveFromBoth } from '../keys';
import type { QuestionKind } from '../kind';
import { statedPlans } from '../marking/beliefs';
import { believedSolutions, believedValueFormulas, combine } from '../marking/believed-formulas';
import { requireConstraints } from '../refusal';
import { legend, parametersOf, sideLens } from '../sides';
import { conditionsSetUp } from '../working/conditions';
import { formulaMath, formulasBlock, parametricSolutionSteps } from '../working/parametric';
import { inBrackets, para, say, sumMath } from '../working/prose';

/** (costs + c) · x(r), multiplied out. The parameters are the r, then the c. */
function jointKey(model: Model, solution: Affine[]): KeyOf<'expression'> {
  const count = model.constraints.length;
  const byRhs = combine(constantAffine(model.objectiveConstant, count), costsOf(model), solution);
  return {
    shape: 'expression',
    product: true,
    parameters: [...parametersOf(model, 'rhs'), ...parametersOf(model, 'cost')],
    expression: {
      constant: byRhs.constant,
      coefficients: [...byRhs.coefficients, ...solution.map(({ constant }) => constant)],
    },
    products: solution.flatMap(({ coefficients }, variable) =>
      coefficients.flatMap((coefficient, first) =>
        isZero(coefficient) ? [] : [{ first, second: count + variable, coefficient }],
      ),
    ),
  };
}

function productBlock(model: Model): Block {
  const terms = parametricSolution(model).variables.map((formula, index) =>
    joinMath(
      inBrackets(
        formulaMath(
          parameterAffine(index, model.variables.length, model.variables[index].cost),
          sideLens(model, 'cost'),
        ),
      ),
      inBrackets(formulaMath(formula, sideLens(model, 'rhs'))),
    ),
  );
  const constant = isZero(model.objectiveConstant) ? [] : [inBrackets(numberMath(model.objectiveConstant))];
  return display(joinMath('z =', sumMath([...terms, ...constant])));
}

export const jointValueFunction: QuestionKind = {
  ask: 'joint-value-function',
  title: 'The optimal value as everything changes',
  topic: 'regions',
  needs: 'regular',
  pose({ model, words }) {
    requireConstraints(model);
    const { variables } = parametricSolution(model);
    const key = jointKey(model, variables);
    const lens = sideLens(model, 'rhs');
    return {
      prompt: [
        para`${legend(model, 'rhs')} ${legend(model, 'cost')} Write ${words.optimum} as a function of all of them, for changes inside both regions.`,
      ],
      key,
      trivial: key.products?.length === 0 && 'The two effects simply add.',
      ladder: (route) => ({
        idea: say`The right-hand sides decide the plan, and the coefficients value it. So multiply each new coefficient by its variable’s new value.`,
        setUp: conditionsSetUp(model, 'rhs', lens),
        nextStep: [
          para`The plan moves as:`,
          formulasBlock(variableNames(model), variables, lens),
          para`Multiply each by its coefficient plus that coefficient’s change, and add.`,
        ],
        solution: [
          ...parametricSolutionSteps(model, lens, route),
          para`Multiply each variable by its changed coefficient:`,
          productBlock(model),
          para`Multiplied out, that is today’s value, the prices times the changes in the right-hand sides, the plan times the changes in the coefficients, and products of the two changes.`,
        ],
      }),
      wrongMethods: () => [{ code: 'product-term-forgotten', key: { ...key, products: [] } }],
      follow: (earlier) => [
        ...derive(believedSolutions(earlier, model), (solution) => jointKey(model, solution)),
        ...deriveFromBoth(
          [valueByRhs(model), believedValueFormulas(earlier, model, 'rhs')],
          [optimumOf(model).values, statedPlans(earlier)],
          ({ constant, coefficients }, plan) => ({
            ...key,
            expression: { constant, coefficients: [...coefficients, ...plan] },
          }),
        ),
      ],
    };
  },
};
