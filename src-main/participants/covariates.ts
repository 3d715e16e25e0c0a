import { rosterColumns } from '../../src-core/auctions/quotas/quota.ts';
import { productName, type CovariateType, type Product, type Value } from '../../src-core/design/model.ts';
import { parseTypedNumber } from '../../src-core/design/typed-value.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Project, ProjectCovariate } from '../../src-core/projects/types.ts';
import { formatList } from '../../src-core/wording.ts';
import { listAuctions } from '../auctions/auctions.ts';
import { loadFrozenOpening } from '../auctions/openings.ts';
import { renameQuotaColumn } from '../auctions/quota-renames.ts';
import { addHistory } from '../history/history.ts';
import { getProject } from '../projects/projects.ts';
import { inTransaction, type Db } from '../sql/connection.ts';
import { inStage } from '../sql/pace.ts';
import { listParticipants, saveParticipants } from './participants.ts';
import { keepRulingsOf, renameRulings } from './rulings.ts';

/** Replaces the list, and drops the squares, interactions and answers to the check that it can no longer support. */
export function writeCovariates(
  db: Db,
  projectId: number,
  covariates: readonly ProjectCovariate[],
  products: readonly Product[] = getProject(db, projectId).products,
): void {
  const insert = db.prepare(
    'INSERT INTO covariate (project_id, position, name, type, in_model) VALUES (?, ?, ?, ?, ?)',
  );
  inTransaction(db, () => {
    db.prepare('DELETE FROM covariate WHERE project_id = ?').run(projectId);
    covariates.forEach(({ name, type, inModel }, position) => {
      if (covariates.findIndex((other) => other.name.toLowerCase() === name.toLowerCase()) < position) {
        throw new InputError(`There is already a covariate called “${name}”.`, { field: 'name' });
      }
      insert.run(projectId, position, name, type, Number(inModel));
    });
    keepRulingsOf(
      db,
      projectId,
      covariates.map(({ name }) => name),
    );
    const kept = products.filter((product) => isSupported(product, covariates));
    db.prepare('UPDATE project SET products = ? WHERE id = ?').run(JSON.stringify(kept), projectId);
  });
}

function isSupported([first, second]: Product, covariates: readonly ProjectCovariate[]): boolean {
  const typeOf = (wanted: string): CovariateType | undefined =>
    covariates.find(({ name, inModel }) => inModel && name === wanted)?.type;
  return first === second ? typeOf(first) === 'number' : Boolean(typeOf(first) && typeOf(second));
}

export function positionOf(project: Project, name: string): number {
  const position = project.covariates.findIndex((covariate) => covariate.name === name);
  if (position < 0) throw new InputError(`There is no covariate called “${name}”.`);
  return position;
}

/** An open auction finds its columns in the pool by name and type, to enrol people and correct their values. */
function checkNotInOpenAuction(db: Db, projectId: number, name: string, step: string): void {
  const user = listAuctions(db, projectId).find(({ number: auction, status }) => {
    if (status !== 'open') return false;
    const { model, rules } = loadFrozenOpening(db, { projectId, auction });
    return rosterColumns(model, rules.quotas).includes(name);
  });
  if (user)
    throw new InputError(
      `${user.title} is open for bids and uses “${name}”, which cannot be ${step} until it closes.`,
    );
}

/** Lets `edit` change the project's covariates and products in place, then stores them with its event. */
function editModel(db: Db, projectId: number, edit: (project: Project) => string): void {
  inTransaction(db, () => {
    const project = getProject(db, projectId);
    const event = edit(project);
    writeCovariates(db, projectId, project.covariates, project.products);
    addHistory(db, projectId, event);
  });
}

export function addCovariate(db: Db, projectId: number, name: string, type: CovariateType): void {
  editModel(db, projectId, ({ covariates }) => {
    covariates.push({ name, type, inModel: true });
    return `Covariate “${name}” added.`;
  });
}

export function renameCovariate(db: Db, projectId: number, name: string, newName: string): void {
  checkNotInOpenAuction(db, projectId, name, 'renamed');
  const renamed = (factor: string): string => (factor === name ? newName : factor);
  editModel(db, projectId, (project) => {
    project.covariates[positionOf(project, name)].name = newName;
    renameRulings(db, projectId, name, newName);
    renameQuotaColumn(db, projectId, name, newName);
    project.products = project.products.map(([first, second]) => [renamed(first), renamed(second)]);
    return `Covariate “${name}” renamed to “${newName}”.`;
  });
}

export function setCovariateInModel(db: Db, projectId: number, name: string, inModel: boolean): void {
  editModel(db, projectId, (project) => {
    project.covariates[positionOf(project, name)].inModel = inModel;
    return `Covariate “${name}” ${inModel ? 'put in' : 'taken out of'} the model.`;
  });
}

export function setCovariateType(db: Db, projectId: number, name: string, type: CovariateType): void {
  checkNotInOpenAuction(db, projectId, name, 'retyped');
  editModel(db, projectId, (project) => {
    const position = positionOf(project, name);
    // The answers to the check were about values of the other type.
    if (project.covariates[position].type !== type)
      keepRulingsOf(
        db,
        projectId,
        project.covariates.toSpliced(position, 1).map((other) => other.name),
      );
    project.covariates[position].type = type;
    const participants = inStage(0, 0.5, () => listParticipants(db, projectId));
    for (const { code, values } of participants)
      values[position] = convert(values[position], type, name, code);
    inStage(0.5, 1, () => saveParticipants(db, projectId, participants));
    return `Covariate “${name}” made a ${type}.`;
  });
}

function convert(value: Value, type: CovariateType, name: string, code: string): Value {
  if (value === null) return null;
  if (type === 'category') return String(value);
  try {
    return parseTypedNumber(String(value));
  } catch {
    throw new InputError(`“${name}” cannot become a number while ${code} has “${value}” in it.`);
  }
}

export function removeCovariate(db: Db, projectId: number, name: string): void {
  checkNotInOpenAuction(db, projectId, name, 'deleted');
  editModel(db, projectId, (project) => {
    const position = positionOf(project, name);
    project.covariates.splice(position, 1);
    db.prepare('UPDATE participant SET covariates = json_remove(covariates, ?) WHERE project_id = ?').run(
      `$[${position}]`,
      projectId,
    );
    return `Covariate “${name}” deleted.`;
  });
}

export function setProducts(db: Db, projectId: number, products: Product[]): void {
  editModel(db, projectId, (project) => {
    const keys = products.map((product) => JSON.stringify(product.toSorted()));
    products.forEach((product, index) => {
      if (keys.indexOf(keys[index]) < index) {
        throw new InputError(`${productName(product)} is already in the model.`);
      }
      if (!isSupported(product, project.covariates)) {
        throw new InputError(
          `${productName(product)} cannot be added: both covariates must be in the model, and only numbers can be squared.`,
        );
      }
    });
    project.products = products;
    return `Squares and interactions set to ${formatList(products.map(productName)) || 'none'}.`;
  });
}

export function covariateLevels(db: Db, projectId: number, name: string): string[] {
  return db
    .prepare<[number], string>(
      `SELECT DISTINCT CAST(covariates ->> ${positionOf(getProject(db, projectId), name)} AS TEXT) AS level
       FROM participant WHERE project_id = ? AND level IS NOT NULL ORDER BY level LIMIT 1000`,
    )
    .pluck()
    .all(projectId);
}
