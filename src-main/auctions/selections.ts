import type { Attendance } from '../../src-core/payments/ledger.ts';
import type { Db } from '../sql/connection.ts';

/** One auction's choice of one person, and whether they came. */
export interface Selection {
  code: string;
  auction: number;
  attendance: Attendance;
  /** They did not come, or withdrew. */
  absent: boolean;
}

export function listSelections(db: Db, projectId: number): Selection[] {
  return db
    .prepare<[number], Omit<Selection, 'absent'>>(
      'SELECT code, session AS auction, attendance FROM ledger WHERE project_id = ? ORDER BY session, code',
    )
    .all(projectId)
    .map((row) => ({ ...row, absent: ['no-show', 'withdrew'].includes(row.attendance) }));
}

/** By code. A no-show can be selected again by a later auction. */
export function latestSelections(db: Db, projectId: number): Map<string, Selection> {
  return new Map(listSelections(db, projectId).map((selection) => [selection.code, selection]));
}
