// A study's books are one journal. Each entry moves an amount from one pot to another, and none is ever changed.
//
//   budget ─▶ free ─▶ reserved ─▶ owed ─▶ sending ─▶ paid
//                             └─▶ overhead
import { money, sumMoney, type Money } from '../money.ts';

export const POT_LABELS = {
  budget: 'Budget',
  free: 'Free',
  reserved: 'Reserved',
  owed: 'Owed',
  sending: 'On its way',
  paid: 'Paid',
  overhead: 'Overhead',
} as const;
export type Pot = keyof typeof POT_LABELS;

/** Each kind of entry, with the moves that it may make. A reversal makes the opposite move of another entry. */
export const KINDS = {
  budget: { label: 'Budget changed', moves: ['budget>free', 'free>budget'] },
  reserve: { label: 'Auction opened', moves: ['free>reserved'] },
  release: { label: 'Not awarded', moves: ['reserved>free'] },
  award: { label: 'Awarded', moves: ['reserved>owed'] },
  call: { label: 'Called from standby', moves: ['free>owed'] },
  overhead: { label: 'Overhead', moves: ['reserved>overhead', 'free>overhead', 'overhead>free'] },
  void: { label: 'Award voided', moves: ['owed>free'] },
  extra: { label: 'Added', moves: ['free>owed'] },
  lapse: { label: 'Lapsed', moves: ['owed>free'] },
  prorate: { label: 'Award reduced', moves: ['owed>free'] },
  withdrawal: { label: 'Given up on withdrawing', moves: ['owed>free'] },
  pay: { label: 'Paid', moves: ['owed>paid'] },
  'base-reward': { label: 'Base reward paid', moves: ['owed>paid'] },
  send: { label: 'Put in a payout file', moves: ['owed>sending'] },
  sent: { label: 'Sent', moves: ['sending>paid'] },
  bounce: { label: 'Bounced', moves: ['sending>owed', 'paid>owed'] },
  unsend: { label: 'Payout file withdrawn', moves: ['sending>owed'] },
  reversal: { label: 'Reversed', moves: [] },
} satisfies Record<string, { label: string; moves: `${Pot}>${Pot}`[] }>;
export type EntryKind = keyof typeof KINDS;

/** What a person can be owed for. A part payment covers them in this order, so out-of-pocket costs come first. */
export const ITEM_LABELS = {
  expenses: 'Travel and other expenses',
  'show-up-fee': 'Show-up fee',
  award: 'Award',
  bonus: 'Bonus',
  'top-up': 'Base reward above the award',
} as const;
export type Item = keyof typeof ITEM_LABELS;
export const ITEMS = Object.keys(ITEM_LABELS) as Item[];

/** The items that a manager can add. */
export const EXTRAS = ['expenses', 'show-up-fee', 'bonus'] as const;
export type Extra = (typeof EXTRAS)[number];

export type Itemised = Partial<Record<Item, Money>>;

export function itemsOf(itemised: Itemised): [Item, Money][] {
  return ITEMS.flatMap((item) => (itemised[item] ? [[item, itemised[item]]] : []));
}

export function totalOf(itemised: Itemised): Money {
  return sumMoney(Object.values(itemised));
}

export function withAmount(itemised: Itemised, item: Item, change: number): Itemised {
  return { ...itemised, [item]: money((itemised[item] ?? 0) + change) };
}

export const METHOD_LABELS = {
  cash: 'Cash',
  'gift-card': 'Gift card',
  transfer: 'Bank transfer',
  cheque: 'Cheque',
  paypal: 'PayPal',
  prolific: 'Prolific',
  other: 'Other',
} as const;
export type PaymentMethod = keyof typeof METHOD_LABELS;

/** An entry before it is posted. */
export interface Move {
  kind: EntryKind;
  from: Pot;
  to: Pot;
  amount: Money;
  auction: number | null;
  code: string | null;
  item: Item | null;
  /** The entries of one payment share its number, from being sent to bouncing. */
  payment: number | null;
  batch: number | null;
  method: PaymentMethod | null;
  /** The calendar day on which money really changed hands. */
  day: string | null;
  reference: string;
  reason: string;
  reverses: number | null;
}

export interface Entry extends Move {
  number: number;
  /** Entries that were made together share a step. */
  step: number;
  at: string;
}

export function move(kind: EntryKind, from: Pot, to: Pot, amount: number, details: Partial<Move> = {}): Move {
  const { auction = null, code = null, item = null, payment = null, batch = null } = details;
  const { method = null, day = null, reference = '', reason = '', reverses = null } = details;
  const about = { auction, code, item, payment, batch, method, day, reference, reason, reverses };
  return { kind, from, to, amount: money(amount), ...about };
}

export function reversalOf(entry: Entry, reason: string): Move {
  return move('reversal', entry.to, entry.from, entry.amount, { ...entry, reason, reverses: entry.number });
}

/** Those that have not been reversed, without the reversals. */
export function standing(entries: readonly Entry[]): Entry[] {
  const reversed = new Set(entries.map(({ reverses }) => reverses));
  return entries.filter(({ number, kind }) => kind !== 'reversal' && !reversed.has(number));
}
