import type { PoolPrediction } from '../../src-core/analysis/predict.ts';
import type { analysisCalls } from '../../src-core/api/analyses.ts';
import type { Page, PageQuery } from '../../src-core/api/define.ts';
import type { Handlers } from '../service/context.ts';
import { analysisInput, listSavedAnalyses, removeSavedAnalysis, saveAnalysis } from './analyses.ts';
import { fitOf, predictionsOf, retentionOf } from './results.ts';

const NUMBERS = ['observed', 'estimate', 'meanLower', 'meanUpper', 'lower', 'upper'] as const;

/** The predictions come sorted by code. People who were not measured sort last either way. */
function predictionPage(
  all: readonly PoolPrediction[],
  { filter, sort, offset, limit }: PageQuery,
): Page<PoolPrediction> {
  const wanted = filter.trim().toLowerCase();
  const rows = all.filter(({ id }) => id.toLowerCase().includes(wanted));
  const key = NUMBERS.find((name) => name === sort?.key);
  const direction = sort?.descending ? -1 : 1;
  const rank = (value: number | null): number => (value === null ? Number.MAX_VALUE : direction * value);
  if (key) rows.sort((a, b) => rank(a[key]) - rank(b[key]));
  else if (sort?.descending) rows.reverse();
  return { total: rows.length, rows: rows.slice(offset, offset + limit) };
}

export const analysisHandlers: Handlers<typeof analysisCalls> = {
  'analyses.get': async (key, context) => (await fitOf(key, context)).view,
  'analyses.predictions': async ({ query, ...key }, context) =>
    predictionPage(await predictionsOf(key, context), query),
  'analyses.retention': retentionOf,
  'analyses.list': ({ projectId }, { db }) => listSavedAnalyses(db, projectId),
  'analyses.save': async ({ projectId, outcome, name }, { db, runJob }) => {
    const input = analysisInput(db, projectId, outcome);
    return saveAnalysis(db, projectId, { outcome, name, input, analysis: await runJob('analyse', input) });
  },
  'analyses.remove': ({ projectId, number }, { db }) => removeSavedAnalysis(db, projectId, number),
};
