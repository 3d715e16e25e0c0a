import { z } from 'zod';
import type { PoolPrediction } from '../analysis/predict.ts';
import type { Retention } from '../analysis/retention.ts';
import type { Analysis } from '../analysis/types.ts';
import { inProject, pageQuery, requiredText, serial, takes, type Page } from './define.ts';

/** An outcome's number, for a fit to its current data and settings, or a saved analysis's number. */
export const analysisSource = z.object({ kind: z.enum(['current', 'saved']), number: serial });
export type AnalysisSource = z.infer<typeof analysisSource>;

/** What has changed since an analysis was saved. */
export type Change = 'outcomes' | 'outcome-deleted' | 'pool';

export interface SavedAnalysis {
  number: number;
  name: string;
  savedAt: string;
  outcome: number | null;
  outcomeName: string;
  observations: number;
  changes: Change[];
}

export interface AnalysisView {
  analysis: Analysis;
  saved: SavedAnalysis | null;
  /** Codes of people with a value who are left out of the analysis. A saved one may still hold them. */
  leftOut: string[];
}

export interface WaveRetention extends Retention {
  session: number;
  title: string;
  /** Selected people who did not come, or withdrew. */
  absent: number;
}

const ofAnalysis = { ...inProject, source: analysisSource };

export const analysisCalls = {
  'analyses.get': takes(ofAnalysis).returns<AnalysisView>(),
  /** Sort keys: id, or one of a prediction's numbers. */
  'analyses.predictions': takes({ ...ofAnalysis, query: pageQuery }).returns<Page<PoolPrediction>>(),
  'analyses.retention': takes(ofAnalysis).returns<WaveRetention[]>(),
  'analyses.list': takes(inProject).returns<SavedAnalysis[]>(),
  'analyses.save': takes({ ...inProject, outcome: serial, name: requiredText }).returns<number>(),
  'analyses.remove': takes({ ...inProject, number: serial }).returns(),
};
