// What the journal says about each place: what is owed, and what became of each payment.
import { money, sumMoney, type Money } from '../money.ts';
import { potSums } from './balances.ts';
import {
  standing,
  totalOf,
  withAmount,
  type Entry,
  type EntryKind,
  type Itemised,
  type Move,
  type PaymentMethod,
} from './journal.ts';
import { ATTENDANCE_LABELS, placeId, type PlaceKey, type StudyPlace } from './places.ts';

export const PAYMENT_STATES = {
  sending: 'On its way',
  paid: 'Paid',
  bounced: 'Bounced',
  withdrawn: 'Never sent',
} as const;

export interface Payment extends PlaceKey {
  number: number;
  state: keyof typeof PAYMENT_STATES;
  amount: Money;
  items: Itemised;
  method: PaymentMethod;
  /** The day on which it was paid, or bounced. Null until then. */
  day: string | null;
  reference: string;
  batch: number | null;
  isBaseReward: boolean;
  /** The entry that gave it this state, for undoing that. */
  entry: number;
}

export interface Account extends StudyPlace {
  owedItems: Itemised;
  owed: Money;
  sending: Money;
  paid: Money;
  /** Expenses, fees and bonuses that have been added to the award. */
  extras: Money;
  /** Oldest first. One that was recorded by mistake is not among them. */
  payments: Payment[];
  /** Its entries that have not been reversed. */
  entries: Entry[];
}

const STATE_AFTER: Partial<Record<EntryKind, Payment['state']>> = {
  pay: 'paid',
  'base-reward': 'paid',
  send: 'sending',
  sent: 'paid',
  bounce: 'bounced',
  unsend: 'withdrawn',
};

export function groupBy<Value, Key>(
  values: readonly Value[],
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

/** What the entries bring into a pot, less what they take out of it, item by item. */
export function itemsIn(pot: Entry['to'], entries: readonly Entry[]): Itemised {
  let items: Itemised = {};
  for (const [item, own] of groupBy(entries, (entry) => entry.item))
    if (item) items = withAmount(items, item, potSums(own)[pot]);
  return items;
}

/** Takes entries that stand. */
export function paymentsOf(entries: readonly Entry[]): Payment[] {
  return [...groupBy(entries, ({ payment }) => payment)].flatMap(([number, own]) => {
    const { auction, code, kind, method, day, reference, batch, number: entry } = own[own.length - 1];
    const state = STATE_AFTER[kind];
    if (number === null || auction === null || code === null || !state || !method) return [];
    const items = itemsIn(
      own[0].to,
      own.filter(({ step }) => step === own[0].step),
    );
    const isBaseReward = kind === 'base-reward';
    return {
      auction,
      code,
      number,
      state,
      items,
      amount: totalOf(items),
      method,
      day,
      reference,
      batch,
      isBaseReward,
      entry,
    };
  });
}

export function accountsOf(places: readonly StudyPlace[], journal: readonly Entry[]): Account[] {
  const byPlace = groupBy(standing(journal), placeId);
  return places.map((place) => {
    const entries = byPlace.get(placeId(place)) ?? [];
    const { owed, sending, paid } = potSums(entries);
    return {
      ...place,
      owedItems: itemsIn('owed', entries),
      owed: money(owed),
      sending: money(sending),
      paid: money(paid),
      extras: sumMoney(entries.filter(({ kind }) => kind === 'extra').map(({ amount }) => amount)),
      payments: paymentsOf(entries),
      entries,
    };
  });
}

export function outstanding({ owed, sending }: Account): Money {
  return money(owed + sending);
}

export function paidPayments({ payments }: Account): Payment[] {
  return payments.filter(({ state }) => state === 'paid');
}

function reductions({ entries }: Account): Entry[] {
  return entries.filter(
    ({ kind, amount }) => ['lapse', 'prorate', 'withdrawal'].includes(kind) && amount > 0,
  );
}

/** Why less than the award is due, where it is. */
export function reductionReasons(account: Account): string[] {
  const reasonOf = ({ kind, reason }: Entry): string =>
    reason || (kind === 'lapse' ? ATTENDANCE_LABELS[account.attendance] : '');
  return [...new Set(reductions(account).map(reasonOf))];
}

export function lapsedOfAward(account: Account): Money {
  return sumMoney(reductions(account).flatMap(({ item, amount }) => (item === 'award' ? amount : [])));
}

/** Expenses, fees and bonuses, less those that lapsed because payment was declined. */
export function standingExtras(account: Account): Money {
  const lapsed = sumMoney(reductions(account).map(({ amount }) => amount)) - lapsedOfAward(account);
  return money(account.extras - lapsed);
}

/** Someone who withdrew is not paid in full by default: the manager first says what their time was worth. */
export function awaitsProrating({ attendance, owedItems, entries }: Account): boolean {
  return (
    attendance === 'withdrew' &&
    Boolean(owedItems.award) &&
    !entries.some(({ kind }) => kind === 'withdrawal')
  );
}

/** Whether paying all that is owed is the plain thing to do. */
export function isDue(account: Account): boolean {
  return account.owed > 0 && !awaitsProrating(account);
}

/** The accounts as they would be, were the entries posted. */
export function accountsAfter(accounts: readonly Account[], moves: readonly Move[]): Account[] {
  const proposed = moves.map((move) => ({ ...move, number: 0, step: 0, at: '' }));
  return accountsOf(accounts, [...accounts.flatMap(({ entries }) => entries), ...proposed]);
}
