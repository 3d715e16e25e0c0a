// Joins a merge and the review of its model into what the preview shows and the import stores.
import type { Choices } from '../tables/types.ts';
import { awaitsChoice, untickedColumns } from './column-choice.ts';
import { reviewModel, type MergedPool, type ModelReview } from './model-review.ts';
import type { ImportPreview, Plan } from './types.ts';

export interface Proposal {
  preview: Omit<ImportPreview, 'token'>;
  /** Null while there is a problem, or nothing to change. */
  plan: Plan | null;
}

/** A proposal but for its model. It holds whichever columns are ticked, so a tick need not read the file again. */
export interface Groundwork extends Proposal {
  pool: MergedPool | null;
}

export interface Reviewed {
  groundwork: Groundwork;
  review: ModelReview | null;
}

export function withReview(groundwork: Groundwork, choices: Choices): Reviewed {
  const { pool, preview } = groundwork;
  return { groundwork, review: pool && reviewModel(pool, untickedColumns(preview.file, choices)) };
}

export function proposalOf({ groundwork, review }: Reviewed, choices: Choices): Proposal {
  const { preview, plan } = groundwork;
  const problems = [...preview.problems, ...(review?.problems ?? [])];
  const notes = [...(review?.notes ?? []), ...preview.notes];
  if (problems.length > 0) return { preview: { ...preview, problems, notes, comparison: null }, plan: null };
  const modelled = plan?.kind === 'roster' && review ? { ...plan, covariates: review.covariates } : plan;
  return {
    preview: { ...preview, notes, doubts: review?.doubts ?? [] },
    plan: awaitsChoice(preview.file, choices) ? null : modelled,
  };
}
