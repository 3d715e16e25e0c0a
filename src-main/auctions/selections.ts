import { holdsPlace, type Attendance } from '../../src-core/payments/places.ts';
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
      'SELECT code, auction, attendance FROM standing_place WHERE project_id = ? ORDER BY auction, code',
    )
    .all(projectId)
    .map((row) => ({ ...row, absent: !holdsPlace(row.attendance) }));
}

/** By code. A no-show can be selected again by a later auction. */
export function latestSelections(db: Db, projectId: number): Map<string, Selection> {
  return new Map(listSelections(db, projectId).map((selection) => [selection.code, selection]));
}

/** The auction in which each person holds a place: they took part, or are still expected to. Nobody gets a second. */
export function placesHeld(db: Db, projectId: number): Map<string, number> {
  const present = listSelections(db, projectId).filter(({ absent }) => !absent);
  return new Map(present.map(({ code, auction }) => [code, auction]));
}
