// Runs the roster check on a project, and carries out the answers to it.
import { describeRulings, rulingsFor } from '../../src-core/check/answers.ts';
import { reviewProject } from '../../src-core/check/review.ts';
import type { CheckAnswer, GivenAnswer, RosterReview } from '../../src-core/check/types.ts';
import type { Value } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import { formatList } from '../../src-core/wording.ts';
import { addHistory } from '../history/history.ts';
import { getProject } from '../projects/projects.ts';
import type { Context } from '../service/context.ts';
import { inTransaction, scalar, type Db } from '../sql/connection.ts';
import { tableMemo } from '../sql/memo.ts';
import { positionOf } from './covariates.ts';
import { listParticipants, participantReader, saveParticipants } from './participants.ts';
import { addRulings, forgetAnswer, listRulings, rulingsByAnswer } from './rulings.ts';

/** SQL that is true of someone whom no auction would take, and so the check does not look at. */
export const IS_INACTIVE = '(stopped OR left_out)';

/** Below this many characters of values, starting a worker takes longer than the check. */
const WORTH_A_WORKER = 100_000;

/** Most writes, such as a bid, change nothing that the check reads. A review that is stopped leaves its slot empty. */
const reviewSlot = tableMemo<{ review?: RosterReview }>('participant');

export async function reviewRoster({ db, runJob }: Context, projectId: number): Promise<RosterReview> {
  const { covariates, products } = getProject(db, projectId);
  const model = { covariates, products, rulings: listRulings(db, projectId) };
  const slot = reviewSlot(db, JSON.stringify([projectId, model]), () => ({}));
  if (slot.review) return slot.review;
  const people = scalar<string>(
    db,
    `SELECT '[' || coalesce(group_concat('[' || json_quote(code) || ',' || covariates || ']'), '') || ']'
     FROM (SELECT code, covariates FROM participant WHERE project_id = ? AND NOT ${IS_INACTIVE} ORDER BY code)`,
    projectId,
  );
  const input = { model, people };
  slot.review = people.length < WORTH_A_WORKER ? reviewProject(input) : await runJob('reviewRoster', input);
  return slot.review;
}

/** Newest first. */
export function givenAnswers(db: Db, projectId: number): GivenAnswer[] {
  return [...rulingsByAnswer(db, projectId)]
    .reverse()
    .map(([number, rulings]) => ({ number, summary: describeRulings(rulings) }));
}

export function answerFinding(db: Db, projectId: number, answer: CheckAnswer): GivenAnswer {
  return inTransaction(db, () => {
    const project = getProject(db, projectId);
    const position = positionOf(project, answer.covariate);
    const stored = new Map(
      listParticipants(db, projectId).map(({ code, values }) => [code, values[position]]),
    );
    const rulings = rulingsFor(answer, project.covariates[position], stored);
    const changes = rulings.flatMap(({ code, value, replacement = null }) =>
      code === null ? [] : [{ code, from: value, to: replacement }],
    );
    const changed = changeValues(db, projectId, position, changes);
    const outcome = changed.length > 0 ? `changed for ${formatList(changed, 10)}` : 'accepted as it is';
    addHistory(db, projectId, `Roster check: “${answer.covariate}” ${outcome}.`);
    return { number: addRulings(db, projectId, rulings), summary: describeRulings(rulings) };
  });
}

/** Puts back what the answer changed, except where the value has been edited since. */
export function takeBackAnswer(db: Db, projectId: number, number: number): void {
  inTransaction(db, () => {
    const rulings = rulingsByAnswer(db, projectId).get(number);
    if (!rulings) throw new InputError('That answer has already been taken back.');
    const [{ covariate }] = rulings;
    const changes = rulings.flatMap(({ code, value, replacement = null }) =>
      code === null ? [] : [{ code, from: replacement, to: value }],
    );
    const changed = changeValues(db, projectId, positionOf(getProject(db, projectId), covariate), changes);
    forgetAnswer(db, projectId, number);
    const restored = changed.length > 0 ? `, and the value put back for ${formatList(changed, 10)}` : '';
    addHistory(db, projectId, `Roster check: an answer on “${covariate}” taken back${restored}.`);
  });
}

/** Gives the codes of those whose value was `from`, and so has changed. */
function changeValues(
  db: Db,
  projectId: number,
  position: number,
  changes: readonly { code: string; from: Value; to: Value }[],
): string[] {
  const find = participantReader(db, projectId);
  const people = changes.flatMap(({ code, from, to }) => {
    const person = find(code);
    return person.values[position] === from ? [{ ...person, values: person.values.with(position, to) }] : [];
  });
  saveParticipants(db, projectId, people);
  return people.map(({ code }) => code);
}
