// A quota: at least or at most so many people of a group, which one column of the roster defines.
import * as z from 'zod';
import type { Covariate, Model, Person, Value } from '../../design/model.ts';

/** A person's groups are the bits of one 32-bit number. */
export const MAX_QUOTAS = 30;

export const quota = z.object({
  bound: z.enum(['at-least', 'at-most']),
  column: z.string().min(1, 'cannot be empty'),
  test: z.enum(['=', '<', '<=', '>', '>=']),
  value: z.union([z.number(), z.string()]),
  count: z.int().min(0, 'must be zero or more'),
});

export type Quota = z.infer<typeof quota>;
export type Group = Pick<Quota, 'column' | 'test' | 'value'>;

/** A column that a quota can be set on. A number has no levels. */
export interface QuotaColumn extends Covariate {
  levels: string[];
}

const TESTS: Record<Quota['test'], (value: number | string, wanted: number | string) => boolean> = {
  '=': (value, wanted) => String(value) === String(wanted),
  '<': (value, wanted) => Number(value) < Number(wanted),
  '<=': (value, wanted) => Number(value) <= Number(wanted),
  '>': (value, wanted) => Number(value) > Number(wanted),
  '>=': (value, wanted) => Number(value) >= Number(wanted),
};

export const TEST_WORDS: Record<Quota['test'], string> = {
  '=': 'is',
  '<': 'is under',
  '<=': 'is at most',
  '>': 'is over',
  '>=': 'is at least',
};

export function isMember({ test, value: wanted }: Group, value: Value): boolean {
  return value !== null && TESTS[test](value, wanted);
}

/** Completes "people …": "whose age is at least 65". */
export function groupClause({ column, test, value }: Group): string {
  const isLevel = test === '=' && typeof value === 'string';
  return `whose ${column} ${TEST_WORDS[test]} ${isLevel ? `“${value}”` : value}`;
}

/** What each of a person's values is: the model's covariates, then any other column that a quota names. */
export function rosterColumns({ covariates }: Model, quotas: readonly Group[] = []): string[] {
  const names = covariates.map(({ name }) => name);
  const others = new Set(quotas.map(({ column }) => column).filter((column) => !names.includes(column)));
  return [...names, ...others];
}

/** For each person, a number whose bit q says whether they count toward quota q. */
export function groupsOf(people: readonly Person[], model: Model, quotas: readonly Group[] = []): Int32Array {
  const columns = rosterColumns(model, quotas);
  const groups = new Int32Array(people.length);
  quotas.forEach((group, bit) => {
    const at = columns.indexOf(group.column);
    people.forEach(({ values }, person) => {
      if (isMember(group, values[at] ?? null)) groups[person] |= 1 << bit;
    });
  });
  return groups;
}

export function countMembers(groups: Iterable<number>, bit: number): number {
  let count = 0;
  for (const ofPerson of groups) count += (ofPerson >> bit) & 1;
  return count;
}
