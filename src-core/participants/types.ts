// The people of a project's pool.
import type { Value } from '../design/model.ts';
import type { Money } from '../money.ts';

export interface ParticipantDetails {
  code: string;
  name: string;
  email: string;
  phone: string;
  /** The bid on file, which an auction can take when it opens. */
  bid: Money | null;
  /** One for each of the project's covariates. */
  values: Value[];
}

export interface Participant extends ParticipantDetails {
  /** An auction has already taken the bid on file. */
  bidUsed: boolean;
  stopped: boolean;
  /** Left out of the analysis. */
  leftOut: boolean;
  erased: boolean;
}

export interface PoolSummary {
  total: number;
  withBid: number;
  /** Missing a covariate of the model. */
  incomplete: number;
  stopped: number;
}
