import type { Session } from '../api/sessions.ts';
import { shortFingerprint } from '../auction/short-fingerprint.ts';
import { MECHANISMS } from '../auction/mechanisms.ts';
import { formatMoney, type Money } from '../money.ts';
import { formatDateTime } from '../wording.ts';

/** A session's frozen rules as labelled text, for screens and documents alike. */
export function ruleFacts(session: Session, currency: string): [label: string, value: string][] {
  const { mechanism, constant, fingerprint, openedAt, closedAt } = session;
  const amount = (value: Money | null): string => (value === null ? 'None' : formatMoney(value, currency));
  const facts: [string, string | null][] = [
    [
      'Method',
      MECHANISMS[mechanism].label + (mechanism === 'proportional-share' ? `, ${constant} constant` : ''),
    ],
    ['Budget', amount(session.budget)],
    ['Cap', amount(session.cap)],
    ['Floor', amount(session.floor)],
    ['Follow-up wave', session.followUp ? 'Earlier winners count as measured' : null],
    ['Opened', openedAt && formatDateTime(openedAt)],
    ['Closed', closedAt && formatDateTime(closedAt)],
    ['Fingerprint', fingerprint && shortFingerprint(fingerprint)],
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== null);
}
