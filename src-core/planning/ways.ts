import { MECHANISMS } from '../auctions/mechanisms.ts';
import type { BaselineName } from './baselines.ts';
import type { Way } from './types.ts';

export const BASELINES: readonly BaselineName[] = ['lowest-bids', 'flat-rate'];
export const WAYS: readonly Way[] = ['clock', 'one-price', 'proportional-share', ...BASELINES];

export const WAY_LABELS: Record<Way, string> = {
  clock: MECHANISMS.clock.label,
  'one-price': MECHANISMS['one-price'].label,
  'proportional-share': MECHANISMS['proportional-share'].label,
  'lowest-bids': 'Lowest bids first',
  'flat-rate': 'Flat rate',
};

export const WAY_NOTES: Record<Way, string> = {
  clock: 'Pays more for people who add more',
  'one-price': 'Same pay; picks who adds most',
  'proportional-share': 'The research paper’s rule',
  'lowest-bids': 'Same pay; picks the cheapest',
  'flat-rate': 'The median bid; first come, first served',
};

export function isBaseline(way: string): way is BaselineName {
  return BASELINES.some((name) => name === way);
}

export function byKey<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}
