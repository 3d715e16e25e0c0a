// What each person of one auction was awarded, and what has become of it.
import { bidPaymentChart } from '../../../src-core/auctions/results/charts.ts';
import { formatMoney, sumMoney, type Money } from '../../../src-core/money.ts';
import {
  lapsedOfAward,
  outstanding,
  standingExtras,
  type Account,
} from '../../../src-core/payments/accounts.ts';
import { ATTENDANCE_LABELS } from '../../../src-core/payments/places.ts';
import { html, type Content } from '../../documents/html.ts';
import { figure, table } from '../../documents/parts.ts';
import { calledSentence } from '../methods/recruitment.ts';
import type { Wave } from '../study.ts';

type AmountOf = (account: Account) => Money;

const paidTo: AmountOf = ({ paid }) => paid;

/** Awarded + added − lapsed = paid + outstanding. */
const AMOUNTS: { label: string; of: AmountOf; isOnlyIfAny?: boolean }[] = [
  { label: 'Awarded', of: ({ awarded }) => awarded },
  { label: 'Added', of: standingExtras, isOnlyIfAny: true },
  { label: 'Lapsed', of: lapsedOfAward, isOnlyIfAny: true },
  { label: 'Paid', of: paidTo },
  { label: 'Outstanding', of: outstanding },
];

export function paymentsPart(
  wave: Wave,
  currency: string,
  { withNames, withChart }: Record<'withNames' | 'withChart', boolean>,
): Content {
  const { award, accounts } = wave;
  if (accounts.length === 0) return null;
  const cell = (amount: Money): string => (amount === 0 ? '—' : formatMoney(amount, currency));
  const total = (of: AmountOf): string => formatMoney(sumMoney(accounts.map(of)), currency);
  const named = <T>(name: T): T[] => (withNames ? [name] : []);
  const amounts = AMOUNTS.filter(
    ({ of, isOnlyIfAny }) => !isOnlyIfAny || accounts.some((one) => of(one) > 0),
  );
  const columns = [
    { label: 'Code', unbroken: true },
    ...named({ label: 'Name' }),
    { label: 'Attendance' },
    ...amounts.map(({ label }) => ({ label, numeric: true })),
  ];
  const rows = accounts.map((account) => [
    account.code,
    ...named(account.name),
    ATTENDANCE_LABELS[account.attendance],
    ...amounts.map(({ of }) => cell(of(account))),
  ]);
  return [
    html`<p class="introduction">
      ${calledSentence([wave], currency) || null} With any expenses and extras, ${total(paidTo)} is paid and
      ${total(outstanding)} is outstanding.
    </p>`,
    withChart && figure(bidPaymentChart(award.winners, currency)),
    table(columns, rows, ['Total', ...named(''), '', ...amounts.map(({ of }) => total(of))]),
  ];
}
