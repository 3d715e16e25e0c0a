import { suggestedRules, type Rules } from '../auctions/rules.ts';
import type { Covariate } from '../design/model.ts';
import { money, toDecimal, type Money } from '../money.ts';
import type { ParticipantDetails } from '../participants/types.ts';
import { seededRandom } from '../random.ts';
import { writeCsv } from '../tables/output/write.ts';

// Everything here is made up.

export const EXAMPLE_RULES: Rules = {
  mechanism: 'clock',
  constant: 'draft',
  currency: 'USD',
  budget: money(120_000),
  floor: money(1000),
  cap: money(4500),
  ridge: 1,
  seed: 'example',
  ...suggestedRules('USD'),
};

export const EXAMPLE_COVARIATES: Covariate[] = [
  { name: 'Age', type: 'number' },
  { name: 'Sex', type: 'category' },
  { name: 'Sleep hours', type: 'number' },
  { name: 'Coffees a day', type: 'number' },
  { name: 'Work pattern', type: 'category' },
];

export const EXAMPLE_OUTCOMES = ['Reaction time (ms)', 'Sleepiness score'];

/** The control first, each with what it adds to the outcomes. */
export const EXAMPLE_ARMS: Record<string, number[]> = { 'Quiet rest': [0, 0], 'Short nap': [-14, -2] };

export interface ExamplePerson extends ParticipantDetails {
  bid: Money | null;
  /** In the control arm. */
  outcomes: number[];
}

export function examplePeople(): ExamplePerson[] {
  const { uniform, normal } = seededRandom('example study');
  return Array.from({ length: 200 }, (_, index) => {
    const number = String(index + 1).padStart(3, '0');
    const age = Math.round(18 + 54 * uniform() ** 1.9);
    const sex = uniform() < 0.57 ? 'Female' : 'Male';
    const luck = uniform();
    const work = luck < 0.1 ? 'Night shifts' : luck < 0.3 ? 'Rotating shifts' : 'Daytime';
    const nights = Number(work === 'Night shifts');
    const sleep = Math.round(10 * (7.3 - 0.012 * (age - 30) - 0.8 * nights + 0.85 * normal())) / 10;
    const coffees = Math.max(0, Math.round(1.9 + 0.5 * (7 - sleep) + 1.2 * normal()));
    const price = 50 * Math.round((1700 * Math.exp(0.009 * (age - 30) + 0.36 * normal())) / 50);
    const reactionTime = 305 + 1.3 * age - 11 * sleep - 3 * coffees + 21 * nights + 16 * normal();
    const sleepiness = 21 - 1.8 * sleep + 2 * nights + 2 * normal();
    return {
      code: `S${number}`,
      name: `Example Person ${number}`,
      email: `person${number}@example.org`,
      phone: '',
      accountHolder: '',
      iban: '',
      bid: index % 29 === 11 ? null : money(price),
      values: [age, sex, index % 83 === 40 ? null : sleep, coffees, work],
      outcomes: [Math.round(reactionTime), Math.max(0, Math.round(sleepiness))],
    };
  });
}

export function exampleRosterCsv(): string {
  const rows = examplePeople().map(({ code, bid, values }) => [
    code,
    bid === null ? null : { decimal: toDecimal(bid, EXAMPLE_RULES.currency) },
    ...values,
  ]);
  return writeCsv({ header: ['id', 'bid', ...EXAMPLE_COVARIATES.map(({ name }) => name)], rows }, 'comma');
}
