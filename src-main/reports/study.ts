import type { AnalysisView, WaveRetention } from '../../src-core/analysis/views.ts';
import type { AwardSummary, Auction } from '../../src-core/auctions/auction.ts';
import { hasStandingAward } from '../../src-core/auctions/standing.ts';
import { money, type Money } from '../../src-core/money.ts';
import type { Account } from '../../src-core/payments/accounts.ts';
import type { Balances } from '../../src-core/payments/balances.ts';
import type { Hindsight } from '../../src-core/planning/hindsight.ts';
import type { Project } from '../../src-core/projects/types.ts';
import { listAuctions } from '../auctions/auctions.ts';
import { awardSummary } from '../auctions/awards.ts';
import { readAccounts } from '../payments/books.ts';
import type { Db } from '../sql/connection.ts';

/** An awarded auction. */
export interface Wave {
  auction: Auction;
  award: AwardSummary;
  budget: Money;
  accounts: Account[];
}

export interface ReportedAnalysis extends AnalysisView {
  retention: WaveRetention[];
}

/** All that the study report's sections are written from. */
export interface Study {
  project: Project;
  withNames: boolean;
  waves: Wave[];
  balances: Balances;
  /** The titles of auctions whose awards were voided, and which count for nothing else here. */
  voided: string[];
  /** By auction number, for the waves that had a bid to consider. */
  hindsights: Map<number, Hindsight>;
  analyses: ReportedAnalysis[];
  /** Outcomes that were asked for and cannot be fitted. */
  refusals: { outcome: string; reason: string }[];
}

export function loadWaves(db: Db, projectId: number): Wave[] {
  const accounts = readAccounts(db, projectId);
  return listAuctions(db, projectId)
    .filter(hasStandingAward)
    .map((auction) => {
      const key = { projectId, auction: auction.number };
      return {
        auction,
        award: awardSummary(db, key),
        budget: auction.budget ?? money(0),
        accounts: accounts.filter((account) => account.auction === auction.number),
      };
    });
}
