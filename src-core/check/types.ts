// The check of a model's data: what it finds, and how the user can answer.
import type { CovariateColumn, Product, Value } from '../design/model.ts';

/** The model's covariates for the people who could take part. It has no place for a bid. */
export interface RosterData {
  ids: readonly string[];
  columns: readonly CovariateColumn[];
  products: readonly Product[];
}

export const VALUE_FAULTS = [
  'missing-code',
  'mixed-units',
  'impossible',
  'far',
  'variant',
  'leverage',
] as const;
export const COLUMN_FAULTS = [
  'bookkeeping',
  'counts-rows',
  'unique',
  'many-levels',
  'excludes-many',
] as const;
export const FAULTS = [...VALUE_FAULTS, ...COLUMN_FAULTS] as const;
export type Fault = (typeof FAULTS)[number];

export type Present = NonNullable<Value>;

/** What one rule has against a column, before anyone is named. */
export interface Suspicion {
  fault: Fault;
  /** The values in doubt. For a column with many levels, the rare ones. */
  values: Present[];
  /** For values, a clause that follows them. For a column, one that follows its name. */
  doubt: string;
  /** The level that the values may mean. */
  into?: string;
  /** What would bring the values into the unit of the others. */
  factor?: number;
}

export interface Finding extends Omit<Suspicion, 'doubt'> {
  covariate: string;
  /** The first few of those concerned. */
  people: { id: string; value: Value }[];
  count: number;
  /** Names the people, the column and the values. */
  message: string;
  /** What it would do if it were left. */
  effect: string;
}

export type CheckAnswer = { covariate: string; fault: Fault; values: Present[] } & (
  | { action: 'accept' | 'clear' }
  | { action: 'merge'; into: string }
  | { action: 'convert'; factor: number }
  | { action: 'correct'; code: string; typed: string }
);

/** One remembered line of an answer. */
export interface Ruling {
  covariate: string;
  fault: Fault;
  /** Null where it holds for everyone. */
  code: string | null;
  /** Null where it is about the whole column. */
  value: Value;
  /** Undefined where the value was accepted as right. */
  replacement?: Value;
}

export interface GivenAnswer {
  number: number;
  summary: string;
}

export interface CovariateSummary {
  name: string;
  present: number;
  missing: number;
  /** Its range, or its commonest levels with their counts. */
  description: string;
  /** A histogram, or a bar for each of the commonest levels. */
  bars: { label: string; count: number }[];
}

export interface RosterReview {
  summaries: CovariateSummary[];
  findings: Finding[];
}
