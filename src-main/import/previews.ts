// Keeps the latest preview, so that what is stored is exactly what was shown.
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { ImportTarget } from '../../src-core/api/imports.ts';
import { untickedColumns } from '../../src-core/import/column-choice.ts';
import { proposalOf, type Groundwork, type Reviewed } from '../../src-core/import/proposal.ts';
import type { ImportPreview, Snapshot } from '../../src-core/import/types.ts';
import { checkFileSize } from '../../src-core/tables/limits.ts';
import type { Choices } from '../../src-core/tables/types.ts';
import { calendarDay } from '../../src-core/wording.ts';
import { requestsForImport } from '../privacy/request-list.ts';
import type { Context } from '../service/context.ts';
import { changeCount, type Db } from '../sql/connection.ts';
import type { ReadyImport } from './imports.ts';
import { emptySnapshot, takeSnapshot } from './snapshot.ts';

/** A stored project, or the currency of one that the import will make. */
type Destination = { projectId: number; target: ImportTarget } | { currency: string };
type Previewed = Destination & Omit<ReadyImport, 'projectId' | 'target'>;

interface Pending {
  token: string;
  changes: number;
  ready?: Previewed;
  /** The file as last read, and all that its reading depended on but the database. */
  read?: { groundwork: Groundwork; from: unknown };
}

const pending = new WeakMap<Db, Pending>();

export function snapshotOf({ db, dataFolder }: Context, destination: Destination): Snapshot {
  if ('currency' in destination)
    return emptySnapshot(destination.currency, requestsForImport(db, dataFolder, null));
  const { projectId, target } = destination;
  return takeSnapshot(db, projectId, target, requestsForImport(db, dataFolder, projectId));
}

export async function preview(
  db: Db,
  destination: Destination,
  choices: Choices,
  propose: (entry: Pending) => Promise<Reviewed>,
): Promise<ImportPreview> {
  const [last, changes] = [pending.get(db), changeCount(db)];
  const entry: Pending = {
    token: randomUUID(),
    changes,
    read: last?.changes === changes ? last.read : undefined,
  };
  pending.set(db, entry);
  const { preview: shown, plan } = proposalOf(await propose(entry), choices);
  if (!plan || !shown.comparison) return { ...shown, token: null };
  entry.ready = { ...destination, plan, comparison: shown.comparison, toCheck: shown.toCheck };
  return { ...shown, token: entry.token };
}

export function previewFile(
  context: Context,
  destination: Destination,
  bytes: Uint8Array,
  choices: Choices,
): Promise<ImportPreview> {
  checkFileSize(bytes.length);
  const today = calendarDay();
  const from = [destination, { ...choices, modelled: undefined }, today, bytes];
  return preview(context.db, destination, choices, async (entry) => {
    const known = entry.read && isDeepStrictEqual(entry.read.from, from) ? entry.read.groundwork : null;
    if (known?.pool && choices.modelled) {
      const unticked = untickedColumns(known.preview.file, choices);
      return { groundwork: known, review: await context.runJob('reviewModel', [known.pool, unticked]) };
    }
    entry.read = undefined;
    const snapshot = snapshotOf(context, destination);
    const reviewed = await context.runJob('proposeImport', { bytes, choices, snapshot, today });
    if (reviewed.groundwork.preview.file?.toChooseFrom.length)
      entry.read = { groundwork: reviewed.groundwork, from };
    return reviewed;
  });
}

/** Nothing if the token is not the latest preview's, or if anything has been stored since. */
export function previewed(db: Db, token: string): Previewed | undefined {
  const entry = pending.get(db);
  return entry?.token === token && entry.changes === changeCount(db) ? entry.ready : undefined;
}

export function discardPreview(db: Db): void {
  pending.delete(db);
}
