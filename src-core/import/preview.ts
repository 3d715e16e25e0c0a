// Compares a file with what a project holds, and proposes what to store.
import { evenSample } from '../check/spread.ts';
import type { Value } from '../design/model.ts';
import { IDENTITY_FIELDS } from '../participants/types.ts';
import type { ProjectCovariate } from '../projects/types.ts';
import { textOf } from '../tables/cells.ts';
import { mergeChoices } from '../tables/choices.ts';
import { keyCandidates } from '../tables/columns/roles.ts';
import { readGrid } from '../tables/formats/grid.ts';
import { readPeople } from '../tables/read.ts';
import { findTable } from '../tables/rows/table.ts';
import type { Choices, Findings, KnownCovariate, Purpose, Reading, Table } from '../tables/types.ts';
import { yesOrNo } from '../tables/values/levels.ts';
import { columnsToChooseFrom } from './column-choice.ts';
import { addLine, emptyList } from './comparison.ts';
import { countPlan } from './counts.ts';
import { incomingFrom } from './incoming.ts';
import { matchPeople } from './match.ts';
import { mergeBids } from './merge-bids.ts';
import { mergeOutcomes } from './merge-outcomes.ts';
import { mergeRoster } from './merge-roster.ts';
import { withReview, type Reviewed } from './proposal.ts';
import { readAnswers } from './read-answers.ts';
import { withoutReturning } from './returning.ts';
import { optOutNotes } from './roster-notes.ts';
import type { FilePreview, ImportPreview, Incoming, Snapshot, StoredPerson } from './types.ts';

export interface FileImport {
  bytes: Uint8Array;
  choices: Choices;
  snapshot: Snapshot;
  today: string;
}

export interface ProjectCopy {
  covariates: ProjectCovariate[];
  people: StoredPerson[];
  /** Why someone is not copied, by code. */
  leftOut: Map<string, string>;
  choices: Choices;
  snapshot: Snapshot;
}

const PURPOSES: Record<Snapshot['kind'], Pick<Purpose, 'guess' | 'require' | 'knownOnly'>> = {
  roster: { guess: [...IDENTITY_FIELDS, 'bid', 'covariate'] },
  bids: { guess: [...IDENTITY_FIELDS, 'bid', 'covariate'], require: 'bid', knownOnly: true },
  outcomes: { guess: ['name', 'email', 'outcome'], require: 'outcome' },
};

const KNOWN_SAMPLE = 1000;

export async function proposeImport({ bytes, choices, snapshot, today }: FileImport): Promise<Reviewed> {
  const { kind, currency, covariates } = snapshot;
  const table = findTable(await readGrid(bytes, choices), choices);
  const purpose = {
    ...PURPOSES[kind],
    currency,
    today,
    known: knownCovariates(snapshot),
    outcomes: snapshot.kind === 'outcomes' ? snapshot.outcomes : [],
    mayNumberRows: true,
    preferLabels: true,
  };
  const read = (cells: Table, chosen: Choices): Reading => readByIdOrEmail(cells, chosen, purpose);
  const { reading, toCheck } =
    snapshot.kind === 'bids'
      ? readAnswers(table, { choices, snapshot, today }, read)
      : { reading: read(table, choices), toCheck: [] };
  // What is wrong with the cells means little until the table itself is settled.
  const { problems } = table.problems.length > 0 ? table : reading;
  const findings = { problems: [...problems], notes: [...reading.notes] };
  const leftOut = emptyList();
  for (const { row, id, reason, canKeep } of reading.leftOut) {
    addLine(leftOut, row, id ?? '', () => reason[0].toUpperCase() + reason.slice(1), canKeep);
  }
  if (snapshot.kind === 'roster')
    findings.notes.unshift(...optOutNotes(reading.leftOut, snapshot.people, snapshot.inactive));
  const file = describeFile(table, reading, columnsToChooseFrom(reading, covariates, choices));
  if (findings.problems.length > 0) {
    const preview = { ...findings, file, leftOut, toCheck, doubts: [], steps: [], comparison: null };
    return { groundwork: { preview, plan: null, pool: null }, review: null };
  }
  return propose(incomingFrom(reading, findings), snapshot, choices, findings, { file, leftOut, toCheck });
}

