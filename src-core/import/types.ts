import type { Finding, Ruling } from '../check/types.ts';
import type { Product, Value } from '../design/model.ts';
import type { Money } from '../money.ts';
import type { Identity } from '../participants/types.ts';
import type { ProjectCovariate } from '../projects/types.ts';
import type { Column, Findings, Problem, Reading } from '../tables/types.ts';

/** What an import can change about a person, as it is stored. */
export interface PersonState extends Identity {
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
  | {
      kind: 'roster';
      openAuctions: string[];
      products: Product[];
      rulings: Ruling[];
      /** The codes of those who have stopped or are left out. */
      inactive: Set<string>;
    }
  | {
      kind: 'bids';
      standing: Map<string, Money | 'sealed'>;
      /** Why someone cannot bid, by code. */ barriers: Map<string, string>;
    }
  | { kind: 'outcomes'; outcomes: StoredOutcome[] }
);

export interface IncomingPerson extends Identity {
  row: number | null;
  /** Null where the file knows people only by name or e-mail. Those never become codes, which outlive an erasure. */
  code: string | null;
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
  /** What the roster check would find afterwards. */
  doubts?: Finding[];
}

export interface PreviewLine {
  /** Null for someone who does not come from a file. */
  row: number | null;
  id: string;
  detail: string;
  /** Whether a row that was left out can be taken in after all. */
  canKeep?: boolean;
}

/** The first lines of a list that may be very long. */
export interface PreviewList {
  total: number;
  lines: PreviewLine[];
}

export interface Comparison {
  added: PreviewList;
  changed: PreviewList;
  /** Rows that fit nobody who could take them, and so are not imported. */
  unmatched: PreviewList;
  /** People in the project whom the import does not mention. They stay as they are. */
  absent: PreviewList;
  unchanged: number;
}

export interface PreviewColumn extends Omit<Column, 'values' | 'parts'> {
  missing: number;
}

export interface FilePreview extends Pick<Reading, 'dialect' | 'source' | 'headerRow' | 'marksUnfinished'> {
  people: number;
  columns: PreviewColumn[];
  /** Guesses that stop nothing, each with the answers that overrule it. */
  guesses: Problem[];
  /** If the file has many new covariates, their positions: the user says which the study is about. */
  toChooseFrom: number[];
  /** The start of each row that could be the header. */
  topRows: { row: number; text: string }[];
}

export interface ImportPreview extends Findings {
  /** What `imports.apply` takes. Null while there is a problem or a choice to make, or nothing to change. */
  token: string | null;
  file: FilePreview | null;
  leftOut: PreviewList;
  doubts: Finding[];
  /** Null while the file has a problem. */
  comparison: Comparison | null;
}
