import type { OutcomeKind } from '../analysis/outcomes.ts';
import type { Labels } from '../analysis/types.ts';
import type { EarlierBids } from '../auctions/draft-bids.ts';
import type { Bid } from '../auctions/types.ts';
import type { Finding, Ruling } from '../check/types.ts';
import type { Product, Value } from '../design/model.ts';
import type { Money } from '../money.ts';
import type { Identity } from '../participants/types.ts';
import type { PrivacyRequest } from '../privacy/requests.ts';
import type { ProjectCovariate } from '../projects/types.ts';
import type { Column, Findings, Problem, Reading } from '../tables/types.ts';
import type { MergedPool } from './model-review.ts';

/** What an import can change about a person, as it is stored. */
export interface PersonState extends Identity {
  /** Left as JSON, which passes between threads many times faster than arrays do. */
  covariates: string;
}

export interface StoredPerson extends PersonState {
  code: string;
  erased: number;
}

export interface StoredOutcome extends OutcomeKind {
  values: Map<string, number>;
}

interface Pool {
  currency: string;
  covariates: ProjectCovariate[];
  people: StoredPerson[];
  /** Every erasure, and this project's stops. */
  requests: PrivacyRequest[];
}

/** With what the roster check needs. */
export interface CheckedPool extends Pool {
  products: Product[];
  rulings: Ruling[];
  /** The codes of those who have stopped or are left out. */
  inactive: Set<string>;
  /** The codes of those whom an auction has selected. */
  selected: Set<string>;
}

export interface OpenAuction {
  number: number;
  title: string;
}

export interface RosterSnapshot extends CheckedPool {
  kind: 'roster';
  /** Where a file's bids go. Null if a draft has to be started for them. */
  draft: { title: string; bids: Map<string, Money> } | null;
  openAuction: OpenAuction | null;
  earlierBids: EarlierBids[];
}

export interface StandingBid {
  /** Null is a withdrawal. */
  amount: Money | 'sealed' | null;
  source: string;
  at: string;
}

/** What an auction has once it is open. */
export interface Bidding {
  openedAt: string;
  deadline: string | null;
  hasPassedDeadline: boolean;
  usesSurvey: boolean;
  passcodeSecret: string;
  /** To recognise an answer that came through another auction's link. */
  otherAuctions: { title: string; secret: string }[];
  members: Set<string>;
  /** The members who were there at the opening, and so have been sent a passcode. */
  invited: Set<string>;
  corrections: { id: string; column: string; from: Value }[];
}

export interface BidsSnapshot extends CheckedPool {
  kind: 'bids';
  standing: Map<string, StandingBid>;
  /** Why someone cannot bid, by code. */
  barriers: Map<string, string>;
  /** The most that anyone can be paid. */
  limit: { name: string; amount: Money } | null;
  /** Null for a draft. */
  bidding: Bidding | null;
}

/** What is stored now, for a job that cannot reach the database. */
export type Snapshot =
  RosterSnapshot | BidsSnapshot | (Pool & { kind: 'outcomes'; outcomes: StoredOutcome[] });

export interface IncomingPerson extends Identity {
  row: number | null;
  /** Null where the file knows people only by name or e-mail. Those never become codes, which outlive an erasure. */
  code: string | null;
  bid: Money | null;
}

/** A covariate or an outcome, with a value for each incoming person. */
export interface IncomingColumn extends ProjectCovariate {
  values: Value[];
  labels?: Labels;
  /** The position of the file's column. */
  source?: number;
}

export interface Incoming {
  people: IncomingPerson[];
  columns: IncomingColumn[];
}

export interface PersonWrite {
  code: string;
  before: PersonState | null;
  after: PersonState;
}

/** What to write. */
export type Plan =
  | { kind: 'roster'; covariates: ProjectCovariate[]; people: PersonWrite[]; bids: Bid[] }
  | {
      kind: 'bids';
      people: PersonWrite[];
      bids: Bid[];
      /** How many of the bids replace an earlier one. */
      replaced: number;
      enrolled: string[];
    }
  | {
      kind: 'outcomes';
      outcomes: { name: string; labels?: Labels; values: [code: string, value: number][] }[];
    };

export interface Merge {
  plan: Plan;
  comparison: Comparison;
  /** For the roster check, where the import could change what that finds. */
  pool?: MergedPool | null;
  toCheck?: DoubtfulRow[];
  bidsGo?: BidsDestination;
}

/** A row of a file of bids that the manager should see, and can take or leave. */
export interface DoubtfulRow {
  row: number;
  id: string;
  detail: string;
  isTaken: boolean;
  /** The doubt is about whose answer it is, or when it came. Otherwise it is about the amount alone. */
  isWholeRow: boolean;
}

/** Where a roster's bids will go, and the open auction that may have been meant instead. */
export interface BidsDestination {
  sentence: string;
  openAuction: OpenAuction | null;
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
  /** The positions of those that stay out of the model even if they are ticked. */
  barred: number[];
  /** The start of each row that could be the header. */
  topRows: { row: number; text: string }[];
}

export interface ImportPreview extends Findings {
  /** What `imports.apply` takes. Null while there is a problem or a choice to make, or nothing to change. */
  token: string | null;
  file: FilePreview | null;
  leftOut: PreviewList;
  doubts: Finding[];
  toCheck: DoubtfulRow[];
  bidsGo?: BidsDestination;
  /** What pressing Import would do, such as “3 people to add”. */
  steps: string[];
  /** Null while the file has a problem. */
  comparison: Comparison | null;
}
