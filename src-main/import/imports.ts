// Stores a previewed import, and undoes the latest one.
import type { ImportTarget, LastImport } from '../../src-core/api/imports.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { InputError } from '../../src-core/errors.ts';
import { countPlan } from '../../src-core/import/counts.ts';
import type { Comparison, DoubtfulRow, Plan } from '../../src-core/import/types.ts';
import { formatList } from '../../src-core/wording.ts';
import { amendRoster } from '../auctions/amend.ts';
import { discardDraft, getAuction, listAuctions } from '../auctions/auctions.ts';
import { latestDraft, startDraft } from '../auctions/drafts.ts';
import { addHistory } from '../history/history.ts';
import { inTransaction, now, type Db } from '../sql/connection.ts';
import { inStage } from '../sql/pace.ts';
import { applyBids, undoBids } from './bids.ts';
import { applyOutcomes, undoOutcomes } from './outcomes.ts';
import { applyRoster, undoRoster } from './roster.ts';
import {
  cannotUndo,
  forgetImportUndo,
  lastImport,
  loadUndoRecord,
  rememberImport,
  UNDONE,
  type UndoRecord,
} from './undo.ts';

export interface ReadyImport {
  projectId: number;
  target: ImportTarget;
  plan: Plan;
  comparison: Comparison;
  toCheck: DoubtfulRow[];
}

export function applyImport(
  db: Db,
  { projectId, target, plan, comparison, toCheck }: ReadyImport,
): LastImport {
  const auction = target.kind === 'bids' ? target.auction : null;
  const summary = formatList(countPlan(plan, comparison).map(({ done }) => done));
  const last = { kind: plan.kind, auction, at: now(), summary };
  inTransaction(db, () => {
    const record = inStage(0, 0.75, () =>
      plan.kind === 'bids'
        ? applyAnswers(db, { projectId, auction: Number(auction) }, plan)
        : plan.kind === 'outcomes'
          ? applyOutcomes(db, projectId, plan)
          : applyRosterAndBids(db, projectId, plan),
    );
    inStage(0.75, 1, () => rememberImport(db, projectId, last, record));
    const overruled = toCheck
      .filter(({ isTaken, isWholeRow }) => isTaken && isWholeRow)
      .map(({ row }) => String(row));
    const despite = overruled.length > 0 ? ` Rows taken despite a doubt: ${formatList(overruled, 20)}.` : '';
    addHistory(db, projectId, `Import${auction ? ` into auction ${auction}` : ''}: ${summary}.${despite}`);
  });
  return last;
}

function applyRosterAndBids(db: Db, projectId: number, plan: Plan & { kind: 'roster' }): UndoRecord<unknown> {
  const record = inStage(0, 0.75, () => applyRoster(db, projectId, plan));
  if (plan.bids.length === 0) return record;
  const draft = latestDraft(db, projectId);
  const auction = draft?.number ?? startDraft(db, projectId);
  return {
    ...record,
    columns: { ...record.columns, startedDraft: !draft },
    bids: inStage(0.75, 1, () => applyBids(db, { projectId, auction }, plan.bids)),
  };
}

function applyAnswers(
  db: Db,
  key: AuctionKey,
  { people, enrolled, bids }: Plan & { kind: 'bids' },
): UndoRecord<unknown> {
  const record =
    people.length > 0 ? applyRoster(db, key.projectId, { people }) : { columns: null, lines: [] };
  if (getAuction(db, key).status === 'open' && people.length + enrolled.length > 0) {
    const [newcomers, written] = [new Set(enrolled), new Set(people.map(({ code }) => code))];
    amendRoster(db, key, ({ kind, id }) =>
      kind === 'enrolled'
        ? newcomers.has(id) && 'Signed up while bidding was open'
        : written.has(id) && 'Given in an imported answer',
    );
  }
  return { ...record, bids: applyBids(db, key, bids) };
}

export function undoImport(db: Db, projectId: number): void {
  inTransaction(db, () => {
    const last = lastImport(db, projectId);
    if (!last) throw new InputError('There is no import to undo.');
    if (last.kind === 'outcomes') undoOutcomes(db, projectId);
    else undoPeopleAndBids(db, projectId, last);
    forgetImportUndo(db, projectId);
    addHistory(
      db,
      projectId,
      `Import undone${last.auction ? ` in auction ${last.auction}` : ''}: ${last.summary}.`,
    );
  });
}

/** An enrolment is in the auction's record for good, so those whom a file enrolled stay, without their bids. */
function undoPeopleAndBids(db: Db, projectId: number, { auction }: LastImport): void {
  const { columns, lines } = loadUndoRecord<{ startedDraft?: boolean } | null>(db, projectId);
  const bidsKey = undoBids(db, projectId);
  const key = auction === null ? null : { projectId, auction };
  const target = listAuctions(db, projectId).find(({ number }) => number === auction);
  if (target?.closedAt) throw cannotUndo(`${target.title} is no longer open for bids`);
  const isOpen = target?.status === 'open';
  if (columns) undoRoster(db, projectId, isOpen);
  if (key && isOpen && lines.length > 0) {
    const written = new Set(lines.map(({ code }) => code));
    amendRoster(db, key, ({ kind, id }) => kind === 'corrected' && written.has(id) && UNDONE);
  }
  if (!columns?.startedDraft || !bidsKey) return;
  const { budget, draftBids } = getAuction(db, bidsKey);
  if (budget === null && draftBids === 0) discardDraft(db, bidsKey);
}
