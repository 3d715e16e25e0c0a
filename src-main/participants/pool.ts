import type { Page, PageQuery } from '../../src-core/api/define.ts';
import type { PoolView } from '../../src-core/api/participants.ts';
import type { Model, Person, Value } from '../../src-core/design/model.ts';
import type { Participant, PoolSummary } from '../../src-core/participants/types.ts';
import type { Project } from '../../src-core/projects/types.ts';
import { getProject } from '../projects/projects.ts';
import { parsedScalar, type Db } from '../sql/connection.ts';
import { tableMemo } from '../sql/memo.ts';
import { readPage } from '../sql/paging.ts';
import { participantReader } from './participants.ts';

/** A participant without their identity, whose values are those of the model's covariates alone. */
export type PoolMember = Person & Pick<Participant, 'stopped' | 'leftOut'>;

function modelPositions({ covariates }: Project): number[] {
  return covariates.flatMap(({ inModel }, position) => (inModel ? [position] : []));
}

function readPool(db: Db, projectId: number, positions: readonly number[]): PoolMember[] {
  const rows = parsedScalar<[string, number, number, Value[]][]>(
    db,
    `SELECT '[' || coalesce(group_concat('[' || json_quote(code) || ',' || stopped || ',' || left_out || ',' || covariates || ']'), '') || ']'
     FROM (SELECT * FROM participant WHERE project_id = ? ORDER BY code)`,
    projectId,
  );
  const isLeading = positions.every((position, at) => position === at);
  return rows.map(([id, stopped, leftOut, values]) => ({
    id,
    values:
      isLeading && values.length === positions.length
        ? values
        : positions.map((position) => values[position] ?? null),
    stopped: stopped === 1,
    leftOut: leftOut === 1,
  }));
}

const keptPool = tableMemo<readonly PoolMember[]>('participant');

/** Everyone in the project, by code, with their values of the covariates at these positions. */
export function poolWith(db: Db, projectId: number, positions: readonly number[]): readonly PoolMember[] {
  return keptPool(db, `${projectId} ${positions.join()}`, () => readPool(db, projectId, positions));
}

/** The project's model, and everyone in it, stopped and incomplete people included. */
export function loadPool(db: Db, projectId: number): { model: Model; pool: readonly PoolMember[] } {
  const project = getProject(db, projectId);
  const covariates = project.covariates
    .filter(({ inModel }) => inModel)
    .map(({ name, type }) => ({ name, type }));
  return {
    model: { covariates, products: project.products, raw: false },
    pool: poolWith(db, projectId, modelPositions(project)),
  };
}

/** SQL that is true of a participant who lacks a covariate of the model. */
function isIncompleteSql(project: Project): string {
  const positions = modelPositions(project);
  if (positions.length === 0) return '0';
  const missing = positions.map((position) => `covariates ->> ${position} IS NULL`).join(' OR ');
  // The first test spares the others for the many rows that have no gap at all.
  return `((instr(covariates, 'null') OR json_array_length(covariates) < ${project.covariates.length}) AND (${missing}))`;
}

export function poolSummary(db: Db, projectId: number): PoolSummary {
  return db
    .prepare(
      `SELECT count(*) AS total, count(*) FILTER (WHERE stopped) AS stopped,
         count(*) FILTER (WHERE ${isIncompleteSql(getProject(db, projectId))}) AS incomplete
       FROM participant WHERE project_id = ?`,
    )
    .get(projectId) as PoolSummary;
}

export function poolPage(db: Db, projectId: number, view: PoolView, query: PageQuery): Page<Participant> {
  const project = getProject(db, projectId);
  const views = {
    all: '1',
    incomplete: isIncompleteSql(project),
    stopped: 'stopped',
  };
  const covariates = project.covariates.map((_, position) => `covariates ->> ${position}`);
  return readPage(
    db,
    {
      key: 'code',
      from: `participant WHERE project_id = @projectId AND ${views[view]}`,
      parameters: { projectId },
      searched: [
        'code',
        'name',
        'email',
        ...covariates.filter((_, at) => project.covariates[at].type === 'category'),
      ],
      sorts: {
        ...Object.fromEntries(covariates.entries()),
        code: 'code',
        name: "nullif(name, '') COLLATE NOCASE",
        email: "nullif(email, '') COLLATE NOCASE",
      },
      defaultOrder: 'code',
      load: participantReader(db, projectId),
    },
    query,
  );
}
