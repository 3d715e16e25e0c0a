import type { Command } from 'commander';
import type { Rules } from '../../src-core/auctions/rules.ts';
import { parseTypedNumber } from '../../src-core/design/typed-value.ts';
import { InputError } from '../../src-core/errors.ts';
import { parseMoney, type Money } from '../../src-core/money.ts';
import { readFlag } from './output.ts';

/** The flags that `auction` and `plan` share. */
export interface LimitOptions {
  cap?: string;
  floor?: string;
  seed: string;
}

export function addLimitOptions(command: Command): Command {
  return command
    .option('--cap <amount>', 'the most that one person can be paid')
    .option('--floor <amount>', 'the least that a winner is paid')
    .option('--seed <text>', 'fixes the draw that breaks ties', '0');
}

export function readAmount(flag: string, text: string, currency: string): Money {
  return readFlag(flag, () => parseMoney(text, currency));
}

export function readLimits(
  { cap, floor, seed }: LimitOptions,
  currency: string,
): Pick<Rules, 'cap' | 'floor' | 'seed'> {
  return {
    cap: cap === undefined ? null : readAmount('--cap', cap, currency),
    floor: floor === undefined ? null : readAmount('--floor', floor, currency),
    seed,
  };
}

export function readRidge(text: string): Rules['ridge'] {
  if (text.trim().toLowerCase() === 'unit') return 'unit';
  const ridge = Number(text);
  if (Number.isFinite(ridge) && ridge > 0) return ridge;
  throw new InputError(`--ridge: “${text}” is not a number above zero, or “unit”.`);
}

export function readNumber(
  flag: string,
  text: string,
  isAllowed: (value: number) => boolean,
  wanted: string,
): number {
  const value = readFlag(flag, () => parseTypedNumber(text));
  if (isAllowed(value)) return value;
  throw new InputError(`${flag}: “${text}” is not ${wanted}.`);
}

export function readCount(flag: string, text: string, most: number): number {
  const wanted = most === Infinity ? 'a whole number above zero' : `a whole number from 1 to ${most}`;
  return readNumber(flag, text, (value) => Number.isInteger(value) && value >= 1 && value <= most, wanted);
}
