import fc from 'fast-check';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { ATTENDANCE_LABELS } from '../../src-core/payments/ledger.ts';
import { startNewReceiptSeries } from '../../src-main/payments/receipt-numbers.ts';
import { startService } from '../support/service.ts';
import { awardedAuction, CASH, seedStudy } from '../support/study.ts';

let app, projectId, key, codes;
beforeEach(async () => {
  app = startService();
  ({ projectId } = await seedStudy(app));
  key = await awardedAuction(app, projectId);
  codes = (await ledger()).lines.map(({ code }) => code);
});
afterEach(() => app.close());

const ledger = (of = key) => app.call('ledger.get', of);
const lineOf = async (code) => (await ledger()).lines.find((line) => line.code === code);
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);
const settle = (code, changes) =>
  app.call('ledger.settle', {
    ...key,
    code,
    settlement: { ...CASH, attendance: 'took-part', reason: '', ...changes },
  });

test('random actions keep the books balanced, and no receipt number repeats', async () => {
  const attendance = fc.constantFrom(...Object.keys(ATTENDANCE_LABELS));
  const someCodes = fc.subarray(codes, { minLength: 1, maxLength: 3 });
  const paid = fc.option(fc.integer({ min: 0, max: 3500 }));
  const action = fc.oneof(
    fc.tuple(fc.constant('ledger.setAttendance'), fc.record({ codes: someCodes, attendance })),
    fc.tuple(
      fc.constant('ledger.payInFull'),
      someCodes.map((codes) => ({ codes, ...CASH })),
    ),
    fc.tuple(
      fc.constant('ledger.settle'),
      fc.record({
        code: fc.constantFrom(...codes),
        settlement: fc
          .record({ attendance, paid, reason: fc.constantFrom('', 'Left early') })
          .map((entry) => ({ ...CASH, ...entry })),
      }),
    ),
    fc.tuple(
      fc.constant('receipts.issue'),
      fc.record({ codes: fc.subarray(codes, { minLength: 1, maxLength: 1 }) }),
    ),
    fc.tuple(fc.constant('receipts.void'), fc.record({ pick: fc.nat(), reissue: fc.boolean() })),
    fc.tuple(fc.constant('payouts.create'), fc.record({ includeRepeats: fc.boolean() })),
    fc.tuple(
      fc.constantFrom('payouts.markPaid', 'payouts.withdraw'),
      fc.record({ batch: fc.integer({ min: 1, max: 2 }) }),
    ),
  );
  const succeeded = new Set();

  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 30, maxLength: 60 }), async (actions) => {
      app.db.exec('SAVEPOINT run');
      let receipts = [];
      for (const [name, args] of actions) {
        const before = await ledger();
        const number = receipts[args.pick % receipts.length]?.number ?? 'none';
        const defaults = { number, reason: 'Torn', service: 'paypal', baseReward: 0, paidOn: '2026-03-03' };
        const reply = await app.service.call(name, { ...key, ...defaults, ...args });
        const { totals, lines } = await ledger();
        if (reply.ok) succeeded.add(name);
        else expect([reply.failure.kind, { totals, lines }]).toEqual(['input', before]);

        expect(totals.paid).toBe(sum(lines.map((line) => line.paid ?? 0)));
        expect(totals.outstanding).toBe(
          sum(lines.filter((line) => line.paid === null).map((line) => line.awarded)),
        );
        const lapsed = sum(lines.map((line) => line.awarded - (line.paid ?? line.awarded)));
        expect(totals.unspent).toBe(15000 - totals.awarded + lapsed);
        expect(totals.awarded).toBe(before.totals.awarded);
        for (const line of lines) {
          expect(line.paid ?? 0).toBeLessThanOrEqual(line.awarded);
          expect(line.reason !== '').toBe(line.paid !== null && line.paid !== line.awarded);
        }

        const earlier = receipts;
        receipts = await app.call('receipts.list', key);
        expect(receipts.map(({ number }) => Number(number.split('-')[1]))).toEqual(
          receipts.map((_, at) => at + 1),
        );
        earlier.forEach(({ number, code, amount }, at) =>
          expect(receipts[at]).toMatchObject({ number, code, amount }),
        );
        expect(
          receipts
            .filter(({ voidedAt }) => !voidedAt)
            .map(({ code, amount }) => `${code} ${amount}`)
            .sort(),
        ).toEqual(lines.filter(({ receipt }) => receipt).map(({ code, paid }) => `${code} ${paid}`));
      }
      app.db.exec('ROLLBACK TO run; RELEASE run');
    }),
    { seed: 20260302, numRuns: 40, endOnFailure: true },
  );
  expect(succeeded.size).toBe(8);
});

test('a payment is never above the award, and a difference needs a reason', async () => {
  const { code, awarded } = await lineOf(codes[0]);
  await expect(settle(code, { paid: awarded + 1 })).rejects.toMatchObject({ failure: { field: 'paid' } });
  await expect(settle(code, { paid: awarded - 1 })).rejects.toMatchObject({ failure: { field: 'reason' } });
  expect(() =>
    app.db.exec("UPDATE ledger SET paid = 999999, method = 'cash', paid_on = '2026-01-01'"),
  ).toThrow('paid more');
});

