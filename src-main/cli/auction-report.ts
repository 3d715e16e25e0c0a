import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { missedSentence } from '../../src-core/auctions/quotas/missed.ts';
import { gapSentences, meanPay, type ColumnPay } from '../../src-core/auctions/results/pay-by-group.ts';
import { ruleSentences } from '../../src-core/auctions/results/rule-sentences.ts';
import {
  hadChoice,
  QUOTAS_LOWER_EFFICIENCY,
  restOfAward,
} from '../../src-core/auctions/results/sentences.ts';
import type { Rules } from '../../src-core/auctions/rules.ts';
import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
import type { AuctionResult } from '../../src-core/auctions/types.ts';
import type { Exclusion } from '../../src-core/design/model.ts';
import { formatMoney, money } from '../../src-core/money.ts';
import { formatCount, formatList, formatPercent, plural } from '../../src-core/wording.ts';
import { tableLines } from './output.ts';

const MOST_IDS_LISTED = 8;

export function auctionJson(result: AuctionResult, typedQuotas: readonly string[]): object {
  const { missedQuotas, payByGroup } = result;
  return {
    ...result,
    missedQuotas: missedQuotas.map(({ index }) => typedQuotas[index]),
    misses: missedQuotas.map(({ index, selected, reason }) => ({
      quota: typedQuotas[index],
      selected,
      reason,
    })),
    payByGroup: payJson(payByGroup),
  };
}

export function payJson(pay: readonly ColumnPay[]): object[] {
  return pay.flatMap(({ column, groups }) =>
    groups
      .filter(({ people }) => people > 0)
      .map((group) => ({ column, level: group.label, winners: group.people, meanPayment: meanPay(group) })),
  );
}

export function withOnePriceOffer(gaps: readonly string[]): string[] {
  return gaps.length === 0 ? [] : [...gaps, '--mechanism one-price pays everyone the same.'];
}

export function auctionLines(rules: Rules, result: AuctionResult): string[] {
  const { currency, budget } = rules;
  const show = (amount: number): string => formatMoney(money(amount), currency);
  const { winners, standby } = result;
  const lines = [
    `${MECHANISMS[result.mechanism].label}: ${formatCount(winners.length)} of ${plural(result.eligible, 'eligible bidder')} selected, for ${show(result.totalPayment)} of ${show(budget)}.`,
    ...restOfAward(result, budget, currency),
    ...result.missedQuotas.map(missedSentence),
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
  const waiting = tableLines(
    [{ title: 'Standby' }, { title: 'ID', align: 'left' }, { title: 'Payment' }],
    standby.map(({ id, payment }, at) => [formatCount(at + 1), id, show(payment)]),
  );
  return [
    ...lines,
    '',
    ...table,
    '',
    ...(standby.length > 0 ? [...waiting, ''] : []),
    ...ruleSentences(rules, currency).map(({ text }) => text),
    ...withOnePriceOffer(gapSentences(result.payByGroup, show, 'did')),
    ...certificateLines(rules, result),
    ...exclusionLines(result.excluded),
  ];
}

export function fingerprintLines(opening: string, closing: string): string[] {
  return [
    `Opening fingerprint: ${shortFingerprint(opening)}`,
    `Closing fingerprint: ${shortFingerprint(closing)}`,
  ];
}

function certificateLines({ budget, quotas = [] }: Rules, result: AuctionResult): string[] {
  const { efficiency, information, upperBound, certifiedBudget, worstCaseRatio } = result;
  const means = certifiedBudget < budget ? 'the money committed' : 'the budget';
  const caveat = quotas.length > 0 ? ` ${QUOTAS_LOWER_EFFICIENCY}` : '';
  const lines = [
    hadChoice(result)
      ? `Efficiency: ${formatPercent(efficiency)} of the best that ${means} could buy at bare bids (about 80% is very good).${caveat}`
      : 'Efficiency: every eligible bid was accepted, so there was no choice to judge.',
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
