// Gathers what the report is written from, through the readers that the screens use.
import type { AnalysisView } from '../../src-core/analysis/views.ts';
import type { ReportContents } from '../../src-core/api/reports.ts';
import type { ArmDesign } from '../../src-core/arms/types.ts';
import type { ListedAmendment } from '../../src-core/auctions/amendments/amendment.ts';
import type { AwardSummary, Auction } from '../../src-core/auctions/auction.ts';
import { hasStandingAward } from '../../src-core/auctions/standing.ts';
import { InputError } from '../../src-core/errors.ts';
import { money, type Money } from '../../src-core/money.ts';
import type { Account } from '../../src-core/payments/accounts.ts';
import type { Balances } from '../../src-core/payments/balances.ts';
import type { Plan } from '../../src-core/planning/plan.ts';
import type { Project } from '../../src-core/projects/types.ts';
import { getOutcome } from '../analysis/outcomes.ts';
import { fitOf, type AnalysisKey } from '../analysis/results.ts';
import { armDesign } from '../arms/arms.ts';
import { listAmendments } from '../auctions/amendments.ts';
import { listAuctions } from '../auctions/auctions.ts';
import { awardSummary } from '../auctions/awards.ts';
import { readAccounts, readBalances } from '../payments/books.ts';
import { getPlan } from '../planning/plans.ts';
import { getProject } from '../projects/projects.ts';
import type { Context } from '../service/context.ts';
import { FailureError } from '../service/failures.ts';
import type { Db } from '../sql/connection.ts';
import { loadPeople, type People } from './people.ts';

/** An auction whose award stands. */
export interface Wave {
  auction: Auction;
  award: AwardSummary;
  budget: Money;
  accounts: Account[];
  amendments: ListedAmendment[];
}

export interface ReportedAnalysis extends AnalysisView {
  key: AnalysisKey;
  /** The outcome, with the saved analysis's name where the outcome is reported more than once. */
  label: string;
}

export interface Study extends People {
  project: Project;
  plan: Plan;
  waves: Wave[];
  /** Auctions that were opened, and are still open, cancelled or void. */
  unawarded: Auction[];
  balances: Balances;
  arms: ArmDesign | null;
  analyses: ReportedAnalysis[];
  /** Outcomes that were asked for and cannot be fitted. */
  refusals: { outcome: string; reason: string }[];
}

type Request = Pick<ReportContents, 'projectId' | 'analyses'>;

function loadWaves(db: Db, projectId: number, auctions: readonly Auction[]): Wave[] {
  const accounts = readAccounts(db, projectId);
  return auctions.filter(hasStandingAward).map((auction) => ({
    auction,
    award: awardSummary(db, { projectId, auction: auction.number }),
    budget: auction.budget ?? money(0),
    accounts: accounts.filter((account) => account.auction === auction.number),
    amendments: listAmendments(db, { projectId, auction: auction.number }),
  }));
}

export async function loadAnalyses(
  { projectId, analyses: sources }: Request,
  context: Context,
): Promise<Pick<Study, 'analyses' | 'refusals'>> {
  const fitted: Omit<ReportedAnalysis, 'label'>[] = [];
  const refusals: Study['refusals'] = [];
  for (const source of sources) {
    const key = { projectId, source };
    try {
      fitted.push({ ...(await fitOf(key, context)).view, key });
    } catch (error) {
      const isRefusal = error instanceof FailureError && error.failure.kind === 'input';
      if (!isRefusal || source.kind === 'saved') throw error;
      refusals.push({
        outcome: getOutcome(context.db, projectId, source.number).name,
        reason: error.message,
      });
    }
  }
  const analyses = fitted.map((view) => {
    const { outcome } = view.analysis;
    const isRepeated = fitted.some((other) => other !== view && other.analysis.outcome === outcome);
    return { ...view, label: isRepeated && view.saved ? `${outcome} in “${view.saved.name}”` : outcome };
  });
  return { analyses, refusals };
}

export async function gatherStudy(request: Request, context: Context): Promise<Study> {
  const { analyses, refusals } = await loadAnalyses(request, context);
  // Nothing is awaited from here on, so all the counts are of one moment.
  const { db } = context;
  const { projectId } = request;
  const opened = listAuctions(db, projectId).filter(({ status }) => status !== 'draft');
  const waves = loadWaves(db, projectId, opened);
  if (waves.length + request.analyses.length === 0)
    throw new InputError('There is nothing to report yet. Award an auction, or include an analysis.');
  const parts = {
    project: getProject(db, projectId),
    plan: getPlan(db, projectId),
    waves,
    unawarded: opened.filter((auction) => !hasStandingAward(auction)),
    balances: readBalances(db, projectId),
    arms: armDesign(db, projectId),
    analyses,
    refusals,
  };
  return { ...parts, ...loadPeople(db, parts) };
}
