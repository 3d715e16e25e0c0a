import { barFromModel } from '../arms/new-column.ts';
import { replacer } from '../check/answers.ts';
import type { Value } from '../design/model.ts';
import { MAX_PEOPLE } from '../limits.ts';
import { IDENTITY_FIELDS, IDENTITY_LABELS, NO_IDENTITY } from '../participants/types.ts';
import type { ProjectCovariate } from '../projects/types.ts';
import { foldText, headingKey, quote } from '../tables/cells.ts';
import type { Findings } from '../tables/types.ts';
import { levelKeys } from '../tables/values/levels.ts';
import { formatCount, formatList, people } from '../wording.ts';
import { codeMaker } from './match.ts';
import type { MergedPool, NewCovariate } from './model-review.ts';
import { sharedEmailNotes } from './roster-notes.ts';
import type {
  CheckedPool,
  Incoming,
  IncomingColumn,
  PersonState,
  PersonWrite,
  StoredPerson,
} from './types.ts';

const NOBODY: PersonState = { ...NO_IDENTITY, covariates: '[]' };

export interface PersonChange extends PersonWrite {
  isSame: boolean;
  /** A covariate of someone who was there already gets another value. */
  isCorrected: boolean;
  describe(): string[];
}

export interface MergedPeople {
  /** One for each incoming person; null for someone who has been erased. */
  changes: (PersonChange | null)[];
  pool: MergedPool;
}

export function personWrites(changes: MergedPeople['changes']): PersonWrite[] {
  return changes.flatMap((change) =>
    !change || change.isSame ? [] : { code: change.code, before: change.before, after: change.after },
  );
}

/** An import only adds and overwrites: an empty cell, or a person left out, never clears what is stored. */
export function mergePeople(
  incoming: Incoming,
  matches: readonly (StoredPerson | null)[],
  snapshot: CheckedPool,
  findings: Findings,
): MergedPeople {
  const storedValues = new Map(
    snapshot.people.map((person) => [person, JSON.parse(person.covariates) as Value[]]),
  );
  const covariates = [...snapshot.covariates];
  const added: NewCovariate[] = [];
  const columns = incoming.columns.map((column) => {
    const known = covariates.length;
    const position = placeColumn(column, covariates, findings);
    if (position === known)
      added.push({ position, source: column.source, bar: barFromModel(column, matches, snapshot) });
    const stored = (): Value[] => [...storedValues.values()].map((values) => values[position] ?? null);
    return {
      position,
      mend: replacer(snapshot.rulings, covariates[position].name),
      values: column.type === 'category' ? inStoredSpelling(column.values, stored()) : column.values,
    };
  });
  const makeCode = codeMaker(
    [...snapshot.people, ...incoming.people].map(({ code }) => code ?? ''),
    incoming.people.length,
  );

  const emails = new Map<string, string>();
  const renamed: string[] = [];
  const mended = new Set<string>();
  const pool: string[] = [];
  const changes = incoming.people.map((person, at) => {
    const match = matches[at];
    if (match?.erased) return null;
    const before = match ?? NOBODY;
    const old = (match && storedValues.get(match)) ?? [];
    const values = covariates.map((_, position) => old[position] ?? null);
    const code = match?.code ?? person.code ?? makeCode();
    for (const { position, mend, values: given } of columns) {
      const value = mend(code, given[at]);
      if (value !== given[at]) mended.add(covariates[position].name);
      values[position] = value ?? values[position];
    }
    if (match) storedValues.delete(match);

    const after: PersonState = {
      name: person.name || before.name,
      email: person.email || before.email,
      phone: person.phone || before.phone,
      accountHolder: person.accountHolder || before.accountHolder,
      iban: person.iban || before.iban,
      covariates: JSON.stringify(values),
    };
    pool.push(codedValues(code, after));
    emails.set(code, after.email);
    if (before.name && foldText(before.name) !== foldText(after.name)) renamed.push(code);
    const isCorrected = match !== null && values.some((value, position) => value !== (old[position] ?? null));
    return {
      code,
      before: match,
      after,
      isCorrected,
      isSame:
        match !== null && !isCorrected && IDENTITY_FIELDS.every((field) => after[field] === before[field]),
      describe: () => differences([before, old], [after, values], covariates),
    };
  });

  for (const person of storedValues.keys()) pool.push(codedValues(person.code, person));
  if (incoming.people.some(({ code }, at) => code === null && !matches[at])) {
    findings.notes.push(
      'New people get codes (P001 and so on), since a code must not give away who someone is. Later files can match them by e-mail or name.',
    );
  }
  if (renamed.length > 0) {
    findings.notes.unshift(
      `${formatList(renamed, 5)} would get a different name. Check that the IDs mean the same people here as in this project.`,
    );
  }
  if (mended.size > 0) {
    findings.notes.push(
      `Your earlier answers to the roster check were applied to ${formatList([...mended].map(quote), 4)}.`,
    );
  }
  findings.notes.push(...sharedEmailNotes(emails, snapshot.people));
  if (pool.length > MAX_PEOPLE) {
    const message = `The project would have ${people(pool.length)}, and the limit is ${formatCount(MAX_PEOPLE)}.`;
    findings.problems.push({ message, place: {}, answers: [] });
  }
  const { products, rulings, inactive } = snapshot;
  const mayAddGaps = incoming.columns.length > 0 || matches.includes(null);
  return {
    changes,
    pool: { covariates, products, rulings, inactive, added, mayAddGaps, people: `[${pool.join()}]` },
  };
}

function codedValues(code: string, { covariates }: PersonState): string {
  return `[${JSON.stringify(code)},${covariates}]`;
}

/** The position of the covariate with the column's name, which is added if there is none. */
function placeColumn(
  { name, type, inModel }: IncomingColumn,
  covariates: ProjectCovariate[],
  findings: Findings,
): number {
  const position = covariates.findIndex((covariate) => headingKey(covariate.name) === headingKey(name));
  if (position < 0) return covariates.push({ name, type, inModel }) - 1;
  if (covariates[position].type !== type) {
    findings.problems.push({
      message: `${quote(name)} is a ${covariates[position].type} in this project, but would come in as a ${type}. Change its type or its name, here or under Covariates.`,
      place: { column: name },
      answers: [],
    });
  }
  return position;
}

function inStoredSpelling(values: readonly Value[], stored: readonly Value[]): Value[] {
  const [theirs, ours] = [values, stored].map((list) =>
    [...new Set(list)].filter((value) => value !== null).map(String),
  );
  const keyOf = levelKeys([...theirs, ...ours]);
  const spellings = new Map(ours.map((level) => [keyOf(level), level]));
  const respelled = new Map<Value, string>(
    theirs.map((level) => [level, ours.includes(level) ? level : (spellings.get(keyOf(level)) ?? level)]),
  );
  return values.map((value) => respelled.get(value) ?? null);
}

type Version = [state: PersonState, values: Value[]];

function differences(before: Version, after: Version, covariates: readonly ProjectCovariate[]): string[] {
  const fields = ([state, values]: Version): Value[] => [
    ...IDENTITY_FIELDS.map((field) => state[field] || null),
    ...covariates.map((_, position) => values[position] ?? null),
  ];
  const [was, is] = [before, after].map(fields);
  return [...Object.values(IDENTITY_LABELS), ...covariates.map(({ name }) => name)].flatMap((label, at) =>
    was[at] === is[at] ? [] : [`${label}: ${was[at] === null ? '' : `${was[at]} → `}${is[at]}`],
  );
}
