import { InputError } from '../errors.ts';
import type { AnalysisSettings } from './types.ts';

export const DEFAULT_SETTINGS: AnalysisSettings = { ridge: 1, sigma: null, level: 0.95 };

/** Sums of squares of numbers up to this size cannot overflow. */
export const MAX_OUTCOME = 1e100;

const isWithin = (value: number, low: number, high: number): boolean => value >= low && value <= high;

export function checkSettings({ ridge, sigma, level }: AnalysisSettings): void {
  if (ridge !== 'auto' && ridge !== 0 && !isWithin(ridge, 1e-12, 1e15)) {
    throw new InputError('The ridge must be auto, 0, or a positive number from 1e-12 to 1e15.', {
      field: 'ridge',
    });
  }
  if (sigma !== null && !isWithin(sigma, 1 / MAX_OUTCOME, MAX_OUTCOME)) {
    throw new InputError('A known sigma must be a positive number, in the units of the outcome.', {
      field: 'sigma',
    });
  }
  if (!isWithin(level, 0.01, 0.999999)) {
    throw new InputError('The interval level must be a share from 0.01 to 0.999999, such as 0.95.', {
      field: 'level',
    });
  }
}
