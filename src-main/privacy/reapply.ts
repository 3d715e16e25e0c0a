// Applies the list of erasures and stops to a copy of the data that is older than they are.
import { formatMoney } from '../../src-core/money.ts';
import { mark, type PrivacyRequest } from '../../src-core/privacy/requests.ts';
import { formatDate } from '../../src-core/wording.ts';
import { withdrawOpenBids } from '../bids/bids.ts';
import { addHistory } from '../history/history.ts';
import { getProject } from '../projects/projects.ts';
import { inTransaction, type Db } from '../sql/connection.ts';
import { dueRequests, missedByErasure, type DueRequest } from './due.ts';
import { eventText } from './events.ts';
import { setFlag } from './flags.ts';
import { noteLeftovers, takeLeftovers } from './leftovers.ts';
import { allEntries, findMatches, owedTo } from './matches.ts';
import { projectKeys, storeRequests } from './request-list.ts';
import { searchFor, type Find } from './search.ts';
import { dropStaleBytes, wipe } from './wipe.ts';

/** Blanks what is certain, and what the manager chose at the time. Notes the places that are left. */
export function eraseAgain(db: Db, due: readonly DueRequest[], requests: readonly PrivacyRequest[]): void {
  const people = due.map(({ person }) => person);
  const others = findMatches(allEntries(db), people);
  const finds = searchFor(db, people, others);
  const wasChosen = ({ text }: Find): boolean =>
    due.some(({ request }) => request.texts.includes(mark(request.salt, text)));
  const isBlanked = (find: Find): boolean =>
    find.verdict === 'sure' || (find.verdict === 'doubtful' && wasChosen(find));
  wipe(db, people, finds.filter(isBlanked));
  // An entry that had been removed before the erasure was never shown to the manager.
  const keys = projectKeys(db);
  const decided = new Set(requests.flatMap(({ kind, code }) => (kind === 'erased' ? code : [])));
  const unseen = others.flatMap(({ projectId, code }) =>
    decided.has(mark(keys.get(projectId) ?? '', code)) ? [] : { projectId, label: `The entry of ${code}` },
  );
  noteLeftovers(db, [...finds.filter((find) => !isBlanked(find)), ...unseen]);
}

function doubtText({ person: { code }, request: { kind, at }, doubt }: DueRequest): string {
  const asked = `${{ erased: 'to be erased', stopped: 'to stop', leftOut: 'to be left out' }[kind]} on ${formatDate(at)}`;
  if (doubt === 'project')
    return `Check ${code}: someone with the same name and address asked ${asked}, in another project.`;
  const who = doubt === 'code' ? 'who had this code' : 'with the same details and another code';
  return `Check ${code}: someone ${who} asked ${asked}. That may be another person, so nothing was changed.`;
}

/**
 * Gives what it wrote in the history. Only a restore, which shows this beforehand, erases someone from a study
 * that the erasure did not name: one that had been deleted by then, and owes them nothing. Doing it twice changes nothing.
 */
export function reapplyRequests(
  db: Db,
  requests: readonly PrivacyRequest[],
  restore?: { replaces: Db | null },
): { projectId: number; event: string }[] {
  const due = dueRequests(db, requests);
  const wasMissed = missedByErasure(restore?.replaces ?? null, db);
  const applied = due.filter((one) => one.doubt === null || (wasMissed(one) && owedTo(db, one.person) === 0));
  const erasures = applied.filter(({ request }) => request.kind === 'erased');
  const isNoted = db.prepare('SELECT 1 FROM history WHERE project_id = ? AND event = ?');
  const notes: { projectId: number; event: string }[] = [];
  const note = (projectId: number, event: string): void => {
    addHistory(db, projectId, event);
    notes.push({ projectId, event });
  };
  inTransaction(db, () => {
    for (const one of due) {
      const { person, request } = one;
      if (applied.includes(one)) {
        if (request.kind !== 'erased') setFlag(db, person, request.kind, request.isOn);
        note(person.projectId, eventText(person.code, request.kind, request.isOn, request.at));
      } else if (!isNoted.get(person.projectId, doubtText(one))) note(person.projectId, doubtText(one));
    }
    if (erasures.length > 0) eraseAgain(db, erasures, requests);
    for (const { person } of erasures) {
      const { projectId, code } = person;
      const owed = owedTo(db, person);
      if (owed > 0)
        note(
          projectId,
          `Check ${code}: erased, but these books still owe them ${formatMoney(owed, getProject(db, projectId).currency)}.`,
        );
    }
    const [firstProject] = projectKeys(db).keys();
    for (const { projectId, place } of takeLeftovers(db))
      note(projectId ?? firstProject, `Check ${place}: it may hold an erased detail, or part of a name.`);
    withdrawErasedBids(db);
    if (restore || applied.length > 0) storeRequests(db, requests);
  });
  if (erasures.length > 0) dropStaleBytes(db);
  return notes;
}

/** Also of those who were erased inside a backup, which leaves its auctions as they were. */
function withdrawErasedBids(db: Db): void {
  const erased = db.prepare<[], [number, string]>(
    `SELECT project_id, code FROM participant
     WHERE erased AND project_id IN (SELECT project_id FROM session WHERE status = 'open')`,
  );
  for (const [projectId, code] of erased.raw().all()) withdrawOpenBids(db, projectId, code);
}
