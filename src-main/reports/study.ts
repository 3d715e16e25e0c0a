import type { AnalysisView, WaveRetention } from '../../src-core/analysis/views.ts';
import type { AwardSummary, Auction } from '../../src-core/auctions/auction.ts';
import type { LedgerLine, LedgerTotals } from '../../src-core/payments/ledger.ts';
import type { Hindsight } from '../../src-core/planning/hindsight.ts';
import type { Project } from '../../src-core/projects/types.ts';
import { listAuctions } from '../auctions/auctions.ts';
import { awardSummary } from '../auctions/awards.ts';
import { ledgerLines, ledgerTotals } from '../payments/ledger.ts';
import type { Db } from '../sql/connection.ts';

/** An awarded auction. */
export interface Wave {
  auction: Auction;
  award: AwardSummary;
  lines: LedgerLine[];
  totals: LedgerTotals;
}

export interface ReportedAnalysis extends AnalysisView {
  retention: WaveRetention[];
}

/** All that the study report's sections are written from. */
export interface Study {
  project: Project;
  withNames: boolean;
  waves: Wave[];
  /** By auction number, for the waves that had a bid to consider. */
  hindsights: Map<number, Hindsight>;
  analyses: ReportedAnalysis[];
  /** Outcomes that were asked for and cannot be fitted. */
  refusals: { outcome: string; reason: string }[];
}

export function loadWaves(db: Db, projectId: number): Wave[] {
  return listAuctions(db, projectId)
    .filter(({ status }) => status === 'awarded')
    .map((auction) => {
      const key = { projectId, auction: auction.number };
      return {
        auction,
        award: awardSummary(db, key),
        lines: ledgerLines(db, projectId, auction.number),
        totals: ledgerTotals(db, key),
      };
    });
}
