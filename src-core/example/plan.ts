import { money } from '../money.ts';
import type { Plan } from '../planning/plan.ts';
import { EXAMPLE_RULES } from './roster.ts';

const { budget, floor, cap, step, standby } = EXAMPLE_RULES;

/** Made-up guesses, with reaction time in milliseconds as the outcome. */
export const EXAMPLE_PLAN: Partial<Plan> = {
  budget,
  floor,
  cap,
  step,
  standby,
  low: money(1100),
  high: money(3000),
  noShowPercent: 5,
  sigma: 16,
  term: 'Sleep hours',
  margin: 4,
  difference: 14,
};
