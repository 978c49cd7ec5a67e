import type { Key } from '../grading/key';
import type { AnswerFormat } from '../notation/answers/format';

/** Built up field by field, so that nothing added to a key can reach the browser by accident. */
export function formatOf(key: Key): AnswerFormat {
  switch (key.shape) {
    case 'number':
      return key.percent ? { shape: key.shape, percent: true } : { shape: key.shape };
    case 'interval':
    case 'intervals':
      return { shape: key.shape, parameter: key.parameter };
    case 'region':
      return { shape: key.shape, parameters: key.parameters };
    case 'expression':
      return { shape: key.shape, parameters: key.parameters, ...(key.product && { product: true }) };
    case 'expressions':
      return {
        shape: key.shape,
        names: key.names,
        parameters: key.parameters,
        ...(key.headings && { headings: true }),
      };
    case 'vector':
    case 'points':
      return { shape: key.shape, names: key.names };
    case 'numbers':
      return { shape: key.shape };
    case 'matrix':
      return { shape: key.shape, rows: key.rows, columns: key.columns };
    case 'choice':
      return { shape: key.shape, options: key.options, ...(key.multiple && { multiple: true }) };
    case 'model':
      return { shape: key.shape, variables: key.variables };
  }
}
