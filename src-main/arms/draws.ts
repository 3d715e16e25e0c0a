// Draws arms for those who wait for one, and keeps what it takes to repeat the draw.
import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { drawArms, type Draw, type DrawInput } from '../../src-core/arms/draw.ts';
import { awaitsArm, countsInArm } from '../../src-core/arms/members.ts';
import { drawMethod } from '../../src-core/arms/methods.ts';
import { checkArmNames } from '../../src-core/arms/names.ts';
import type { StoredDraw } from '../../src-core/arms/repeat.ts';
import type { Covariate, Value } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Project } from '../../src-core/projects/types.ts';
import { formatList, people } from '../../src-core/wording.ts';
import { addHistory } from '../history/history.ts';
import { positionOf } from '../participants/covariates.ts';
import { getProject } from '../projects/projects.ts';
import type { Context } from '../service/context.ts';
import { inTransaction, type Db } from '../sql/connection.ts';
import { armNames, listAllocations, listArms } from './arms.ts';
import { addAllocation, ensureArms, setControl } from './edits.ts';
import { listMembers } from './members.ts';

interface Request {
  projectId: number;
  names?: string[];
  covariates?: string[];
}

interface Prepared {
  names: string[];
  input: Omit<DrawInput, 'seed'> & { earlier: Map<string, number> };
  /** How many of the newcomers have an outcome already. */
  measured: number;
}

/** Those of the last draw while they all exist, and otherwise the model's. */
export function usualCovariates(db: Db, { id, covariates }: Project): string[] {
  const last = listAllocations(db, id)
    .findLast(({ seed }) => seed !== null)
    ?.covariates.map(({ name }) => name);
  if (last?.every((name) => covariates.some((covariate) => covariate.name === name))) return last;
  return covariates.filter(({ inModel }) => inModel).map(({ name }) => name);
}

function prepare(db: Db, request: Request): Prepared {
  const project = getProject(db, request.projectId);
  const members = listMembers(db, project.id);
  const arms = listArms(db, project.id).sort((a, b) => a.number - b.number);
  const waiting = members.filter(awaitsArm);
  if (waiting.length === 0) {
    throw new InputError(
      arms.length > 0
        ? 'Everyone who holds a place has an arm already.'
        : 'Nobody holds a place yet. Arms are drawn once an auction has selected people.',
    );
  }
  const names = arms.length > 0 ? arms.map(({ name }) => name) : (request.names ?? []);
  if (request.names && !isDeepStrictEqual(request.names.toSorted(), names.toSorted()))
    throw new InputError(`This study has its arms already: ${formatList(armNames(db, project.id))}.`);
  checkArmNames(names);
  const wanted = new Set(request.covariates ?? usualCovariates(db, project));
  const positions = [...wanted].map((name) => positionOf(project, name));
  const covariates = positions.map((at) => ({
    name: project.covariates[at].name,
    type: project.covariates[at].type,
  }));
  const earlier = members.filter(countsInArm);
  return {
    names,
    measured: waiting.filter(({ hasOutcome }) => hasOutcome).length,
    input: {
      arms: names.length,
      model: { covariates, products: [], raw: false },
      people: [...earlier, ...waiting].map(({ code, values }) => ({
        id: code,
        values: positions.map((at) => values[at]),
      })),
      earlier: new Map(
        earlier.map(({ code, arm }) => [code, arms.findIndex(({ number }) => number === arm)]),
      ),
    },
  };
}

function store(db: Db, projectId: number, prepared: Prepared, seed: string, { drawn, share }: Draw): void {
  const { names, input, measured } = prepared;
  const { covariates } = input.model;
  const isFirst = listArms(db, projectId).length === 0;
  const known = ensureArms(db, projectId, names);
  const arms = names.flatMap((name) => known.get(name) ?? []);
  if (isFirst) setControl(db, projectId, names[0]);
  const given = [...drawn].map(([code, arm]) => [code, arms[arm]] as const);
  const allocation = addAllocation(db, projectId, given, { seed, arms, covariates, share });
  const freeze = db.prepare(
    'INSERT INTO draw_person (project_id, code, allocation, earlier_arm, covariates) VALUES (?, ?, ?, ?, ?)',
  );
  for (const { id, values } of input.people)
    freeze.run(projectId, id, allocation, input.earlier.get(id) ?? null, JSON.stringify(values));
  const event = isFirst
    ? `Arms ${formatList(names.map((name) => `“${name}”`))} drawn for ${people(drawn.size)}, ${drawMethod({ covariates, share })}`
    : `Arms drawn for ${formatList([...drawn.keys()], 10)}, filling the smaller arms first`;
  const late = measured > 0 ? ` ${people(measured)} already had an outcome.` : '';
  addHistory(db, projectId, `${event}. Seed ${seed}.${late}`);
}

/** Nobody chooses the seed, and nobody sees the result before it is stored. Gives how many got an arm. */
export async function drawWaiting(request: Request, context: Context): Promise<number> {
  const prepared = prepare(context.db, request);
  const seed = randomBytes(8).toString('hex');
  const draw = await context.runJob('drawArms', { ...prepared.input, seed });
  const { db } = context;
  inTransaction(db, () => {
    if (!isDeepStrictEqual(prepare(db, request), prepared))
      throw new InputError('The people changed during the draw, so nothing was stored. Draw again.');
    store(db, request.projectId, prepared, seed, draw);
  });
  return draw.drawn.size;
}

/** For the example study, which must come out the same for everyone. */
export function drawWithSeed(db: Db, request: Request, seed: string): void {
  const prepared = prepare(db, request);
  store(db, request.projectId, prepared, seed, drawArms({ ...prepared.input, seed }));
}

export function loadDraw(db: Db, projectId: number, allocation: number): StoredDraw {
  const draw = db
    .prepare<[number, number], Record<'seed' | 'arms' | 'covariates', string>>(
      `SELECT seed, arms, covariates FROM allocation
       WHERE project_id = ? AND number = ? AND seed IS NOT NULL AND NOT discarded`,
    )
    .get(projectId, allocation);
  if (!draw) throw new InputError('This draw no longer exists.');
  const numbers = JSON.parse(draw.arms) as number[];
  const nameOf = new Map(listArms(db, projectId).map(({ number, name }) => [number, name]));
  const rows = db
    .prepare<[number, number], { code: string; earlier: number | null; arm: number; covariates: string }>(
      `SELECT code, earlier_arm AS earlier, arm, covariates FROM draw_person JOIN arm_member USING (project_id, code)
       WHERE project_id = ? AND draw_person.allocation = ? ORDER BY code`,
    )
    .all(projectId, allocation);
  return {
    seed: draw.seed,
    arms: numbers.map((number) => nameOf.get(number) ?? ''),
    covariates: JSON.parse(draw.covariates) as Covariate[],
    people: rows.map(({ code, earlier, arm, covariates }) => ({
      id: code,
      values: JSON.parse(covariates) as Value[],
      arm: earlier ?? numbers.indexOf(arm),
      isEarlier: earlier !== null,
    })),
  };
}
