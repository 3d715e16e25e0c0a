import type { Covariate } from '../design/model.ts';

/** One draw, or one import, of arms. */
export interface Allocation {
  number: number;
  at: string;
  /** Null for an import. */
  seed: string | null;
  /** How many have their arm from it. */
  people: number;
  /** How many of them were drawn on the strength of an award that has since been voided. */
  fromVoidAward: number;
  /** What a draw balanced. */
  covariates: Covariate[];
  /** A draw chose among this best-balanced share of all allocations. 1 is a plain lot. */
  share: number;
}

/** A study's arms, and how people came to be in them. */
export interface ArmDesign {
  /** The control first. */
  names: string[];
  /** Those that stand, oldest first. */
  allocations: Allocation[];
  /** How many times arms were drawn and then thrown away. */
  discardedDraws: number;
}

export interface Arm {
  number: number;
  name: string;
  isControl: boolean;
}

export interface BalanceRow {
  label: string;
  /** One for each arm. */
  cells: string[];
}

export interface ArmListRow {
  code: string;
  name: string;
  /** Null while they wait for one. */
  arm: string | null;
  standing: string;
  origin: string;
}

export interface ArmsOverview {
  /** The control first. `people` count toward the balance, and `others` have the arm but do not. */
  arms: (Arm & { people: number; others: number })[];
  allocations: Allocation[];
  discardedDraws: number;
  list: ArmListRow[];
  balance: BalanceRow[];
  /** Those who hold a place and have no arm, and how many of them have taken part or have an outcome. */
  waiting: number;
  waitingButSeen: number;
  /** How many have taken part in an arm that was drawn. */
  treated: number;
  whyFinal: string | null;
  /** The project’s covariates, and those that the next draw balances unless told otherwise. */
  covariates: string[];
  usualCovariates: string[];
  /** A covariate that seems to hold arms. */
  armColumn: string | null;
}
