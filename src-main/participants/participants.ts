// Stores the people of a project.
import type { Value } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import type { PersonState } from '../../src-core/import/types.ts';
import { MAX_PEOPLE } from '../../src-core/limits.ts';
import type { Participant, ParticipantDetails } from '../../src-core/participants/types.ts';
import { formatCount, formatList } from '../../src-core/wording.ts';
import { addHistory } from '../history/history.ts';
import { writeRows } from '../sql/bulk.ts';
import { inTransaction, scalar, type Db } from '../sql/connection.ts';
import { pacedMap } from '../sql/pace.ts';
import type { Stored } from '../sql/stored.ts';

const SELECT_PARTICIPANTS = `SELECT code, name, email, phone, account_holder AS accountHolder, iban,
  stopped, left_out AS leftOut, erased, covariates AS "values" FROM participant WHERE project_id = ?`;

function covariateCount(db: Db, projectId: number): number {
  return scalar(db, 'SELECT count(*) FROM covariate WHERE project_id = ?', projectId);
}

function toParticipant(row: Stored<Participant>, width: number): Participant {
  const values = JSON.parse(row.values) as Value[];
  while (values.length < width) values.push(null);
  return {
    ...row,
    values,
    stopped: row.stopped === 1,
    leftOut: row.leftOut === 1,
    erased: row.erased === 1,
  };
}

export function listParticipants(db: Db, projectId: number): Participant[] {
  const width = covariateCount(db, projectId);
  const rows = db
    .prepare<[number], Stored<Participant>>(`${SELECT_PARTICIPANTS} ORDER BY code`)
    .all(projectId);
  return pacedMap(rows, (row) => toParticipant(row, width));
}

/** Gives a function that looks people up by code, quickly enough to call for a whole roster. */
export function participantReader(db: Db, projectId: number): (code: string) => Participant {
  const width = covariateCount(db, projectId);
  const select = db.prepare<[number, string], Stored<Participant>>(`${SELECT_PARTICIPANTS} AND code = ?`);
  return (code) => {
    const row = select.get(projectId, code);
    if (!row) throw new InputError(`Nobody in this project has the code “${code}”.`, { field: 'code' });
    return toParticipant(row, width);
  };
}

export function getParticipant(db: Db, projectId: number, code: string): Participant {
  return participantReader(db, projectId)(code);
}

/** The stored code for one that was typed: exact, or differing in case where only one person fits. */
export function resolveCode(db: Db, projectId: number, typed: string): string | null {
  const wanted = typed.trim().normalize();
  const candidates = db
    .prepare<[number, string], string>(
      'SELECT code FROM participant WHERE project_id = ? AND code = ? COLLATE NOCASE',
    )
    .pluck()
    .all(projectId, wanted);
  if (candidates.includes(wanted)) return wanted;
  return candidates.length === 1 ? candidates[0] : null;
}

/** Adds or overwrites people by code. An erased identity stays erased. Call it in a transaction. */
export function writePeople(
  db: Db,
  projectId: number,
  people: readonly { code: string; after: PersonState }[],
): void {
  writeRows(
    db,
    (
      values,
    ) => `INSERT INTO participant (project_id, code, name, email, phone, account_holder, iban, covariates)
      SELECT @projectId, * FROM (${values}) WHERE true
      ON CONFLICT DO UPDATE SET
        name = iif(erased, '', excluded.name), email = iif(erased, '', excluded.email),
        phone = iif(erased, '', excluded.phone), account_holder = iif(erased, '', excluded.account_holder),
        iban = iif(erased, '', excluded.iban), covariates = excluded.covariates`,
    people.map(({ code, after: { name, email, phone, accountHolder, iban, covariates } }) => [
      code,
      name,
      email,
      phone,
      accountHolder,
      iban,
      covariates,
    ]),
    { projectId },
  );
}

export function saveParticipants(db: Db, projectId: number, people: readonly ParticipantDetails[]): void {
  inTransaction(db, () => {
    writePeople(
      db,
      projectId,
      people.map(({ code, values, ...identity }) => ({
        code,
        after: { ...identity, covariates: JSON.stringify(values) },
      })),
    );
    if (scalar(db, 'SELECT count(*) FROM participant WHERE project_id = ?', projectId) > MAX_PEOPLE) {
      throw new InputError(`A project holds at most ${formatCount(MAX_PEOPLE)} people.`);
    }
  });
}

export function addParticipant(db: Db, projectId: number, person: ParticipantDetails): void {
  inTransaction(db, () => {
    checkCodeIsFree(db, projectId, person.code);
    saveParticipants(db, projectId, [person]);
    addHistory(db, projectId, `Participant ${person.code} added.`);
  });
}

export function updateParticipant(db: Db, projectId: number, code: string, person: ParticipantDetails): void {
  inTransaction(db, () => {
    getParticipant(db, projectId, code);
    if (person.code !== code) {
      checkNeverOnRoster(db, projectId, code, 'their code cannot change');
      checkCodeIsFree(db, projectId, person.code, code);
      db.prepare('UPDATE participant SET code = ? WHERE project_id = ? AND code = ?').run(
        person.code,
        projectId,
        code,
      );
    }
    saveParticipants(db, projectId, [person]);
    const recoded = person.code === code ? '' : `, and given the code ${person.code}`;
    addHistory(db, projectId, `Participant ${code} edited${recoded}.`);
  });
}

export function removeParticipants(db: Db, projectId: number, codes: readonly string[]): void {
  const remove = db.prepare('DELETE FROM participant WHERE project_id = ? AND code = ?');
  inTransaction(db, () => {
    for (const code of codes) {
      checkNeverOnRoster(
        db,
        projectId,
        code,
        'they cannot be removed. They can stop taking part, or be erased',
      );
      remove.run(projectId, code);
    }
    addHistory(db, projectId, `Removed from the pool: ${formatList(codes, 10)}.`);
  });
}

function checkCodeIsFree(db: Db, projectId: number, code: string, ownCode?: string): void {
  const taken = resolveCode(db, projectId, code);
  if (taken !== null && taken !== ownCode) {
    throw new InputError(`Someone already has the code “${taken}”.`, { field: 'code' });
  }
}

function checkNeverOnRoster(db: Db, projectId: number, code: string, consequence: string): void {
  const sql = 'SELECT min(session) FROM session_member WHERE project_id = ? AND code = ?';
  const auction = scalar<number | null>(db, sql, projectId, code);
  if (auction === null) return;
  throw new InputError(`${code} is on the frozen roster of auction ${auction}, so ${consequence}.`, {
    field: 'code',
  });
}
