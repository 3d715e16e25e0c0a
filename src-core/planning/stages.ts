// How far a forecast has come. The chosen mechanism has all its runs first, and the comparisons follow.
import type { Simulated } from './plan.ts';
import type { Forecast } from './types.ts';
import { WAY_LABELS } from './ways.ts';

export function isChosenComplete({ runs, chosenRuns = runs, plannedRuns }: Simulated<Forecast>): boolean {
  return chosenRuns === plannedRuns;
}

/** The chosen mechanism's name, once its figures are final. */
export function completeWay(forecast: Simulated<Forecast>): string | null {
  return isChosenComplete(forecast) ? WAY_LABELS[forecast.mechanism] : null;
}
