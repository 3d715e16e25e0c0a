import { describe, expect, test } from 'vitest';
import { knownCases } from '../support/cases.ts';
import { cohortbidJson } from '../support/command.ts';

describe('auctions with known answers', () => {
  test.each(knownCases('auctions.json'))(
    '$name',
    ({ roster, args, branch, payments, information, upperBound }) => {
      const result = cohortbidJson('auction', roster, ...args);
      expect(result.branch).toBe(branch);
      expect(Object.fromEntries(result.winners.map(({ id, payment }) => [id, payment]))).toEqual(payments);
      expect(Math.abs(result.information - information)).toBeLessThan(1e-6);
      expect(Math.abs(result.upperBound - upperBound)).toBeLessThan(1e-4);
    },
  );
});

describe('study rules with known answers', () => {
  test.each(knownCases('study-rules.json'))(
    '$name',
    ({ roster, args, payments, standby, missedQuotas, information }) => {
      const result = cohortbidJson('auction', roster, ...args);
      expect(Object.fromEntries(result.winners.map(({ id, payment }) => [id, payment]))).toEqual(payments);
      expect(result).toMatchObject({ standby, missedQuotas });
      expect(Math.abs(result.information - information)).toBeLessThan(1e-6);
    },
  );
});
