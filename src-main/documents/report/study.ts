import type { AnalysisView, WaveRetention } from '../../../src-core/api/analyses.ts';
import type { Project } from '../../../src-core/api/projects.ts';
import type { AwardSummary, Session } from '../../../src-core/api/sessions.ts';
import type { LedgerLine, LedgerTotals } from '../../../src-core/payments/ledger.ts';
import type { Hindsight } from '../../../src-core/planning/hindsight.ts';
import { awardSummary } from '../../store/awards.ts';
import type { Db } from '../../store/database.ts';
import { ledgerLines, ledgerTotals } from '../../store/ledger.ts';
import { listSessions } from '../../store/sessions.ts';

/** An awarded auction. */
export interface Wave {
  session: Session;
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
  /** By session number, for the waves that had a bid to consider. */
  hindsights: Map<number, Hindsight>;
  analyses: ReportedAnalysis[];
  /** Outcomes that were asked for and cannot be fitted. */
  refusals: { outcome: string; reason: string }[];
}

export function loadWaves(db: Db, projectId: number): Wave[] {
  return listSessions(db, projectId)
    .filter(({ status }) => status === 'awarded')
    .map((session) => {
      const key = { projectId, session: session.number };
      return {
        session,
        award: awardSummary(db, key),
        lines: ledgerLines(db, projectId, session.number),
        totals: ledgerTotals(db, key),
      };
    });
}
