// The list of erasures and stops. One copy is in the app's folder, where no restore or damage reaches it, and one
// in the database, with which it moves to another computer.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { byTime, mark, marksOf, privacyRequest } from '../../src-core/privacy/requests.ts';
import type { Named, PrivacyRequest } from '../../src-core/privacy/requests.ts';
import { writeAtomically } from '../database/atomic-write.ts';
import { logError } from '../log.ts';
import { readSetting, writeSetting } from '../settings/settings.ts';
import type { Db } from '../sql/connection.ts';
import { requestEvents, type RequestEvent } from './events.ts';

const SETTING = 'privacy-requests';

const listPath = (dataFolder: string): string => join(dataFolder, 'privacy-requests.json');

function parse(read: () => unknown): PrivacyRequest[] {
  try {
    return privacyRequest.array().parse(read());
  } catch {
    // There is none yet, or it is damaged and the other copy fills it again.
    return [];
  }
}

const inFolder = (dataFolder: string): PrivacyRequest[] =>
  parse(() => JSON.parse(readFileSync(listPath(dataFolder), 'utf8')));
const inDatabase = (db: Db): PrivacyRequest[] => parse(() => readSetting(db, SETTING, []));

function keyOf({ kind, isOn, project, code, at }: PrivacyRequest): string {
  return JSON.stringify([kind, isOn, project, code, at]);
}

/** Of two notes of one request, the fuller one stays. */
function union(...lists: PrivacyRequest[][]): PrivacyRequest[] {
  const all = new Map<string, PrivacyRequest>();
  for (const request of lists.flat()) {
    const key = keyOf(request);
    if (!all.get(key)?.name && !all.get(key)?.email) all.set(key, request);
  }
  return [...all.values()].sort(byTime);
}

/** What tells each project apart in the list. */
export function projectKeys(db: Db): Map<number, string> {
  return new Map(db.prepare<[], [number, string]>('SELECT id, created_at FROM project').raw().all());
}

export type NewRequest = Omit<RequestEvent, 'isRepeat'> & Named & { texts?: readonly string[] };

function toRequests(
  db: Db,
  known: readonly PrivacyRequest[],
  added: readonly NewRequest[],
): PrivacyRequest[] {
  // One salt for all, so that a long roster is digested once.
  const salt = known.at(0)?.salt ?? randomBytes(16).toString('hex');
  const keys = projectKeys(db);
  return added.map(({ kind, isOn, at, projectId, code, texts = [], ...person }) => {
    const project = keys.get(projectId) ?? '';
    const marks = { code: mark(project, code), texts: texts.map((text) => mark(salt, text)) };
    return { kind, isOn, at, project, salt, ...marksOf(salt, person), ...marks };
  });
}

/** Requests that only the history tells of: those from release 1, or that came in a project's file. */
function fromHistory(db: Db): NewRequest[] {
  const select = db.prepare<[number, string], Named & Record<PrivacyRequest['kind'], number>>(
    'SELECT name, email, erased, stopped, left_out AS leftOut FROM participant WHERE project_id = ? AND code = ?',
  );
  return requestEvents(db).flatMap((event) => {
    if (event.isRepeat || (event.kind === 'erased' && !event.isOn)) return [];
    const person = select.get(event.projectId, event.code);
    return person?.[event.kind] === Number(event.isOn)
      ? { ...event, name: person.name, email: person.email }
      : [];
  });
}

/** All that this computer and these databases know, oldest first. */
export function knownRequests(dataFolder: string, ...databases: Db[]): PrivacyRequest[] {
  const listed = union(inFolder(dataFolder), ...databases.map(inDatabase));
  return databases.reduce((known, db) => union(known, toRequests(db, known, fromHistory(db))), listed);
}

/** Brings the computer's list up to date with the database, and gives it. */
export function learnRequests(db: Db, dataFolder: string): PrivacyRequest[] {
  const requests = knownRequests(dataFolder, db);
  const json = JSON.stringify(requests);
  try {
    if (json !== JSON.stringify(inFolder(dataFolder))) writeAtomically(listPath(dataFolder), json);
  } catch (error) {
    // The database holds them all the same, and the next look at it tries again.
    logError('Noting erasures and stops', error);
  }
  return requests;
}

/** Whether the database had the request in its own list. */
export function listedIn(db: Db): (request: PrivacyRequest) => boolean {
  const listed = new Set(inDatabase(db).map(keyOf));
  return (request) => listed.has(keyOf(request));
}

/** Gives the database the requests about its own projects. */
export function storeRequests(db: Db, requests: readonly PrivacyRequest[]): void {
  const own = new Set(projectKeys(db).values());
  const list = union(
    inDatabase(db),
    requests.filter(({ project }) => own.has(project)),
  );
  if (list.length > 0) writeSetting(db, SETTING, list);
}

/** Call it in the transaction that makes the change, and `learnRequests` after it. */
export function addRequests(db: Db, dataFolder: string, added: readonly NewRequest[]): void {
  storeRequests(db, toRequests(db, union(inFolder(dataFolder), inDatabase(db)), added));
}

/** For an import: every erasure, and the project's own other requests. */
export function requestsForImport(db: Db, dataFolder: string, projectId: number | null): PrivacyRequest[] {
  const own = projectId === null ? undefined : projectKeys(db).get(projectId);
  return knownRequests(dataFolder, db).filter(({ kind, isOn, project }) =>
    kind === 'erased' ? isOn : project === own,
  );
}
