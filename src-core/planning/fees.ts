import { money, type Money } from '../money.ts';

const WHOLE = 10_000n;

/** Payments and fee together, in hundredths of a percent of the payments. */
function marked(feePercent: number): bigint {
  return WHOLE + BigInt(Math.round(feePercent * 100));
}

/** The most that can go to participants, if the fee on it has to fit the budget too. */
export function beforeFees(budget: Money, feePercent: number): Money {
  return money(Number((BigInt(budget) * WHOLE) / marked(feePercent)));
}

/** The least budget that covers these payments and the fee on them. Infinity stays as it is. */
export function withFees(payments: number, feePercent: number): number {
  if (!Number.isFinite(payments)) return payments;
  return Number((BigInt(payments) * marked(feePercent) + WHOLE - 1n) / WHOLE);
}
