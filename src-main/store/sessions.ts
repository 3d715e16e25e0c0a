import type { SessionKey } from '../../src-core/api/define.ts';
import type { Session, SessionSettings, SessionStatus } from '../../src-core/api/sessions.ts';
import { InputError } from '../../src-core/errors.ts';
import { inTransaction, now, scalar, type Db } from './database.ts';
import { addHistory } from './history.ts';
import type { Stored } from './stored.ts';

/** SQL that picks one session's rows, given a SessionKey as the parameters. */
export const IN_SESSION = 'project_id = @projectId AND session = @session';
export const IS_SESSION = 'project_id = @projectId AND number = @session';

const DEFAULT_SETTINGS: SessionSettings = {
  name: '',
  mechanism: 'clock',
  constant: 'draft',
  budget: null,
  floor: null,
  cap: null,
  ridge: null,
  followUp: false,
};

const STATUS_WORDS: Record<SessionStatus, string> = {
  draft: 'still a draft',
  open: 'open for bids',
  awarded: 'already awarded',
  cancelled: 'cancelled',
};

export function getSession(db: Db, key: SessionKey): Session {
  const row = db
    .prepare<SessionKey, Stored<Omit<Session, 'title'>>>(
      `SELECT number, name, status, mechanism, constant, budget, floor, cap, ridge, follow_up AS followUp,
         created_at AS createdAt, opened_at AS openedAt, closed_at AS closedAt, cancel_reason AS cancelReason,
         (SELECT fingerprint FROM session_opening WHERE ${IN_SESSION}) AS fingerprint,
         (SELECT count(*) FROM award WHERE ${IN_SESSION}) AS winners,
         (SELECT coalesce(sum(amount), 0) FROM award WHERE ${IN_SESSION}) AS awarded
       FROM session WHERE ${IS_SESSION}`,
    )
    .get(key);
  if (!row) throw new InputError(`Auction ${key.session} no longer exists.`);
  return { ...row, followUp: row.followUp === 1, title: row.name || `Auction ${row.number}` };
}

export function requireSession(db: Db, key: SessionKey, status: SessionStatus): Session {
  const session = getSession(db, key);
  if (session.status === status) return session;
  throw new InputError(`${session.title} is ${STATUS_WORDS[session.status]}, so this cannot be done.`);
}

export function listSessions(db: Db, projectId: number): Session[] {
  const numbers = db.prepare<[number], number>(
    'SELECT number FROM session WHERE project_id = ? ORDER BY number',
  );
  return numbers
    .pluck()
    .all(projectId)
    .map((session) => getSession(db, { projectId, session }));
}

export function createDraft(db: Db, projectId: number, settings: Partial<SessionSettings>): number {
  const draft = { ...DEFAULT_SETTINGS, ...settings };
  return inTransaction(db, () => {
    const number = scalar(
      db,
      'SELECT coalesce(max(number), 0) + 1 FROM session WHERE project_id = ?',
      projectId,
    );
    db.prepare(
      `INSERT INTO session (project_id, number, name, mechanism, constant, budget, floor, cap, ridge, follow_up, created_at)
       VALUES (@projectId, @number, @name, @mechanism, @constant, @budget, @floor, @cap, @ridge, @followUp, @at)`,
    ).run({ ...draft, projectId, number, followUp: Number(draft.followUp), at: now() });
    addHistory(db, projectId, `Auction ${number} drafted.`);
    return number;
  });
}

export function updateDraft(db: Db, key: SessionKey, changes: Partial<SessionSettings>): void {
  const draft = { ...requireSession(db, key, 'draft'), ...changes };
  db.prepare(
    `UPDATE session SET name = @name, mechanism = @mechanism, constant = @constant, budget = @budget,
       floor = @floor, cap = @cap, ridge = @ridge, follow_up = @followUp
     WHERE ${IS_SESSION}`,
  ).run({ ...draft, ...key, followUp: Number(draft.followUp) });
}

export function discardDraft(db: Db, key: SessionKey): void {
  inTransaction(db, () => {
    requireSession(db, key, 'draft');
    db.prepare(`DELETE FROM session WHERE ${IS_SESSION}`).run(key);
    addHistory(db, key.projectId, `Draft auction ${key.session} deleted.`);
  });
}

export function cancelSession(db: Db, key: SessionKey, reason: string): void {
  inTransaction(db, () => {
    requireSession(db, key, 'open');
    db.prepare(
      `UPDATE session SET status = 'cancelled', cancel_reason = @reason, closed_at = @at WHERE ${IS_SESSION}`,
    ).run({ ...key, reason, at: now() });
    addHistory(db, key.projectId, `Auction ${key.session} cancelled. Its kiosk bids stay sealed.`);
  });
}
