import type { JobProgress } from '../../src-core/api/contract.ts';
import type { Bid, Opening } from '../../src-core/auctions/types.ts';
import { hindsight, type Aftermath } from '../../src-core/planning/hindsight.ts';
import {
  outlineSearch,
  searchRun,
  type SearchOutline,
  type SearchRun,
  type Target,
} from '../../src-core/planning/needed-budget.ts';
import { powerRun, type PowerRun } from '../../src-core/planning/power-budget.ts';
import { simulateRun, startRun, type Run } from '../../src-core/planning/run.ts';
import { Simulation } from '../../src-core/planning/simulation.ts';
import type { Outline, Scenario } from '../../src-core/planning/types.ts';

type Report = (progress: JobProgress) => void;

/** One worker's part of a scenario. */
export interface Share {
  scenario: Scenario;
  runNumbers: number[];
}

/** Each run, or stage of one, is reported as it ends, with what is needed to sum the runs up. */
export interface Finished<Heading, Result> {
  outline: Heading;
  run: Result;
}

export const planningJobs = {
  forecast: ({ scenario, runNumbers }: Share, report: Report): void => {
    const simulation = new Simulation(scenario);
    const send = (run: Run): void => {
      const partial: Finished<Outline, Run> = { outline: simulation.outline, run };
      report({ fraction: 0, partial });
    };
    // One whole run gives the screen every way to draw. Then the chosen mechanism goes ahead.
    const [first, ...others] = runNumbers;
    send(simulateRun(simulation, first));
    const started = others.map((number) => {
      const run = startRun(simulation, number);
      send(run.chosen);
      return run;
    });
    for (const { compare } of started) send(compare());
  },
  neededBudget: ({ scenario, runNumbers, target }: Share & { target: Target }, report: Report): void => {
    const simulation = new Simulation(scenario);
    const outline = outlineSearch(simulation, target);
    for (const number of runNumbers) {
      const partial: Finished<SearchOutline, SearchRun> = {
        outline,
        run: searchRun(simulation, target, number),
      };
      report({ fraction: number / scenario.runs, partial });
    }
  },
  powerBudget: ({ scenario, runNumbers, people }: Share & { people: number }, report: Report): void => {
    const simulation = new Simulation(scenario);
    for (const number of runNumbers) {
      const partial: Finished<Outline, PowerRun> = {
        outline: simulation.outline,
        run: powerRun(simulation, people, number),
      };
      report({ fraction: number / scenario.runs, partial });
    }
  },
  hindsight: (
    { opening, bids, ...aftermath }: { opening: Opening; bids: Bid[] } & Aftermath,
    report: Report,
  ) => hindsight(opening, bids, aftermath, (fraction) => report({ fraction })),
};
