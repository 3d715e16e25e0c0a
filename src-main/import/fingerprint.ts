// Tells whether what an import wrote about a person still stands, without keeping a second copy of it.
import { createHash } from 'node:crypto';
import type { Value } from '../../src-core/design/model.ts';
import type { PersonState } from '../../src-core/import/types.ts';
import type { UndoLine } from './undo.ts';

export function stateText({ name, email, phone, bid, bidUsed, covariates }: PersonState): string {
  return JSON.stringify({ name, email, phone, bid, bidUsed, covariates });
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64').slice(0, 12);
}

/** Fingerprints store positions in this list. A bid and whether it is used are one field. */
type Fields = [
  name: string,
  email: string,
  phone: string,
  bid: Pick<PersonState, 'bid' | 'bidUsed'>,
  ...Value[],
];

function fieldsOf({ name, email, phone, bid, bidUsed, covariates }: PersonState): Fields {
  return [name, email, phone, { bid, bidUsed }, ...(JSON.parse(covariates) as Value[])];
}

function textAt(fields: Fields, positions: readonly number[]): string {
  return JSON.stringify(positions.map((at) => fields[at] ?? null));
}

/** For someone new, a digest of everything. Otherwise "0,4:digest": the changed fields, and a digest of those. */
export function fingerprint(before: PersonState | null, after: PersonState): string {
  if (!before) return digest(stateText(after));
  const [was, is] = [before, after].map(fieldsOf);
  const changed = [...is.keys()].filter((at) => textAt(was, [at]) !== textAt(is, [at]));
  return `${changed.join()}:${digest(textAt(is, changed))}`;
}

/** The person with the import's changes taken back and all others kept. Null if the import added them. */
export function undoneState(now: PersonState, { before, after }: UndoLine): PersonState | null | 'edited' {
  const earlier = before === null ? null : (JSON.parse(before) as PersonState);
  if (!earlier || !after.includes(':')) return after === digest(stateText(now)) ? earlier : 'edited';
  const [list, expected] = after.split(':');
  const changed = list.split(',').map(Number);
  const [was, fields] = [earlier, now].map(fieldsOf);
  if (digest(textAt(fields, changed)) !== expected) return 'edited';
  for (const at of changed) fields[at] = was[at] ?? null;
  const [name, email, phone, bid, ...values] = fields;
  return { name, email, phone, ...bid, covariates: JSON.stringify(values) };
}
