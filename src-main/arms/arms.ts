// Reads a project's arms.
import type { Allocation, Arm, ArmDesign } from '../../src-core/arms/types.ts';
import type { Covariate } from '../../src-core/design/model.ts';
import { scalar, type Db } from '../sql/connection.ts';
import type { Stored } from '../sql/stored.ts';

/** The arm's name by participant code. An arm outlasts a no-show, a withdrawal and a voided award. */
export function armsOf(db: Db, projectId: number): Map<string, string> {
  return new Map(
    db
      .prepare<[number], [string, string]>(
        `SELECT code, name FROM arm_member AS member
         JOIN arm ON arm.project_id = member.project_id AND arm.number = member.arm
         WHERE member.project_id = ? ORDER BY code`,
      )
      .raw()
      .all(projectId),
  );
}

/** The control first. Empty for a study without arms. */
export function listArms(db: Db, projectId: number): Arm[] {
  return db
    .prepare<[number], Stored<Arm>>(
      'SELECT number, name, is_control AS isControl FROM arm WHERE project_id = ? ORDER BY is_control DESC, number',
    )
    .all(projectId)
    .map((row) => ({ ...row, isControl: row.isControl === 1 }));
}

export function armNames(db: Db, projectId: number): string[] {
  return listArms(db, projectId).map(({ name }) => name);
}

export function listAllocations(db: Db, projectId: number): Allocation[] {
  return db
    .prepare<[{ projectId: number }], Stored<Allocation>>(
      `SELECT number, at, seed, covariates, share, count(*) AS people,
         sum(seed IS NOT NULL AND coalesce(first_selected > at, 1)) AS fromVoidAward
       FROM allocation
       JOIN (SELECT code, allocation AS number FROM arm_member WHERE project_id = @projectId) USING (number)
       LEFT JOIN (
         SELECT code, min(closed_at) AS first_selected FROM standing_place AS place
         JOIN session ON session.project_id = place.project_id AND session.number = place.auction
         WHERE place.project_id = @projectId GROUP BY code
       ) USING (code)
       WHERE project_id = @projectId GROUP BY number ORDER BY number`,
    )
    .all({ projectId })
    .map((row) => ({ ...row, covariates: JSON.parse(row.covariates) as Covariate[] }));
}

export function discardedDraws(db: Db, projectId: number): number {
  const sql = 'SELECT count(*) FROM allocation WHERE project_id = ? AND discarded AND seed IS NOT NULL';
  return scalar(db, sql, projectId);
}

/** Null for a study without arms. */
export function armDesign(db: Db, projectId: number): ArmDesign | null {
  const names = armNames(db, projectId);
  if (names.length === 0) return null;
  return {
    names,
    allocations: listAllocations(db, projectId),
    discardedDraws: discardedDraws(db, projectId),
  };
}
