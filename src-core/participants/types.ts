// The people of a project's pool.
import type { Value } from '../design/model.ts';
import type { Money } from '../money.ts';

/** All that says who someone is, and so all that an erasure removes. */
export const IDENTITY_LABELS = {
  name: 'name',
  email: 'e-mail',
  phone: 'phone',
  accountHolder: 'account holder',
  iban: 'IBAN',
} as const;
export type Identity = Record<keyof typeof IDENTITY_LABELS, string>;
export const IDENTITY_FIELDS = Object.keys(IDENTITY_LABELS) as (keyof Identity)[];

export const NO_IDENTITY: Identity = { name: '', email: '', phone: '', accountHolder: '', iban: '' };

export interface ParticipantDetails extends Identity {
  code: string;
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
