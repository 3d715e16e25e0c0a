// What a heading says about the values that can stand under it.
import { wordsOf } from '../tables/columns/headings.ts';

export interface Quantity {
  /** With its article: "an age". */
  noun: string;
  isPossible: (value: number, column: { median: number; lowestPositive: number }) => boolean;
  /** The ratios between the units in which it is commonly written. */
  factors?: number[];
}

const between =
  (...ranges: [low: number, high: number][]) =>
  (value: number): boolean =>
    ranges.some(([low, high]) => value >= low && value <= high);

/** A heading with one of these words is about something worked out from the quantity. */
const DERIVED =
  /\b(change|diff(erence)?|delta|gain|loss|growth|z|log|ln|sq|squared|centere?d|centred|std|standardi[sz]ed|score|group|band|class|category)\b/;

const QUANTITIES: [RegExp, Quantity][] = [
  [
    /\b(year of birth|birth ?year|yob|geburtsjahr)\b/,
    { noun: 'a year of birth', isPossible: between([1900, 2100]) },
  ],
  [
    /^(?!.*\b(months?|weeks?|days?|gestational)\b).*\b(age|alter|edad|leeftijd|how old)\b/,
    // With no small children, nought is a blank that was filled in.
    {
      noun: 'an age',
      isPossible: (value, { lowestPositive }) => between([lowestPositive >= 10 ? 1 : 0, 120])(value),
    },
  ],
  [
    /\b(height|how tall|stature|(korper)?gro(ss|ß)e|taille|estatura)\b/,
    {
      noun: 'a height',
      // In metres or feet, in inches or centimetres, and in millimetres.
      isPossible: (value, { median }) =>
        between(median < 10 ? [0.3, 8.5] : median < 300 ? [12, 260] : [300, 2600])(value),
      factors: [100, 2.54, 30.48, 12, 10, 1000, 100 / 2.54],
    },
  ],
  [
    /\b(weight|weigh|body mass(?! index)|(korper)?gewicht|poids|peso)\b/,
    {
      noun: 'a weight',
      isPossible: (value, { median }) =>
        median >= 40 && median <= 250 ? between([10, 700])(value) : value >= 0,
      factors: [2.20462, 1000],
    },
  ],
  [/\b(bmi|body mass index)\b/, { noun: 'a body mass index', isPossible: between([9, 100]) }],
  [/\b(heart rate|pulse|bpm)\b/, { noun: 'a pulse', isPossible: between([20, 260]) }],
  [/\b(systolic|diastolic|sbp|dbp)\b/, { noun: 'a blood pressure', isPossible: between([20, 320]) }],
  [
    /\b(hours|hrs|h)\b.*\b(a|per) week\b|\bweekly hours\b/,
    { noun: 'the hours of a week', isPossible: between([0, 168]), factors: [60] },
  ],
  [
    /\b(hours|hrs|h)\b.*\b(sleep|(a|per) (day|night))\b|\bsleep (hours|hrs|h)\b/,
    { noun: 'the hours of a day', isPossible: between([0, 24]), factors: [60] },
  ],
  [
    /\b(percent(age|ile)?|pct|prozent)\b/,
    { noun: 'a percentage', isPossible: between([0, 100]), factors: [100] },
  ],
  [
    /\b(number of|how many|children|siblings|anzahl)\b/,
    { noun: 'a count', isPossible: (value) => value >= 0 },
  ],
];

const SCALE = /(?:[([]|\b(?:scale|from) (?:of )?) ?(-?\d+) ?(?:-|–|to|bis) ?(\d+)\b/i;

export function quantityOf(heading: string): Quantity | null {
  const [low, high] = SCALE.exec(heading)?.slice(1).map(Number) ?? [];
  if (low < high) return { noun: `a scale from ${low} to ${high}`, isPossible: between([low, high]) };
  const words = wordsOf(heading.replace('%', ' percent '));
  return DERIVED.test(words) ? null : (QUANTITIES.find(([pattern]) => pattern.test(words))?.[1] ?? null);
}
