import fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeFileName } from '../../src-core/file-name.ts';
import { formatMoney, MAX_MONEY, parseMoney, toDecimal } from '../../src-core/money.ts';

test.each([
  ['12.5', 'USD', 1250],
  ['12,50', 'EUR', 1250],
  [' $1,200 ', 'USD', 120_000],
  ['1.234,50', 'EUR', 123_450],
  ['0.29', 'USD', 29],
  ['0', 'USD', 0],
  ['¥1,500', 'JPY', 1500],
  ['1.234', 'KWD', 1234],
  ['１２', 'JPY', 12],
])('“%s” in %s is %i minor units', (text, currency, expected) => {
  expect(parseMoney(text, currency)).toBe(expected);
});

test.each([
  ['-1', 'USD', 'negative'],
  ['ten', 'USD', 'not an amount'],
  ['', 'USD', 'not an amount'],
  ['1e3', 'USD', 'not an amount'],
  ['€5', 'USD', 'not an amount'],
  ['1.2345', 'USD', 'more decimals'],
  ['1.5', 'JPY', 'more decimals'],
  ['1.200', 'EUR', 'two ways'],
  ['1,200', 'KWD', 'two ways'],
  ['99999999999999', 'USD', 'too large'],
])('“%s” in %s is refused', (text, currency, cause) => {
  expect(() => parseMoney(text, currency)).toThrow(cause);
});

test('an amount survives being written and read, in any number of decimals', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: MAX_MONEY }),
      fc.constantFrom('USD', 'JPY', 'KWD'),
      (amount, currency) => {
        expect(parseMoney(toDecimal(amount, currency), currency)).toBe(amount);
        expect(parseMoney(formatMoney(amount, currency), currency)).toBe(amount);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['../../etc/passwd.csv', 'etc passwd.csv'],
  ['<b>=1+1</b>: "x".pdf', 'b =1+1 b x.pdf'],
  ['CON.csv', 'CON_.csv'],
  ['???.png', 'CohortBid.png'],
  [`${'睡'.repeat(100)}.pdf`, `${'睡'.repeat(66)}.pdf`],
])('the file name %s is made safe', (name, expected) => {
  expect(safeFileName(name)).toBe(expected);
});
