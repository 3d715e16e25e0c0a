// The money that really changed hands in a period, which is what a finance office reconciles.
import { money, type Money } from '../money.ts';
import { groupBy, itemsIn } from './accounts.ts';
import { potSums } from './balances.ts';
import { METHOD_LABELS, standing, type Entry, type Itemised, type PaymentMethod } from './journal.ts';
import type { PlaceKey } from './places.ts';

/** Calendar days, both included. Null leaves that end open. */
export interface Period {
  from: string | null;
  to: string | null;
}

export function isWithin(day: string, { from, to }: Period): boolean {
  return (from === null || day >= from) && (to === null || day <= to);
}

export interface Flow extends PlaceKey {
  payment: number;
  /** It was paid before the period, and came back during it. */
  isReturn: boolean;
  amount: Money;
  items: Itemised;
  method: PaymentMethod;
  day: string;
  reference: string;
}

/** A payment that bounced within the same period is left out. So the flows of any periods add up to the whole. */
export function cashFlows(journal: readonly Entry[], period: Period): Flow[] {
  const dated = standing(journal).filter(
    ({ from, to, day }) => (from === 'paid' || to === 'paid') && isWithin(day ?? '', period),
  );
  return [...groupBy(dated, (entry) => entry.payment).values()].flatMap((entries) => {
    const { paid } = potSums(entries);
    const { auction, code, payment, method, day, reference } = entries[0];
    if (paid === 0 || auction === null || code === null || payment === null || !method || !day) return [];
    const items = itemsIn(paid > 0 ? 'paid' : 'owed', entries);
    return {
      auction,
      code,
      payment,
      isReturn: paid < 0,
      amount: money(Math.abs(paid)),
      items,
      method,
      day,
      reference,
    };
  });
}

/** Negative where more came back than went out. */
export function netOf(
  flows: readonly Flow[],
  amountOf: (flow: Flow) => number = ({ amount }) => amount,
): number {
  return flows.reduce((net, flow) => net + (flow.isReturn ? -1 : 1) * amountOf(flow), 0);
}

export function byMethod<Own extends Flow>(flows: readonly Own[]): [PaymentMethod, Own[]][] {
  const groups = groupBy(flows, ({ method }) => method);
  return (Object.keys(METHOD_LABELS) as PaymentMethod[]).flatMap((method) => {
    const own = groups.get(method);
    return own ? [[method, own]] : [];
  });
}
