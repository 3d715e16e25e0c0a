import type { Command } from 'commander';
import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import type { Bid } from '../../src-core/auction/types.ts';
import type { Covariate, Exclusion, Model, Person, Product } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import { parseCurrency, parseMoney } from '../../src-core/money.ts';

export interface RosterOptions {
  id?: string;
  bid?: string;
  covariates?: string;
  categorical?: string;
  terms?: string;
  /** Unset unless given: parse amounts in flags with the currency that `loadRoster` returns. */
  currency?: string;
  raw?: boolean;
}

export interface RosterNeeds {
  bids: 'required' | 'ignored';
  outcome?: string;
}

export interface Roster {
  model: Model;
  pool: Person[];
  bids: Bid[];
  outcomes: Map<string, number>;
  /** Rows that the reader left out. */
  excluded: Exclusion[];
  currency: string;
}

export function addRosterOptions(command: Command): Command {
  return command
    .option('--id <column>', 'the column of participant IDs (default: id)')
    .option('--bid <column>', 'the column of bids (default: bid)')
    .option('--covariates <a,b>', 'the columns to model (default: all but names, contacts and free text)')
    .option('--categorical <a,b>', 'columns to take as categories even if they hold numbers')
    .option('--terms <a^2,a:b>', 'squares and interactions to add to the model')
    .option('--currency <code>', 'the currency of the amounts (default: the one the bids show, or USD)');
}

export async function loadRoster(path: string, options: RosterOptions, needs: RosterNeeds): Promise<Roster> {
  const text = await readFile(path, 'utf8').catch(() => {
    throw new InputError(`“${path}” cannot be read.`);
  });
  const [header = [], ...rows] = Papa.parse<string[]>(text, { skipEmptyLines: true }).data;
  const key = (name: string): string => name.trim().toLowerCase();
  const find = (name: string): number => {
    const index = header.map(key).indexOf(key(name));
    if (index < 0) throw new InputError(`There is no column “${name}”.`);
    return index;
  };
  const currency = parseCurrency(options.currency ?? 'USD');
  const taken = [options.id ?? 'id', options.bid ?? 'bid', needs.outcome ?? ''].map(key);
  const names = options.covariates?.split(',') ?? header.filter((name) => !taken.includes(key(name)));
  const categorical = options.categorical?.split(',').map(find) ?? [];
  const columns = names.map(find);
  const covariates = columns.map((column): Covariate => ({
    name: header[column],
    type:
      categorical.includes(column) || rows.some((row) => Number.isNaN(Number(row[column])))
        ? 'category'
        : 'number',
  }));
  const products = (options.terms?.split(',') ?? []).map((term): Product => {
    const [first, second = first] = term.replace(/\^2$/, '').split(':');
    return [header[find(first)], header[find(second)]];
  });
  const id = find(options.id ?? 'id');
  const filled = (name: string): string[][] => {
    const column = find(name);
    return rows.filter((row) => row[column]).map((row) => [row[id], row[column]]);
  };
  return {
    model: { covariates, products, raw: options.raw ?? false },
    pool: rows.map((row) => ({
      id: row[id],
      values: columns.map((column, index) => {
        if (!row[column]) return null;
        return covariates[index].type === 'number' ? Number(row[column]) : row[column];
      }),
    })),
    bids: (needs.bids === 'required' ? filled(options.bid ?? 'bid') : []).map(([id, amount]) => ({
      id,
      amount: parseMoney(amount, currency),
    })),
    outcomes: new Map((needs.outcome ? filled(needs.outcome) : []).map(([id, value]) => [id, Number(value)])),
    excluded: [],
    currency,
  };
}
