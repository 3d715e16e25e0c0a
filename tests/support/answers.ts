import { proposeImport } from '../../src-core/import/preview.ts';
import { proposalOf } from '../../src-core/import/proposal.ts';
import { calendarDay } from '../../src-core/wording.ts';
import { applyImport } from '../../src-main/import/imports.ts';
import { takeSnapshot } from '../../src-main/import/snapshot.ts';

/** Previews a file of bids as the service does, but without starting a worker. `apply` stores it. */
export async function previewBids({ db }, { projectId, auction }, text, choices = {}) {
  const target = { kind: 'bids', auction };
  const reviewed = await proposeImport({
    bytes: new TextEncoder().encode(text),
    choices,
    snapshot: takeSnapshot(db, projectId, target),
    today: calendarDay(),
  });
  const { preview, plan } = proposalOf(reviewed, choices);
  return { ...preview, plan, apply: () => applyImport(db, { ...preview, projectId, target, plan }) };
}
