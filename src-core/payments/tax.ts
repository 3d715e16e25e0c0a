import { formatMoney, money, type Money } from '../money.ts';
import type { Account } from './accounts.ts';
import { totalOf, type Itemised } from './journal.ts';

/** A payment, or a year's total, at or above its threshold is flagged. Null turns that flag off. */
export interface TaxThresholds {
  perPayment: Money | null;
  perYear: Money | null;
}

/** US payers report $2,000 a year from 2026, and many finance offices want a form well below that. */
export function defaultThresholds(currency: string): TaxThresholds {
  return currency === 'USD'
    ? { perPayment: money(10_000), perYear: money(200_000) }
    : { perPayment: null, perYear: null };
}

/** What a place comes to for tax: all but expenses. What is not yet paid counts toward this year. */
export function taxableByYear(account: Account, thisYear: string): Map<string, number> {
  const years = new Map<string, number>();
  const add = (year: string, items: Itemised): void => {
    const amount = totalOf(items) - (items.expenses ?? 0);
    if (amount > 0) years.set(year, (years.get(year) ?? 0) + amount);
  };
  add(thisYear, account.owedItems);
  for (const { state, day, items } of account.payments)
    if (state === 'paid' || state === 'sending') add(day?.slice(0, 4) ?? thisYear, items);
  return years;
}

/** Instalments count as one payment. `yearTotal` gives the person's total over all projects. */
export function taxFlags(
  taxable: ReadonlyMap<string, number>,
  yearTotal: (year: string) => Money,
  { perPayment, perYear }: TaxThresholds,
  currency: string,
): string[] {
  const flags: string[] = [];
  const amount = [...taxable.values()].reduce((total, part) => total + part, 0);
  if (perPayment !== null && amount > 0 && amount >= perPayment) {
    flags.push(`This payment is ${formatMoney(perPayment, currency)} or more.`);
  }
  for (const year of taxable.keys()) {
    if (perYear === null || yearTotal(year) < perYear) continue;
    flags.push(
      `This person’s payments in ${year} come to ${formatMoney(yearTotal(year), currency)} across projects, which is ${formatMoney(perYear, currency)} or more.`,
    );
  }
  return flags;
}

export interface FlaggedAccount extends Account {
  taxFlags: string[];
}
