import type { Exclusion, Model, Person } from '../design/model.ts';
import type { Money } from '../money.ts';
import type { MissedQuota } from './quotas/missed.ts';
import type { ColumnPay } from './results/pay-by-group.ts';
import type { Rules } from './rules.ts';

export type MechanismName = 'clock' | 'one-price' | 'proportional-share';
export type ConstantName = 'draft' | 'published';

/** Everything but the bids. It is frozen when bidding opens, and the fingerprint covers all of it. */
export interface Opening {
  rules: Rules;
  model: Model;
  /**
   * People with a missing covariate may be listed; they are reported as excluded. After the covariates, their
   * values hold any other column that a quota names.
   */
  roster: Person[];
  /** IDs on the roster who were measured earlier: they count as prior information and cannot bid. */
  measured: string[];
}

export interface Bid {
  id: string;
  amount: Money;
}

export interface Winner {
  id: string;
  bid: Money;
  payment: Money;
}

export type Standby = Pick<Winner, 'id' | 'payment'>;

export interface AuctionResult {
  mechanism: MechanismName;
  branch: 'single' | 'greedy' | null;
  /** Sorted by ID. */
  winners: Winner[];
  /** In calling order. */
  standby: Standby[];
  missedQuotas: MissedQuota[];
  excluded: Exclusion[];
  /** How many bidders took part: they had a bid within the cap. */
  eligible: number;
  totalPayment: Money;
  /** Payments and overhead. */
  totalCost: Money;
  payByGroup: ColumnPay[];
  information: number;
  upperBound: number;
  /** What the bound could spend: the budget, or the cost where seats or a maximum left money over. */
  certifiedBudget: Money;
  efficiency: number;
  /** The number of design columns. */
  dimension: number;
  /** The ridge as a number, with `unit` worked out. */
  ridge: number;
  /** The proved worst case of OPT / V(S); null where the proof does not apply. */
  worstCaseRatio: number | null;
  warnings: string[];
  /** The mechanism's own time, payments included. */
  seconds: number;
}

/** Reports the share of the work done so far, from 0 to 1. */
export type OnProgress = (fraction: number) => void;