function knownCovariates({ covariates, people }: Snapshot): KnownCovariate[] {
  const sample = evenSample(people, KNOWN_SAMPLE).map((person) => JSON.parse(person.covariates) as Value[]);
  return covariates.map((covariate, at) => ({
    ...covariate,
    isYesNo: sample.every((values) => yesOrNo(String(values[at] ?? 'no')) !== null),
  }));
}

/** Bids stay behind: they were made for another study. */
export function proposeCopy(copy: ProjectCopy): Reviewed {
  const leftOut = emptyList();
  for (const [code, reason] of copy.leftOut) addLine(leftOut, null, code, () => reason);
  const people = copy.people.filter(({ code }) => !copy.leftOut.has(code));
  const values = people.map(({ covariates }) => JSON.parse(covariates) as Value[]);
  const incoming = {
    people: people.map(({ code, name, email, phone, accountHolder, iban }) => ({
      row: null,
      code,
      name,
      email,
      phone,
      accountHolder,
      iban,
      bid: null,
    })),
    columns: copy.covariates.map((covariate, at) => ({
      ...covariate,
      values: values.map((own) => own[at] ?? null),
    })),
  };
  return propose(
    incoming,
    copy.snapshot,
    copy.choices,
    { problems: [], notes: [] },
    { file: null, leftOut, toCheck: [] },
  );
}

function propose(
  everyone: Incoming,
  snapshot: Snapshot,
  choices: Choices,
  findings: Findings,
  origin: Pick<ImportPreview, 'file' | 'leftOut' | 'toCheck'>,
): Reviewed {
  const incoming = withoutReturning(everyone, snapshot, choices, findings, origin.leftOut);
  const matches = matchPeople(incoming.people, snapshot.people, choices, findings);
  const {
    plan,
    comparison,
    pool = null,
    toCheck = [],
    bidsGo,
  } = snapshot.kind === 'bids'
    ? mergeBids(incoming, matches, snapshot, choices, findings)
    : snapshot.kind === 'outcomes'
      ? mergeOutcomes(incoming, matches, snapshot)
      : mergeRoster(incoming, matches, snapshot, findings);
  const preview = {
    ...findings,
    ...origin,
    file: origin.file && {
      ...origin.file,
      barred: pool?.added.flatMap(({ bar, source }) => (bar ? (source ?? []) : [])) ?? [],
    },
    toCheck: [...origin.toCheck, ...toCheck].sort((a, b) => a.row - b.row),
    bidsGo,
    steps: countPlan(plan, comparison).map(({ toDo }) => toDo),
    doubts: [],
    comparison,
  };
  const hasChanges = comparison.added.total + comparison.changed.total > 0;
  return withReview({ preview, plan: hasChanges ? plan : null, pool }, choices);
}

/** In a file with no IDs, a column that has everyone's e-mail address serves as well. */
function readByIdOrEmail(table: Table, choices: Choices, purpose: Purpose): Reading {
  const reading = readPeople(table, choices, purpose);
  if (choices.numberRows || keyCandidates(table, 'id', choices).length > 0) return reading;
  const emails = reading.columns.find(({ role, values }) => role === 'email' && !values.includes(null));
  if (!emails) return reading;
  return readPeople(table, mergeChoices(choices, { columns: { [emails.index]: { role: 'id' } } }), purpose);
}

function describeFile(table: Table, reading: Reading, toChooseFrom: number[]): FilePreview {
  const { dialect, source, headerRow, marksUnfinished, guesses, ids, columns } = reading;
  const topRows = table.rows.slice(0, Math.max(30, headerRow)).map((cells, at) => {
    const texts = cells.slice(0, 12).map(textOf).filter(Boolean);
    return { row: at + 1, text: texts.join(', ').slice(0, 50) };
  });
  return {
    dialect,
    source,
    headerRow,
    marksUnfinished,
    guesses,
    toChooseFrom,
    barred: [],
    people: ids.length,
    columns: columns.map(({ values, ...column }) => ({
      ...column,
      parts: undefined,
      missing: values.filter((value) => value === null).length,
    })),
    topRows: topRows.filter(({ row, text }) => text !== '' || row === headerRow),
  };
}
