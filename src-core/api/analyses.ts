import * as z from 'zod';
import type { PoolPrediction } from '../analysis/predict.ts';
import type { SavedAnalysis, AnalysisView, WaveRetention } from '../analysis/views.ts';
import { requiredText, serial } from '../schemas.ts';
import { inProject, pageQuery, takes, type Page } from './define.ts';

/** An outcome's number, for a fit to its current data and settings, or a saved analysis's number. */
export const analysisSource = z.object({ kind: z.enum(['current', 'saved']), number: serial });
export type AnalysisSource = z.infer<typeof analysisSource>;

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
