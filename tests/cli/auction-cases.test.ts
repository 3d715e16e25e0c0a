import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cohortbidJson } from '../support/command.ts';
import { hasShared, sharedPath } from '../support/shared.ts';

const cases = hasShared ? JSON.parse(readFileSync(sharedPath('cases', 'auctions.json'), 'utf8')) : [];

describe.skipIf(!hasShared)('auctions with known answers', () => {
  test.each(cases)('$name', ({ roster, args, branch, payments, information, upperBound }) => {
    const result = cohortbidJson('auction', sharedPath('cases', roster), ...args);
    expect(result.branch).toBe(branch);
    expect(Object.fromEntries(result.winners.map(({ id, payment }) => [id, payment]))).toEqual(payments);
    expect(Math.abs(result.information - information)).toBeLessThan(1e-6);
    expect(Math.abs(result.upperBound - upperBound)).toBeLessThan(1e-4);
  });
});
