// Brings an open auction's roster up to date with the pool: late enrolments and corrected covariates.
import type { RosterChange } from '../../src-core/auctions/amendments/amendment.ts';
import { amended, rosterChanges } from '../../src-core/auctions/amendments/roster.ts';
import { summariseChanges } from '../../src-core/auctions/amendments/summary.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { rosterColumns } from '../../src-core/auctions/quotas/quota.ts';
import type { Opening } from '../../src-core/auctions/types.ts';
import { fitEncoding } from '../../src-core/design/encoding.ts';
import { splitRoster } from '../../src-core/design/model.ts';
import { addHistory } from '../history/history.ts';
import { poolWith } from '../participants/pool.ts';
import { getProject } from '../projects/projects.ts';
import { inTransaction, type Db } from '../sql/connection.ts';
import { addAmendments } from './amendments.ts';
import { requireAuction } from './auctions.ts';
import { loadOpening } from './openings.ts';
import { placesHeld } from './selections.ts';

function differences(db: Db, projectId: number, opening: Opening): RosterChange[] {
  const { model, rules } = opening;
  const { covariates } = getProject(db, projectId);
  const positions = rosterColumns(model, rules.quotas).map((column, at) =>
    covariates.findIndex(
      ({ name, type }) => name === column && type === (model.covariates[at]?.type ?? type),
    ),
  );
  const held = placesHeld(db, projectId);
  const isWhole = !positions.includes(-1);
  const people = poolWith(db, projectId, positions).map(({ id, values, stopped, leftOut }) => ({
    id,
    values: isWhole ? values : values.map((value, at) => (positions[at] < 0 ? undefined : value)),
    mayEnrol: !stopped && !leftOut && !held.has(id),
  }));
  return rosterChanges(opening, people);
}

/** How the pool differs from the auction's roster. It never depends on a bid. */
export function pendingChanges(db: Db, key: AuctionKey): RosterChange[] {
  requireAuction(db, key, 'open');
  return differences(db, key.projectId, loadOpening(db, key));
}

/** Makes those of the pending changes for which there is a reason, and gives them. */
export function amendRoster(
  db: Db,
  key: AuctionKey,
  reasonFor: (change: RosterChange) => string | false,
): RosterChange[] {
  const { projectId, auction } = key;
  return inTransaction(db, () => {
    requireAuction(db, key, 'open');
    const before = loadOpening(db, key);
    const reasons = new Map(differences(db, projectId, before).map((change) => [change, reasonFor(change)]));
    const changes = [...reasons.keys()].filter((change) => reasons.get(change));
    if (changes.length === 0) return [];
    const enrolments = changes.filter(({ kind }) => kind === 'enrolled');
    const { roster, model, measured } = amended(before, changes);
    const complete = splitRoster(roster, model.covariates).roster;
    // An auction that could no longer be awarded is refused now, and not at its close.
    fitEncoding(complete, model);
    for (const reason of new Set([...enrolments, ...changes].map((change) => reasons.get(change))))
      addAmendments(
        db,
        key,
        changes.filter((change) => reasons.get(change) === reason),
        String(reason),
      );

    // A place in another auction can be given up, so it is looked at when they bid and at the close, and not stored.
    const barred = new Set(measured);
    const mayBid = new Set(complete.flatMap(({ id }) => (barred.has(id) ? [] : id)));
    const add = db.prepare(
      'INSERT INTO session_member (may_bid, project_id, session, code) VALUES (?, ?, ?, ?)',
    );
    const update = db.prepare(
      'UPDATE session_member SET may_bid = ? WHERE project_id = ? AND session = ? AND code = ?',
    );
    for (const { kind, id } of changes)
      (kind === 'enrolled' ? add : update).run(Number(mayBid.has(id)), projectId, auction, id);
    addHistory(db, projectId, `Auction ${auction} amended: ${summariseChanges(changes)}.`);
    return changes;
  });
}
