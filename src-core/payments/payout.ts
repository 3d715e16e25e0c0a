import { money, sumMoney, toDecimal, type Money } from '../money.ts';
import { writeCsv } from '../tables/output/write.ts';
import { METHOD_LABELS, type LedgerLine } from './ledger.ts';

export type PayoutService = 'prolific' | 'paypal';

export interface PayoutItem {
  code: string;
  /** The whole payment, base reward included. */
  amount: Money;
}

export interface PayoutPlan {
  items: PayoutItem[];
  /** What the file itself asks the service to send. */
  total: Money;
  /** People who were in an earlier batch. They are among the items only if asked for. */
  repeats: string[];
  /** Items whose recipient is also an earlier item's. */
  sharedRecipients: string[];
  skipped: { reason: string; codes: string[] }[];
}

export interface PayoutChoices {
  service: PayoutService;
  baseReward: Money;
  includeRepeats: boolean;
}

/** PayPal's limit for one file. */
const MOST_ROWS = 5000;

// A spreadsheet would run a cell that starts with a sign, and an escaped address would pay nobody.
const USABLE = { prolific: /^[a-z\d][\w-]*$/i, paypal: /^[\p{L}\d_][^\s@,;"]*@[^\s@,;"]+\.[^\s@,;"]+$/u };

function recipientOf(line: Pick<LedgerLine, 'code' | 'email'>, service: PayoutService): string {
  return service === 'prolific' ? line.code : line.email;
}

export function hasRecipient(line: Pick<LedgerLine, 'code' | 'email'>, service: PayoutService): boolean {
  return USABLE[service].test(recipientOf(line, service));
}

function reasonToSkip(line: LedgerLine, service: PayoutService): string | null {
  if (line.paid === 0 || line.awarded === 0) return 'Nothing is owed';
  if (line.paid !== null && line.method !== service) return 'Already paid another way';
  if (line.attendance === 'expected') return 'Not yet marked as having taken part';
  if (line.paid === null && line.attendance === 'withdrew') {
    return `Withdrew: record their amount first, with ${METHOD_LABELS[service]} as the method`;
  }
  if (hasRecipient(line, service)) return null;
  return service === 'paypal' ? 'No usable e-mail address' : 'The code is not a Prolific ID';
}

function sentAmount({ amount }: PayoutItem, baseReward: Money): Money {
  return money(Math.max(0, amount - baseReward));
}

/** Covers those who took part and are unpaid, and those whose payment is recorded as through this service. */
export function planPayout(lines: readonly LedgerLine[], choices: PayoutChoices): PayoutPlan {
  const items: PayoutItem[] = [];
  const repeats: string[] = [];
  const recipients = new Set<string>();
  const sharedRecipients: string[] = [];
  const skipped = new Map<string, string[]>();
  for (const line of lines) {
    const isFull = choices.service === 'paypal' && items.length === MOST_ROWS;
    const reason =
      reasonToSkip(line, choices.service) ?? (isFull ? 'Past 5,000 rows: make a second file' : null);
    if (reason) {
      skipped
        .set(reason, skipped.get(reason) ?? [])
        .get(reason)
        ?.push(line.code);
      continue;
    }
    if (line.batch !== null) repeats.push(line.code);
    if (line.batch !== null && !choices.includeRepeats) continue;
    items.push({ code: line.code, amount: line.paid ?? line.awarded });
    const recipient = recipientOf(line, choices.service).toLowerCase();
    if (recipients.has(recipient)) sharedRecipients.push(line.code);
    recipients.add(recipient);
  }
  return {
    items,
    total: sumMoney(items.map((item) => sentAmount(item, choices.baseReward))),
    repeats,
    sharedRecipients,
    skipped: Array.from(skipped, ([reason, codes]) => ({ reason, codes })),
  };
}

export interface Payout {
  number: number;
  service: PayoutService;
  baseReward: Money;
  currency: string;
  study: string;
  items: (PayoutItem & { email: string })[];
}

/** Both services want commas and decimal points, and neither a header nor a byte-order mark. */
export function payoutText({ number, service, baseReward, currency, study, items }: Payout): string {
  const rows = items
    .filter((item) => sentAmount(item, baseReward) > 0)
    .map((item, index) => {
      const start = [
        recipientOf(item, service),
        { decimal: toDecimal(sentAmount(item, baseReward), currency) },
      ];
      if (service === 'prolific') return start;
      return [
        ...start,
        currency,
        `B${number}-${index + 1}`,
        `Thank you for taking part in ${study}`,
        'PAYPAL',
      ];
    });
  return writeCsv({ header: [], rows }, 'comma', { byteOrderMark: false, header: false });
}
