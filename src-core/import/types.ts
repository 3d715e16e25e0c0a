import type { Comparison } from '../api/imports.ts';
import type { ProjectCovariate } from '../api/projects.ts';
import type { Value } from '../design/model.ts';
import type { Money } from '../money.ts';

/** What an import can change about a person, as it is stored. */
export interface PersonState {
  name: string;
  email: string;
  phone: string;
  bid: Money | null;
  bidUsed: number;
  /** Left as JSON, which passes between threads many times faster than arrays do. */
  covariates: string;
}

export interface StoredPerson extends PersonState {
  code: string;
  erased: number;
}

export interface StoredOutcome {
  name: string;
  values: Map<string, number>;
}

/** What is stored now, for a job that cannot reach the database. */
export type Snapshot = { currency: string; covariates: ProjectCovariate[]; people: StoredPerson[] } & (
  | { kind: 'roster'; openAuctions: string[] }
  | {
      kind: 'bids';
      standing: Map<string, Money | 'sealed'>;
      /** Why someone cannot bid, by code. */ barriers: Map<string, string>;
    }
  | { kind: 'outcomes'; outcomes: StoredOutcome[] }
);

export interface IncomingPerson {
  row: number | null;
  /** Null where the file knows people only by name or e-mail. Those never become codes, which outlive an erasure. */
  code: string | null;
  name: string;
  email: string;
  phone: string;
  bid: Money | null;
}

/** A covariate or an outcome, with a value for each incoming person. */
export interface IncomingColumn extends ProjectCovariate {
  values: Value[];
}

export interface Incoming {
  people: IncomingPerson[];
  columns: IncomingColumn[];
}

/** What to write. */
export type Plan =
  | {
      kind: 'roster';
      covariates: ProjectCovariate[];
      people: { code: string; before: PersonState | null; after: PersonState }[];
    }
  | { kind: 'bids'; bids: { id: string; amount: Money }[] }
  | { kind: 'outcomes'; outcomes: { name: string; values: [code: string, value: number][] }[] };

export interface Merge {
  plan: Plan;
  comparison: Comparison;
}
