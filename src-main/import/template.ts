import type { OutputFile } from '../../src-core/api/files.ts';
import type { ImportTarget } from '../../src-core/api/imports.ts';
import type { Project } from '../../src-core/projects/types.ts';
import type { OutputTable } from '../../src-core/tables/output/write.ts';
import { listOutcomes } from '../analysis/outcomes.ts';
import { getAuction } from '../auctions/auctions.ts';
import { findCandidates } from '../auctions/candidates.ts';
import { placesHeld } from '../auctions/selections.ts';
import { invitedCodes } from '../bids/bidders.ts';
import { csvFile } from '../documents/output.ts';
import { getProject } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';

export function importTemplateFile(db: Db, projectId: number, target: ImportTarget): OutputFile {
  const project = getProject(db, projectId);
  const label = { project, title: `${target.kind} template`, holdsIdentity: false };
  return csvFile(db, label, templateTable(db, project, target));
}

/** It has no example rows, which could be left in and then paid. */
function templateTable(
  db: Db,
  { id: projectId, currency, covariates }: Project,
  target: ImportTarget,
): OutputTable {
  const toFill = (headings: string[], codes: readonly string[]): OutputTable => ({
    header: ['id', ...headings],
    rows: codes.map((code) => [code, ...headings.map(() => null)]),
  });
  const namesOr = (named: { name: string }[], otherwise: string[]): string[] =>
    named.length > 0 ? named.map(({ name }) => name) : otherwise;
  const bid = `bid (${currency})`;
  if (target.kind === 'bids') {
    const key = { projectId, auction: target.auction };
    const { status, followUp } = getAuction(db, key);
    return toFill(
      [bid],
      status === 'draft'
        ? findCandidates(db, projectId, followUp).bidders.map(({ id }) => id)
        : invitedCodes(db, key),
    );
  }
  if (target.kind === 'roster')
    return toFill(['name', 'email', bid, ...namesOr(covariates, ['age', 'group'])], []);
  return toFill(
    namesOr(listOutcomes(db, projectId), ['outcome']),
    [...placesHeld(db, projectId).keys()].sort(),
  );
}
