// How far a forecast has come. The chosen mechanism has all its runs first, and the comparisons follow.
import type { Simulated } from './plan.ts';
import type { Forecast } from './types.ts';

export function isChosenComplete({ runs, chosenRuns = runs, plannedRuns }: Simulated<Forecast>): boolean {
  return chosenRuns === plannedRuns;
}
