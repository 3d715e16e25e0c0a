// A file with many columns: the user says which of them the study is about.
import type { ProjectCovariate } from '../projects/types.ts';
import { headingKey } from '../tables/cells.ts';
import { covariatesOf } from '../tables/columns/covariates.ts';
import type { Choices, Reading } from '../tables/types.ts';
import type { FilePreview } from './types.ts';

/** With more new covariates than this, a file is likely a whole questionnaire. */
const MOST_TICKED_UNASKED = 10;

/** Once some are ticked the question stays, however many columns are then ignored. */
export function columnsToChooseFrom(
  { columns }: Reading,
  stored: readonly ProjectCovariate[],
  { modelled }: Choices,
): number[] {
  const names = new Set(stored.map(({ name }) => headingKey(name)));
  const fresh = columns.filter(
    (column) =>
      column.role === 'covariate' && !covariatesOf(column).some(({ name }) => names.has(headingKey(name))),
  );
  return modelled !== undefined || fresh.length > MOST_TICKED_UNASKED ? fresh.map(({ index }) => index) : [];
}

export function awaitsChoice(file: FilePreview | null, { modelled }: Choices): boolean {
  return Boolean(file?.toChooseFrom.length) && modelled === undefined;
}

export function untickedColumns(file: FilePreview | null, { modelled }: Choices): number[] {
  return file?.toChooseFrom.filter((index) => !modelled?.includes(index)) ?? [];
}
