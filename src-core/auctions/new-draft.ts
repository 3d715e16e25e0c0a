import type { Auction, AuctionSettings } from './auction.ts';
import { rulesTakenBy, suggestedRules, type StudyRules } from './rules.ts';

type Promised = Pick<AuctionSettings, 'mechanism' | 'floor' | 'cap'> & StudyRules;

/**
 * What a new draft starts with: the floor, cap and equal pay of the last auction or the plan, since consent forms
 * may have promised them, and the suggested rules. Head counts and quotas belong to one wave, and are left behind.
 */
export function newDraft(earlier: Promised, currency: string): Promised {
  const { floor, cap, overhead } = earlier;
  const mechanism = earlier.mechanism === 'one-price' ? earlier.mechanism : 'clock';
  const suggested = suggestedRules(currency);
  const keepsLimits = [floor, cap].every((limit) => (limit ?? 0) % suggested.step === 0);
  const step = earlier.step ?? (keepsLimits ? suggested.step : null);
  const standby = earlier.standby ?? suggested.standby;
  return { mechanism, floor, cap, ...rulesTakenBy(mechanism, { step, overhead, standby }) };
}

/** The clock widens each minimum by the standby share, so a scarce group's offers can stay too high to afford. */
export function standbyStrainsMinima({ mechanism, quotas }: Pick<Promised, 'mechanism' | 'quotas'>): boolean {
  return mechanism === 'clock' && quotas.some(({ bound }) => bound === 'at-least');
}

/** The draft that takes a cancelled auction's place. */
export function draftSince(auctions: readonly Auction[], { number, closedAt }: Auction): Auction | undefined {
  return auctions.findLast(
    (other) => other.status === 'draft' && other.number > number && other.createdAt >= (closedAt ?? ''),
  );
}

/** Where a roster's bids and a plan's rules go, so that neither is left behind in an earlier one. */
export function latestDraftOf(auctions: readonly Auction[]): Auction | undefined {
  return auctions.findLast(({ status }) => status === 'draft');
}
