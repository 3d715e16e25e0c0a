import type { PoolPrediction } from '../../src-core/analysis/predict.ts';
import { retention } from '../../src-core/analysis/retention.ts';
import type { AnalysisView, WaveRetention } from '../../src-core/analysis/views.ts';
import type { AnalysisSource } from '../../src-core/api/analyses.ts';
import { hasStandingAward } from '../../src-core/auctions/standing.ts';
import type { Person } from '../../src-core/design/model.ts';
import { loadGrounds } from '../auctions/afterwards.ts';
import { listAuctions } from '../auctions/auctions.ts';
import { loadAward } from '../auctions/awards.ts';
import { listSelections } from '../auctions/selections.ts';
import type { Context } from '../service/context.ts';
import { memoOf } from '../sql/memo.ts';
import { analysisInput, leftOutCodes, loadSavedAnalysis } from './analyses.ts';
import { outcomeValues } from './outcomes.ts';

export interface AnalysisKey {
  projectId: number;
  source: AnalysisSource;
}

/** A write during the work replaces the memo, so a result from older data is never found again. */
async function remembered<Value>(
  what: string,
  key: AnalysisKey,
  { db }: Context,
  work: () => Promise<Value>,
): Promise<Value> {
  const memo = memoOf<Value>(db);
  const name = [what, key.projectId, key.source.kind, key.source.number].join(' ');
  const value = memo.get(name) ?? (await work());
  memo.set(name, value);
  return value;
}

export function fitOf(
  key: AnalysisKey,
  context: Context,
): Promise<{ view: AnalysisView; pool: readonly Person[] }> {
  const { db } = context;
  const { projectId, source } = key;
  return remembered('fit', key, context, async () => {
    const leftOut = leftOutCodes(db, projectId);
    if (source.kind === 'saved') {
      const { saved, analysis, data } = loadSavedAnalysis(db, projectId, source.number);
      const held = analysis.measured.map(({ id }) => id).filter((id) => leftOut.has(id));
      return {
        view: { analysis, saved, leftOut: held },
        pool: data.pool.filter(({ id }) => !leftOut.has(id)),
      };
    }
    const input = analysisInput(db, projectId, source.number);
    const values = outcomeValues(db, projectId, source.number);
    const analysis = await context.runJob('analyse', input);
    return {
      view: { analysis, saved: null, leftOut: [...leftOut].filter((code) => values.has(code)) },
      pool: input.pool,
    };
  });
}

export function predictionsOf(key: AnalysisKey, context: Context): Promise<PoolPrediction[]> {
  return remembered('predictions', key, context, async () => {
    const { view, pool } = await fitOf(key, context);
    return context.runJob('predict', [view.analysis, pool]);
  });
}

/** One for each auction that had selected anyone by the time of the analysis. */
export function retentionOf(key: AnalysisKey, context: Context): Promise<WaveRetention[]> {
  return remembered('retention', key, context, async () => {
    const { analysis, saved } = (await fitOf(key, context)).view;
    const measured = new Set(analysis.measured.map(({ id }) => id));
    const selections = listSelections(context.db, key.projectId);
    const waves: WaveRetention[] = [];
    const awarded = listAuctions(context.db, key.projectId).filter(hasStandingAward);
    for (const { number: auction, title, winners, closedAt } of awarded) {
      if (winners === 0 || (saved && closedAt && closedAt > saved.savedAt)) continue;
      const auctionKey = { projectId: key.projectId, auction };
      const selected = selections.filter((selection) => selection.auction === auction);
      const codes = selected.map(({ code }) => code);
      // Someone who stayed away and was selected again owes their outcome to the other auction.
      const elsewhere = new Set(
        selections
          .filter((other) => other.auction > auction || (other.auction < auction && !other.absent))
          .map(({ code }) => code),
      );
      const here = new Set(
        selected
          .filter(({ code, absent }) => measured.has(code) && !(absent && elsewhere.has(code)))
          .map(({ code }) => code),
      );
      const won = new Set(loadAward(context.db, auctionKey).result.winners.map(({ id }) => id));
      const called = codes.filter((code) => !won.has(code));
      const kept = retention(await loadGrounds(auctionKey, context), [...won], called, here);
      const absent = selected.filter((person) => person.absent && !here.has(person.code)).length;
      waves.push({ ...kept, auction, title, absent });
    }
    return waves;
  });
}
