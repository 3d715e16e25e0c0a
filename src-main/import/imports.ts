// Stores a previewed import, and undoes the latest one.
import type { ImportTarget, LastImport } from '../../src-core/api/imports.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Comparison, Plan, Snapshot } from '../../src-core/import/types.ts';
import { formatCount, formatList, people, plural } from '../../src-core/wording.ts';
import { listOutcomes, outcomeValues } from '../analysis/outcomes.ts';
import { getAuction } from '../auctions/auctions.ts';
import { bidBarrier } from '../bids/bids.ts';
import { addHistory } from '../history/history.ts';
import { IS_INACTIVE } from '../participants/check.ts';
import { listRulings } from '../participants/rulings.ts';
import { getProject } from '../projects/projects.ts';
import { inTransaction, now, type Db } from '../sql/connection.ts';
import { applyBids, standingBids, undoBids } from './bids.ts';
import { applyOutcomes, undoOutcomes } from './outcomes.ts';
import { applyRoster, storedPeople, undoRoster } from './roster.ts';
import { forgetImportUndo, lastImport, rememberImport } from './undo.ts';

export interface ReadyImport {
  projectId: number;
  target: ImportTarget;
  plan: Plan;
  comparison: Comparison;
}

export function takeSnapshot(db: Db, projectId: number, target: ImportTarget): Snapshot {
  const { currency, covariates, products } = getProject(db, projectId);
  const pool = { currency, covariates, people: storedPeople(db, projectId) };
  if (target.kind === 'roster') {
    const sql = `SELECT number FROM session WHERE project_id = ? AND status = 'open' ORDER BY number`;
    const open = db.prepare<[number], number>(sql).pluck().all(projectId);
    const openAuctions = open.map((auction) => getAuction(db, { projectId, auction }).title);
    const codes = db.prepare<[number], string>(
      `SELECT code FROM participant WHERE project_id = ? AND ${IS_INACTIVE}`,
    );
    const inactive = new Set(codes.pluck().all(projectId));
    return { ...pool, kind: 'roster', openAuctions, products, rulings: listRulings(db, projectId), inactive };
  }
  if (target.kind === 'bids') {
    const key = { projectId, auction: target.auction };
    const standing = standingBids(db, key);
    const barrierOf = bidBarrier(db, key);
    const barriers = new Map<string, string>();
    for (const { code } of pool.people) {
      const barrier = barrierOf(code);
      if (barrier) barriers.set(code, barrier);
    }
    return { ...pool, kind: 'bids', standing, barriers };
  }
  const outcomes = listOutcomes(db, projectId).map(({ name, number }) => ({
    name,
    values: outcomeValues(db, projectId, number),
  }));
  return { ...pool, kind: 'outcomes', outcomes };
}

export function applyImport(db: Db, { projectId, target, plan, comparison }: ReadyImport): LastImport {
  const auction = target.kind === 'bids' ? target.auction : null;
  const last = { kind: plan.kind, auction, at: now(), summary: summarise(plan.kind, comparison) };
  inTransaction(db, () => {
    const record =
      plan.kind === 'bids'
        ? applyBids(db, { projectId, auction: Number(auction) }, plan)
        : plan.kind === 'outcomes'
          ? applyOutcomes(db, projectId, plan)
          : applyRoster(db, projectId, plan);
    rememberImport(db, projectId, last, record);
    // Placing bids already adds to the history.
    if (plan.kind !== 'bids') addHistory(db, projectId, `Import: ${last.summary}.`);
  });
  return last;
}

function summarise(kind: Plan['kind'], { added, changed }: Comparison): string {
  const counted = (count: number): string =>
    ({ roster: people(count), bids: plural(count, 'bid'), outcomes: `outcomes of ${people(count)}` })[kind];
  return formatList([
    ...(added.total > 0 ? [`${counted(added.total)} added`] : []),
    ...(changed.total > 0 ? [`${(added.total > 0 ? formatCount : counted)(changed.total)} changed`] : []),
  ]);
}

export function undoImport(db: Db, projectId: number): void {
  inTransaction(db, () => {
    const last = lastImport(db, projectId);
    if (!last) throw new InputError('There is no import to undo.');
    if (last.kind === 'bids') undoBids(db, { projectId, auction: Number(last.auction) });
    else if (last.kind === 'outcomes') undoOutcomes(db, projectId);
    else undoRoster(db, projectId);
    forgetImportUndo(db, projectId);
    addHistory(
      db,
      projectId,
      `Import undone${last.auction ? ` in auction ${last.auction}` : ''}: ${last.summary}.`,
    );
  });
}
