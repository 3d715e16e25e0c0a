import { formatMoney, money, type Money } from '../money.ts';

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

export function taxFlags(
  payment: { amount: Money; year: string; yearTotal: Money },
  { perPayment, perYear }: TaxThresholds,
  currency: string,
): string[] {
  const flags: string[] = [];
  if (payment.amount === 0) return flags;
  if (perPayment !== null && payment.amount >= perPayment) {
    flags.push(`This payment is ${formatMoney(perPayment, currency)} or more.`);
  }
  if (perYear !== null && payment.yearTotal >= perYear) {
    flags.push(
      `This person’s payments in ${payment.year} come to ${formatMoney(payment.yearTotal, currency)} across projects, which is ${formatMoney(perYear, currency)} or more.`,
    );
  }
  return flags;
}
