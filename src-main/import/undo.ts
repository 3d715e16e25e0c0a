import type { LastImport } from '../../src-core/api/imports.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { InputError } from '../../src-core/errors.ts';
import { writeRows } from '../sql/bulk.ts';
import type { Db } from '../sql/connection.ts';
import { inStage } from '../sql/pace.ts';

export interface UndoLine {
  code: string;
  before: string | null;
  after: string;
  retiredBid?: string | null;
}

/** `before` and `after` are amounts in a draft, and revision numbers in an open auction. */
export interface BidLine {
  code: string;
  auction: number;
  inDraft: 0 | 1;
  before: number | null;
  after: number;
}

/** The reason given for the amendments that an undo makes. */
export const UNDONE = 'An import was undone';

/** What one kind of import notes down in order to be undone. */
export interface UndoRecord<Columns> {
  columns: Columns;
  lines: UndoLine[];
  bids?: BidLine[];
}

export function forgetImportUndo(db: Db, projectId: number): void {
  db.prepare('DELETE FROM import_undo WHERE project_id = ?').run(projectId);
}

/** The next draft may get a deleted one's number, and its bids are not the import's. */
export function forgetImportedBids(db: Db, { projectId, auction }: AuctionKey): void {
  db.prepare('DELETE FROM import_undo_bid WHERE project_id = ? AND auction = ?').run(projectId, auction);
}

export function rememberImport(
  db: Db,
  projectId: number,
  last: LastImport,
  record: UndoRecord<unknown>,
): void {
  forgetImportUndo(db, projectId);
  db.prepare(
    `INSERT INTO import_undo (project_id, kind, session, at, summary, columns)
     VALUES (@projectId, @kind, @auction, @at, @summary, @columns)`,
  ).run({ ...last, projectId, columns: JSON.stringify(record.columns) });
  inStage(0, 0.5, () =>
    writeRows(
      db,
      (values) =>
        `INSERT INTO import_undo_person (project_id, code, before, after) SELECT @projectId, * FROM (${values})`,
      record.lines.map(({ code, before, after }) => [code, before, after]),
      { projectId },
    ),
  );
  inStage(0.5, 1, () =>
    writeRows(
      db,
      (values) => `INSERT INTO import_undo_bid SELECT @projectId, * FROM (${values})`,
      (record.bids ?? []).map(({ code, auction, inDraft, before, after }) => [
        code,
        auction,
        inDraft,
        before,
        after,
      ]),
      { projectId },
    ),
  );
}

export function lastImport(db: Db, projectId: number): LastImport | null {
  const sql = 'SELECT kind, session AS auction, at, summary FROM import_undo WHERE project_id = ?';
  return db.prepare<[number], LastImport>(sql).get(projectId) ?? null;
}

export function loadUndoRecord<Columns>(db: Db, projectId: number): UndoRecord<Columns> {
  const columns = db.prepare('SELECT columns FROM import_undo WHERE project_id = ?').pluck().get(projectId);
  const lines = db.prepare<[number], UndoLine>(
    'SELECT code, before, after, retired_bid AS retiredBid FROM import_undo_person WHERE project_id = ?',
  );
  return { columns: JSON.parse(String(columns)) as Columns, lines: lines.all(projectId) };
}

export function loadBidLines(db: Db, projectId: number): BidLine[] {
  const sql =
    'SELECT code, auction, in_draft AS inDraft, before, after FROM import_undo_bid WHERE project_id = ?';
  return db.prepare<[number], BidLine>(sql).all(projectId);
}

export function cannotUndo(reason: string): InputError {
  return new InputError(`The import cannot be undone: ${reason}.`);
}
