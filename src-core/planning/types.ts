import type { ColumnPay } from '../auctions/results/pay-by-group.ts';
import type { Rules, StudyRules } from '../auctions/rules.ts';
import type { MechanismName, Opening } from '../auctions/types.ts';
import type { Money } from '../money.ts';
import type { BaselineName } from './baselines.ts';

/** A way to choose people that a lab could announce beforehand. */
export type Way = MechanismName | BaselineName;

/** Where simulated bids come from. */
export type BidGuess =
  /** The 10th and 90th percentiles of a log-normal distribution. */
  | { kind: 'range'; low: Money; high: Money }
  /** Drawn with replacement and dealt out at random, so that nobody is matched with their own old bid. */
  | { kind: 'past'; amounts: Money[] };

/** The roster and the rules under which the ways are compared. */
export interface Setting extends Omit<Opening, 'rules'>, Omit<Rules, 'budget' | 'ridge'> {
  /** Null runs each mechanism at its own default, and judges every way at 1. */
  ridge: Rules['ridge'] | null;
}

/** All that a forecast depends on. Its `mechanism` is the one that the simpler ways have to match. */
export interface Scenario extends Setting {
  guess: BidGuess;
  /** How many bid, picked afresh in each run. Null is everyone. */
  bidders: number | null;
  noShowPercent: number;
  /** Charged on top of each payment. */
  feePercent: number;
  /** Fees included. */
  budgets: Money[];
  runs: number;
}

/** What one way gives at one budget. Amounts are minor units. */
export interface Figures {
  winners: number;
  /** How many people the minima lack, added up. */
  shortOfMinima: number;
  /** How many are on the standby list. */
  standby: number;
  /** How many come, and how many of those were called from the list. */
  attendees: number;
  replaced: number;
  /** Awarded to the winners, whether or not they come. */
  totalPayment: number;
  /** Paid to those who come, with the fees on that and their overhead. */
  totalCost: number;
  lowestPayment: number;
  medianPayment: number;
  highestPayment: number;
  /** Of the winners, as on an auction's certificate. */
  efficiency: number;
  /** For a simpler way: the budget with which it learns as much as the mechanism, or Infinity if none does. */
  matchingBudget: number | null;
}

export interface Trial extends Figures {
  /** For each effect, half the width of its 95% interval at a sigma of 1. Infinity where there is no interval. */
  margins: number[];
  /** For each effect, whether the prior and not the people sets that margin. */
  restsOnPrior: boolean[];
}

/** The median over the runs, and their 10th and 90th percentiles. */
export interface Spread<Value = number> {
  median: Value;
  low: Value;
  high: Value;
}

/** How often a quota's group falls short of its number, among those selected and among those who come. */
export interface Misses {
  selected: number;
  attending: number;
}

export interface WayForecast extends Spread<Trial> {
  way: Way;
  singleWinnerShare: number;
  /** One for each quota, as shares of the runs. */
  misses: Misses[];
  payByGroup: ColumnPay[];
}

export interface BudgetForecast {
  budget: Money;
  /** What is left for the auction once fees are set aside. */
  auctionBudget: Money;
  ways: Record<Way, WayForecast>;
}

/** A coefficient of the model. */
export interface Effect {
  /** As the analysis names it. */
  term: string;
  label: string;
}

/** What a scenario comes to before any run. */
export interface Outline {
  effects: Effect[];
  /** How many could bid, and how many do in each run. */
  candidates: number;
  bidders: number;
  warnings: string[];
  /** People measured earlier count toward every figure. */
  isFollowUp: boolean;
  measured: number;
}

export interface Forecast extends Outline, Pick<Scenario, 'currency' | 'mechanism'> {
  rules: StudyRules;
  /** How many every way has had. */
  runs: number;
  /** How many the chosen mechanism has had, while it is ahead of the others. */
  chosenRuns?: number;
  budgets: BudgetForecast[];
}
