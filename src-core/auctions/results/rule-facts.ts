import { formatMoney, type Money } from '../../money.ts';
import { formatDateTime } from '../../wording.ts';
import type { Auction } from '../auction.ts';
import { MECHANISMS } from '../mechanisms.ts';
import { STUDY_RULE_NAMES } from '../rules.ts';
import { shortFingerprint } from '../short-fingerprint.ts';
import { RULE_LABELS, ruleSentences } from './rule-sentences.ts';

/** An auction's frozen rules as labelled text, for screens and documents alike. */
export function ruleFacts(auction: Auction, currency: string): [label: string, value: string][] {
  const { mechanism, constant, fingerprint, openedAt, closedAt } = auction;
  const amount = (value: Money | null): string => (value === null ? 'None' : formatMoney(value, currency));
  const stated = ruleSentences(auction, currency);
  const facts: [string, string | null][] = [
    [
      'Method',
      MECHANISMS[mechanism].label + (mechanism === 'proportional-share' ? `, ${constant} constant` : ''),
    ],
    ['Budget', amount(auction.budget)],
    ['Cap', amount(auction.cap)],
    ['Floor', amount(auction.floor)],
    ...STUDY_RULE_NAMES.map((name): [string, string | null] => [
      RULE_LABELS[name],
      stated
        .filter(({ rule }) => rule === name)
        .map(({ text }) => text)
        .join(' ') || null,
    ]),
    ['Follow-up wave', auction.followUp ? 'Earlier winners count as measured' : null],
    ['Opened', openedAt && formatDateTime(openedAt)],
    ['Closed', closedAt && formatDateTime(closedAt)],
    ['Fingerprint', fingerprint && shortFingerprint(fingerprint)],
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== null);
}
