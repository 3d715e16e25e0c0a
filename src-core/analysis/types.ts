import type { Encoding } from '../design/encoding.ts';
import type { Exclusion, Model, Person } from '../design/model.ts';

export interface AnalysisSettings {
  /** Noise variance over prior variance. 0 is least squares; `auto` maximises the marginal likelihood. */
  ridge: number | 'auto';
  /** The noise's standard deviation where it is known; null estimates it. */
  sigma: number | null;
  /** The share that intervals cover, such as 0.95. */
  level: number;
}

export interface AnalysisInput {
  /** The outcome's name, for sentences and charts. */
  outcome: string;
  model: Model;
  /** Everyone counts toward the scaling; only those in `outcomes` count toward the fit. */
  pool: readonly Person[];
  outcomes: ReadonlyMap<string, number>;
  settings: AnalysisSettings;
}

export interface Estimate {
  estimate: number;
  sd: number;
  lower: number;
  upper: number;
}

export interface Association extends Estimate {
  probabilityPositive: number;
  /** False where the measured people alone cannot determine it, so that it rests on the prior. */
  identified: boolean;
}

/** In the covariates' own units. */
export interface Coefficient extends Association {
  term: string;
  /** For a term that is also in a square or an interaction: its slope at the pool's mean, and not at zero. */
  atPoolMean?: Association;
  sentence: string;
}

export interface Observation {
  id: string;
  observed: number;
  fitted: number;
  residual: number;
  leverage: number;
  /** Both are null for a person whose outcome the model must fit exactly. */
  standardisedResidual: number | null;
  cooksDistance: number | null;
}

export type FindingKind =
  | 'constant'
  | 'unmeasured-level'
  | 'collinear'
  | 'nearly-collinear'
  | 'few-outcomes'
  | 'exact-fit'
  | 'ridge-at-limit'
  | 'influential'
  | 'outlier'
  | 'left-out';

export interface Finding {
  kind: FindingKind;
  /** The terms or the IDs that it is about. */
  subjects: string[];
  message: string;
}

/** What the measured people cover of one covariate. */
export type Coverage =
  | { name: string; type: 'number'; min: number; max: number; mean: number; isBinary: boolean }
  | { name: string; type: 'category'; levels: { level: string; measured: number }[] };

/** The posterior on the encoded scale. Vectors leave out the intercept. */
export interface Posterior {
  /** The measured people's mean row and mean outcome, through which the fit passes. */
  meanRow: number[];
  meanOutcome: number;
  observations: number;
  slopes: number[];
  /** The slopes' covariance is sigma² times the sum of these vectors' outer products. */
  covarianceRoot: number[][];
  sigma: number;
  /** Of Student's t; null for a known sigma, where the posterior is normal. */
  degreesOfFreedom: number | null;
  /** Half an interval's width, in standard deviations. */
  multiplier: number;
}

/** Plain data that survives JSON: every number is finite, and what cannot be worked out is null. */
export interface Analysis {
  outcome: string;
  settings: AnalysisSettings;
  observations: number;
  /** The ridge as a number, with `auto` worked out. */
  ridge: number;
  sigma: number;
  edf: number;
  rSquared: number | null;
  /** The root mean square error of predicting each measured person from the others. */
  leaveOneOutError: number | null;
  coefficients: Coefficient[];
  findings: Finding[];
  excluded: Exclusion[];
  measured: Observation[];
  /** The encoded slopes at other ridges. */
  trace: { ridge: number; slopes: number[] }[];
  /** In the order of the model's covariates. */
  coverage: Coverage[];
  encoding: Encoding;
  posterior: Posterior;
}

export interface Prediction {
  estimate: number;
  /** The interval for the mean of people like this one. */
  meanLower: number;
  meanUpper: number;
  /** The interval for one new measurement, which adds the noise. */
  lower: number;
  upper: number;
  /** The covariates on which this person lies outside what was measured. */
  beyondMeasured: string[];
}
