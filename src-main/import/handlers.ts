import { randomUUID } from 'node:crypto';
import type { importCalls, ImportTarget } from '../../src-core/api/imports.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Proposal } from '../../src-core/import/preview.ts';
import type { ImportPreview, Snapshot } from '../../src-core/import/types.ts';
import { parseCurrency } from '../../src-core/money.ts';
import { checkFileSize } from '../../src-core/tables/limits.ts';
import type { Choices } from '../../src-core/tables/types.ts';
import { calendarDay } from '../../src-core/wording.ts';
import { latestDraft } from '../auctions/drafts.ts';
import { requestsForImport } from '../privacy/request-list.ts';
import { getProject, startProject } from '../projects/projects.ts';
import type { Context, Handlers } from '../service/context.ts';
import { changeCount, inTransaction, type Db } from '../sql/connection.ts';
import { applyImport, undoImport, type ReadyImport } from './imports.ts';
import { notToCopy, storedPeople } from './roster.ts';
import { emptySnapshot, takeSnapshot } from './snapshot.ts';
import { importTemplateFile } from './template.ts';
import { lastImport } from './undo.ts';

/** A stored project, or the currency of one that the import will make. */
type Destination = { projectId: number; target: ImportTarget } | { currency: string };
type Previewed = Destination & Omit<ReadyImport, 'projectId' | 'target'>;

const ROSTER = { kind: 'roster' } as const;

/** The latest preview's plan, so that what is stored is exactly what was shown. */
const pending = new WeakMap<Db, { token: string; changes: number; ready?: Previewed }>();

function snapshotOf({ db, dataFolder }: Context, destination: Destination): Snapshot {
  if ('currency' in destination)
    return emptySnapshot(destination.currency, requestsForImport(db, dataFolder, null));
  const { projectId, target } = destination;
  return takeSnapshot(db, projectId, target, requestsForImport(db, dataFolder, projectId));
}

async function preview(
  context: Context,
  destination: Destination,
  propose: (snapshot: Snapshot) => Promise<Proposal>,
): Promise<ImportPreview> {
  const entry = { token: randomUUID(), changes: changeCount(context.db) };
  pending.set(context.db, entry);
  const { preview: shown, plan } = await propose(snapshotOf(context, destination));
  if (!plan || !shown.comparison) return { ...shown, token: null };
  Object.assign(entry, {
    ready: { ...destination, plan, comparison: shown.comparison, toCheck: shown.toCheck },
  });
  return { ...shown, token: entry.token };
}

function previewFile(
  context: Context,
  destination: Destination,
  bytes: Uint8Array,
  choices: Choices,
): Promise<ImportPreview> {
  checkFileSize(bytes.length);
  const today = calendarDay();
  return preview(context, destination, (snapshot) =>
    context.runJob('proposeImport', { bytes, choices, snapshot, today }),
  );
}

function previewed(db: Db, token: string): Previewed | undefined {
  const entry = pending.get(db);
  return entry?.token === token && entry.changes === changeCount(db) ? entry.ready : undefined;
}

const stale = (): Error =>
  new InputError('Something has changed since this preview, so nothing was imported. Check it again.');

export const importHandlers: Handlers<typeof importCalls> = {
  'imports.preview': ({ bytes, choices, ...destination }, context) =>
    previewFile(context, destination, bytes, choices),
  'imports.previewNew': ({ currency, bytes, choices }, context) =>
    previewFile(context, { currency: parseCurrency(currency) }, bytes, choices),
  'imports.previewCopy': ({ projectId, fromProjectId, withWinners, choices }, context) =>
    preview(context, { projectId, target: ROSTER }, (snapshot) =>
      context.runJob('proposeCopy', {
        covariates: getProject(context.db, fromProjectId).covariates,
        people: storedPeople(context.db, fromProjectId),
        leftOut: notToCopy(context.db, fromProjectId, withWinners),
        choices,
        snapshot,
      }),
    ),
  'imports.apply': ({ token }, { db }) => {
    const ready = previewed(db, token);
    if (!ready || 'currency' in ready) throw stale();
    const last = applyImport(db, ready);
    pending.delete(db);
    return last;
  },
  'imports.applyNew': ({ token, ...details }, { db }) => {
    const ready = previewed(db, token);
    if (!ready || !('currency' in ready)) throw stale();
    const projectId = inTransaction(db, () => {
      const made = startProject(db, { ...details, currency: ready.currency });
      applyImport(db, { ...ready, projectId: made, target: ROSTER });
      return made;
    });
    pending.delete(db);
    return { projectId, draft: latestDraft(db, projectId)?.number ?? null };
  },
  'imports.discard': (_, { db }) => void pending.delete(db),
  'imports.last': ({ projectId }, { db }) => lastImport(db, projectId),
  'imports.undo': ({ projectId }, { db }) => undoImport(db, projectId),
  'file.importTemplate': ({ projectId, target }, { db }) => importTemplateFile(db, projectId, target),
};
