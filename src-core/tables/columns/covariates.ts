import type { CovariateColumn } from '../../design/model.ts';
import type { Column } from '../types.ts';

/** What a column brings to the model: itself, or a covariate for each of its options. */
export function covariatesOf({ target, type, values, parts }: Column): CovariateColumn[] {
  if (parts) return parts.map((part) => ({ ...part, type: 'category' }));
  return [{ name: target, type: type === 'category' ? type : 'number', values }];
}