test('a no-show frees the money without passing the place on, and can be put right', async () => {
  const before = await ledger();
  await app.call('ledger.setAttendance', { ...key, codes: [codes[0]], attendance: 'no-show' });
  const after = await ledger();
  expect(after.totals.unspent).toBe(before.totals.unspent + before.lines[0].awarded);
  expect(after.lines.map(({ code }) => code)).toEqual(codes);
  await app.call('ledger.setAttendance', { ...key, codes: [codes[0]], attendance: 'expected' });
  expect(await ledger()).toEqual(before);
});

test('a receipt locks its payment until it is void, and a new series shares no number with the old', async () => {
  await app.call('ledger.payInFull', { ...key, ...CASH, codes });
  const [first] = await app.call('receipts.issue', { ...key, codes: [codes[0]] });
  await expect(settle(codes[0], { paid: 1, reason: 'Typo' })).rejects.toThrow('Void the receipt');
  await app.call('receipts.void', { projectId, number: first, reason: 'Wrong amount', reissue: false });
  await settle(codes[0], { paid: 1, reason: 'Typo' });
  startNewReceiptSeries(app.db, projectId);
  const [second] = await app.call('receipts.issue', { ...key, codes: [codes[0]] });
  expect(second.split('-')[0]).not.toBe(first.split('-')[0]);
  expect((await app.call('receipts.list', key)).find(({ number }) => number === second)).toMatchObject({
    amount: 1,
    replaces: first,
  });
});

test('payout files have the services’ shapes, and repeat nobody unless told to', async () => {
  const [a, b, c] = (await ledger()).lines;
  const decimal = (amount) => (amount / 100).toFixed(2);
  await app.call('ledger.setAttendance', { ...key, codes: [a.code, b.code], attendance: 'took-part' });
  await app.call('ledger.payInFull', { ...key, ...CASH, codes: [c.code] });
  await app.call('preferences.update', { csvDialect: 'semicolon' });
  const request = { ...key, service: 'prolific', baseReward: 500, includeRepeats: false };
  const file = async (batch) => (await app.call('file.payout', { projectId, batch })).content;

  expect(await file(await app.call('payouts.create', request))).toBe(
    `${a.code},${decimal(a.awarded - 500)}\r\n${b.code},${decimal(b.awarded - 500)}\r\n`,
  );
  expect(await app.call('payouts.plan', request)).toMatchObject({
    items: [],
    repeats: [a.code, b.code],
    skipped: [{ reason: 'Already paid another way', codes: [c.code] }, { codes: codes.slice(3) }],
  });
  await expect(app.call('payouts.create', request)).rejects.toThrow('nothing to send');
  const batch = await app.call('payouts.create', {
    ...request,
    service: 'paypal',
    includeRepeats: true,
    codes: [a.code],
  });
  expect(await file(batch)).toBe(
    `${a.email},${decimal(a.awarded)},USD,B2-1,Thank you for taking part in Test study,PAYPAL\r\n`,
  );

  await app.call('payouts.markPaid', { projectId, batch: 1, paidOn: '2026-03-04' });
  expect(await lineOf(b.code)).toMatchObject({
    paid: b.awarded,
    method: 'prolific',
    reference: 'Batch 1',
    reason: '',
  });
});

test('someone in a batch cannot be settled by hand until it is marked paid or withdrawn', async () => {
  const one = { ...key, codes: [codes[0]] };
  await app.call('ledger.setAttendance', { ...one, attendance: 'took-part' });
  const batch = await app.call('payouts.create', {
    ...one,
    service: 'paypal',
    baseReward: 0,
    includeRepeats: false,
  });
  await expect(app.call('ledger.payInFull', { ...one, ...CASH })).rejects.toThrow('in payout batch 1');
  await expect(app.call('ledger.setAttendance', { ...one, attendance: 'no-show' })).rejects.toThrow(
    'in payout batch 1',
  );
  await app.call('payouts.withdraw', { projectId, batch });
  await expect(app.call('file.payout', { projectId, batch })).rejects.toThrow('withdrawn');
  await app.call('ledger.payInFull', { ...one, ...CASH });
  expect(await lineOf(codes[0])).toMatchObject({ method: 'cash', batch: null });
});

test('a payment cannot be dated in the future', async () => {
  await expect(settle(codes[0], { paid: 1, reason: 'Part', paidOn: '2962-12-18' })).rejects.toThrow(
    'The date paid must be today or an earlier day.',
  );
});

test('the yearly tax flag adds one person’s payments across projects, by e-mail and year', async () => {
  const { code, awarded } = await lineOf(codes[0]);
  const other = await seedStudy(app, { count: 1, people: { '001': { email: `P${code}@Example.org` } } });
  const otherKey = await awardedAuction(app, other.projectId);
  await app.call('tax.set', { currency: 'USD', perPayment: 4000, perYear: awarded + 4000 });
  await app.call('ledger.payInFull', { ...otherKey, ...CASH, codes: ['001'] });

  await settle(code, { paid: awarded, paidOn: '2025-12-31' });
  expect((await lineOf(code)).taxFlags).toEqual([]);
  await settle(code, { paid: awarded, paidOn: '2026-01-01' });
  expect((await lineOf(code)).taxFlags).toEqual([expect.stringContaining('payments in 2026')]);
  expect((await ledger(otherKey)).lines[0].taxFlags).toHaveLength(2);
});
