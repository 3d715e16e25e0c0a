import { money, type Money } from '../../src-core/money.ts';
import { groupBy, type Account } from '../../src-core/payments/accounts.ts';
import { placeId } from '../../src-core/payments/places.ts';
import {
  defaultThresholds,
  taxableByYear,
  taxFlags,
  type FlaggedAccount,
  type TaxThresholds,
} from '../../src-core/payments/tax.ts';
import type { Project } from '../../src-core/projects/types.ts';
import { calendarDay } from '../../src-core/wording.ts';
import { getProject } from '../projects/projects.ts';
import { readSetting, writeSetting } from '../settings/settings.ts';
import type { Db } from '../sql/connection.ts';
import { readAccounts, readJournal } from './books.ts';

export function getThresholds(db: Db, currency: string): TaxThresholds {
  return readSetting(db, `tax.${currency}`, defaultThresholds(currency));
}

export function setThresholds(db: Db, currency: string, thresholds: TaxThresholds): void {
  writeSetting(db, `tax.${currency}`, thresholds);
}

/**
 * Every place in the projects that count together. Copies of a project share its moment of creation, and a place
 * that is in several of them counts once, from the copy that touched it last.
 */
function distinctPlaces(db: Db, project: Project, own: readonly Account[]): [origin: string, Account][] {
  const sql =
    'SELECT id, created_at AS origin FROM project WHERE currency = ? AND is_example = ? ORDER BY id = ?';
  const projects = db
    .prepare<unknown[], { id: number; origin: string }>(sql)
    .all(project.currency, Number(project.isExample), project.id);
  const latest = new Map<string, { touched: string; origin: string; account: Account | undefined }>();
  for (const { id, origin } of projects) {
    const journal = readJournal(db, id);
    const accounts = id === project.id ? own : readAccounts(db, id, journal);
    // A place whose award is void has entries but no account, and so counts for nothing.
    const byPlace = new Map(accounts.map((account) => [placeId(account), account]));
    for (const [place, entries] of groupBy(journal, placeId)) {
      const key = JSON.stringify([origin, place, entries[0].at]);
      const touched = entries[entries.length - 1].at;
      if (touched >= (latest.get(key)?.touched ?? ''))
        latest.set(key, { touched, origin, account: byPlace.get(place) });
    }
  }
  return [...latest.values()].flatMap(({ origin, account }) => (account ? [[origin, account]] : []));
}

/** People are matched across projects by e-mail. Without one, only their own project counts. */
function personYear(origin: string, { email, code }: Account, year: string): string {
  return JSON.stringify([year, email.toLowerCase() || [origin, code]]);
}

/** `accounts` are all of the project's. */
export function withTaxFlags(db: Db, projectId: number, accounts: readonly Account[]): FlaggedAccount[] {
  const project = getProject(db, projectId);
  const thresholds = getThresholds(db, project.currency);
  const thisYear = calendarDay().slice(0, 4);
  const totals = new Map<string, number>();
  for (const [origin, account] of thresholds.perYear === null ? [] : distinctPlaces(db, project, accounts)) {
    for (const [year, amount] of taxableByYear(account, thisYear)) {
      const key = personYear(origin, account, year);
      totals.set(key, (totals.get(key) ?? 0) + amount);
    }
  }
  return accounts.map((account) => {
    const yearTotal = (year: string): Money =>
      money(totals.get(personYear(project.createdAt, account, year)) ?? 0);
    return {
      ...account,
      taxFlags: taxFlags(taxableByYear(account, thisYear), yearTotal, thresholds, project.currency),
    };
  });
}
