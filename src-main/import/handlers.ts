import type { importCalls } from '../../src-core/api/imports.ts';
import { InputError } from '../../src-core/errors.ts';
import { parseCurrency } from '../../src-core/money.ts';
import { latestDraft } from '../auctions/drafts.ts';
import { getProject, startProject } from '../projects/projects.ts';
import type { Handlers } from '../service/context.ts';
import { inTransaction } from '../sql/connection.ts';
import { applyImport, undoImport } from './imports.ts';
import { discardPreview, preview, previewed, previewFile, snapshotOf } from './previews.ts';
import { notToCopy, storedPeople } from './roster.ts';
import { importTemplateFile } from './template.ts';
import { lastImport } from './undo.ts';

const ROSTER = { kind: 'roster' } as const;

const stale = (): Error =>
  new InputError('Something has changed since this preview, so nothing was imported. Check it again.');

export const importHandlers: Handlers<typeof importCalls> = {
  'imports.preview': ({ bytes, choices, ...destination }, context) =>
    previewFile(context, destination, bytes, choices),
  'imports.previewNew': ({ currency, bytes, choices }, context) =>
    previewFile(context, { currency: parseCurrency(currency) }, bytes, choices),
  'imports.previewCopy': ({ projectId, fromProjectId, withWinners, choices }, context) =>
    preview(context.db, { projectId, target: ROSTER }, choices, () =>
      context.runJob('proposeCopy', {
        covariates: getProject(context.db, fromProjectId).covariates,
        people: storedPeople(context.db, fromProjectId),
        leftOut: notToCopy(context.db, fromProjectId, withWinners),
        choices,
        snapshot: snapshotOf(context, { projectId, target: ROSTER }),
      }),
    ),
  'imports.apply': ({ token }, { db }) => {
    const ready = previewed(db, token);
    if (!ready || 'currency' in ready) throw stale();
    const last = applyImport(db, ready);
    discardPreview(db);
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
    discardPreview(db);
    return { projectId, draft: latestDraft(db, projectId)?.number ?? null };
  },
  'imports.discard': (_, { db }) => discardPreview(db),
  'imports.last': ({ projectId }, { db }) => lastImport(db, projectId),
  'imports.undo': ({ projectId }, { db }) => undoImport(db, projectId),
  'file.importTemplate': ({ projectId, target }, { db }) => importTemplateFile(db, projectId, target),
};
