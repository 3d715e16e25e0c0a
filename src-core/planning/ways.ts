import { MECHANISMS } from '../auctions/mechanisms.ts';
import type { BaselineName } from './baselines.ts';
import type { Way } from './types.ts';

export const BASELINES: readonly BaselineName[] = ['lowest-bids', 'flat-rate'];
export const WAYS: readonly Way[] = ['clock', 'proportional-share', ...BASELINES];

export const WAY_LABELS: Record<Way, string> = {
  clock: MECHANISMS.clock.label,
  'proportional-share': MECHANISMS['proportional-share'].label,
  'lowest-bids': 'Lowest bids first',
  'flat-rate': 'Flat rate',
};

export const WAY_NOTES: Record<Way, string> = {
  clock: 'Pays more for people who add more',
  'proportional-share': 'The research paper’s rule',
  'lowest-bids': 'One price for everyone selected',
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
