// What was measured, as the outcome grid shows and takes it.
import type { AnalysisSettings } from './types.ts';

export interface Outcome {
  number: number;
  name: string;
}

export interface OutcomeOverview extends Outcome {
  /** How many people have a value. */
  count: number;
  settings: AnalysisSettings;
}

export interface OutcomeRow {
  code: string;
  name: string;
  leftOut: boolean;
  /** The latest auction that selected them, and whether they failed to come to it or withdrew. */
  auction: number | null;
  absent: boolean;
  /** One for each of the project's outcomes. */
  values: (number | null)[];
}

/** Where pasted cells would go. Nothing is stored yet. */
export interface PastePlan {
  byCode: boolean;
  couldBeByCode: boolean;
  heading: string[] | null;
  outcomes: Outcome[];
  rows: { code: string; values: (number | null)[] }[];
  unmatched: string[];
  /** Whether `problem` is the question that `lookalikes` answers. */
  asksAboutLookalikes: boolean;
  /** How many stored values it would change or clear. */
  replaced: number;
  /** Why it cannot be stored as it is. */
  problem: string | null;
}
