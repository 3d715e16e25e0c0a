import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import type { Rules } from '../../src-core/auctions/rules.ts';
import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
import type { AuctionResult } from '../../src-core/auctions/types.ts';
import type { Exclusion } from '../../src-core/design/model.ts';
import { formatMoney, type Money } from '../../src-core/money.ts';
import { formatCount, formatList, formatPercent, plural } from '../../src-core/wording.ts';
import { tableLines } from './output.ts';

const MOST_IDS_LISTED = 8;

export function auctionLines({ currency, budget }: Rules, result: AuctionResult): string[] {
  const show = (amount: Money): string => formatMoney(amount, currency);
  const { winners } = result;
  const lines = [
    `${MECHANISMS[result.mechanism].label}: ${formatCount(winners.length)} of ${plural(result.eligible, 'eligible bidder')} selected, for ${show(result.totalPayment)} of ${show(budget)}.`,
  ];
  if (winners.length === 0) return [...lines, ...exclusionLines(result.excluded)];
  if (result.branch === 'single') {
    lines.push(
      'The budget could not buy enough information from the others to pass the branch test, so the most',
      'informative person wins alone. The descending clock (--mechanism clock) has no such test.',
    );
  }
  const table = tableLines(
    [{ title: 'ID', align: 'left' }, { title: 'Bid' }, { title: 'Payment' }],
    winners.map(({ id, bid, payment }) => [id, show(bid), show(payment)]),
  );
  return [...lines, '', ...table, '', ...certificateLines(result), ...exclusionLines(result.excluded)];
}

export function fingerprintLines(opening: string, closing: string): string[] {
  return [
    `Opening fingerprint: ${shortFingerprint(opening)}`,
    `Closing fingerprint: ${shortFingerprint(closing)}`,
  ];
}

function certificateLines({ efficiency, information, upperBound, worstCaseRatio }: AuctionResult): string[] {
  const lines = [
    `Efficiency: ${formatPercent(efficiency)} of the best that the budget could buy at bare bids (about 80% is very good).`,
    `Information: ${information.toFixed(3)}, against an upper bound of ${upperBound.toFixed(3)}.`,
  ];
  if (worstCaseRatio !== null) {
    lines.push(
      `Guarantee: no affordable set has more than ${worstCaseRatio.toFixed(2)} times this information.`,
    );
  }
  return lines;
}

function exclusionLines(excluded: readonly Exclusion[]): string[] {
  const idsByReason = new Map<string, string[]>();
  for (const { id, reason } of excluded) {
    const ids = idsByReason.get(reason) ?? [];
    ids.push(id);
    idsByReason.set(reason, ids);
  }
  return [...idsByReason].map(
    ([reason, ids]) => `Left out (${reason}): ${formatList(ids, MOST_IDS_LISTED)}.`,
  );
}
