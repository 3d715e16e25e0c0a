import type { Page, PageQuery } from '../../src-core/api/define.ts';
import { changeCount, scalar, type Db } from './connection.ts';

export interface Listing<Key, Row> {
  /** The expression that identifies a row, and the FROM and WHERE that find all rows. */
  key: string;
  from: string;
  parameters: Record<string, string | number>;
  /** Expressions that the filter text is looked for in. */
  searched: string[];
  /** The expression for each sort key; the renderer's text never reaches the SQL. */
  sorts: Record<string, string>;
  defaultOrder: string;
  load: (key: Key) => Row;
}

const lastOrders = new WeakMap<Db, { signature: string; keys: unknown[]; total: number }>();

// Few people page far, and finding the first keys takes half the time of sorting all.
const FIRST_KEYS = 1000;
const ALL_KEYS = -1;

/** Sorts and filters keys alone, and keeps the last order so that turning a page does not sort again. */
export function readPage<Key, Row>(db: Db, listing: Listing<Key, Row>, query: PageQuery): Page<Row> {
  const { sort, offset, limit } = query;
  const filter = query.filter.trim();
  const matches = listing.searched.map((expression) => `${expression} GLOB @pattern`).join(' OR ');
  const order =
    sort && Object.hasOwn(listing.sorts, sort.key)
      ? `${listing.sorts[sort.key]} ${sort.descending ? 'DESC' : 'ASC'} NULLS LAST, `
      : '';
  const source = `${listing.from} ${filter ? `AND (${matches})` : ''}`;
  const sql = `SELECT ${listing.key} FROM ${source} ORDER BY ${order}${listing.defaultOrder} LIMIT @wanted`;
  const parameters = { ...listing.parameters, pattern: containsPattern(filter) };

  const signature = JSON.stringify([sql, parameters, changeCount(db)]);
  let last = lastOrders.get(db);
  if (last?.signature !== signature || last.keys.length < Math.min(offset + limit, last.total)) {
    const wanted = offset + limit <= FIRST_KEYS ? FIRST_KEYS : ALL_KEYS;
    const keys = db
      .prepare(sql)
      .pluck()
      .all({ ...parameters, wanted });
    const total =
      keys.length === wanted ? scalar(db, `SELECT count(*) FROM ${source}`, parameters) : keys.length;
    last = { signature, keys, total };
    lastOrders.set(db, last);
  }
  return { total: last.total, rows: (last.keys as Key[]).slice(offset, offset + limit).map(listing.load) };
}

/** LIKE ignores case in ASCII only; a GLOB class for each letter finds "Émile" from "émile". */
function containsPattern(text: string): string {
  const parts = Array.from(text.normalize().slice(0, 200), (character) => {
    const cases = new Set([character, character.toLowerCase(), character.toUpperCase()]);
    const forms = [...cases].filter((form) => form.length === character.length);
    return forms.length > 1 || '*?['.includes(character) ? `[${forms.join('')}]` : character;
  });
  return `*${parts.join('')}*`;
}
