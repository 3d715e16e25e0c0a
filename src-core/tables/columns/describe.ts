// Settles each column's name, type and role, from the guesses and the user's choices.
import { headingKey, textOf, type ColumnCells } from '../cells.ts';
import { SOURCES } from '../rows/sources.ts';
import type {
  Choices,
  Column,
  ColumnReason,
  Heading,
  KnownCovariate,
  Purpose,
  Role,
  Table,
} from '../types.ts';
import { optionsStoredAs } from '../values/check-all.ts';
import type { MissingWords } from '../values/missing.ts';
import { findNotation } from '../values/notations.ts';
import { scanColumns, type NumberScan } from '../values/scan.ts';
import { guessRole, guessType, type Profile } from './roles.ts';

const SAMPLE_SIZE = 8;

export interface FoundColumn {
  heading: Heading;
  cells: ColumnCells;
  missing: MissingWords;
  /** The role that is not left to a guess. */
  settled: Role | undefined;
  /** It says who takes part, and has been used for that. */
  isStatus: boolean;
}

export interface Described {
  profile: Profile;
  column: Column;
}

export function describeColumns(
  found: readonly FoundColumn[],
  table: Table,
  choices: Choices,
  purpose: Purpose,
): Described[] {
  const scans = scanColumns(
    found.map(({ cells, missing, settled }) => ({
      cells: settled === 'id' || settled === 'ignored' ? [] : cells.cells,
      extraMissing: missing.extra,
    })),
  );
  return found.map((column, at) => describeColumn(column, scans[at], table, choices, purpose));
}

function describeColumn(
  found: FoundColumn,
  scan: NumberScan,
  table: Table,
  choices: Choices,
  purpose: Purpose,
): Described {
  const { heading, cells, missing, settled } = found;
  const choice = choices.columns?.[heading.index] ?? {};
  const asWritten: Profile = { heading, column: cells, scan };
  const plainType = guessType(asWritten);
  const isAge =
    (choice.type ?? plainType) === 'birth-date' &&
    !table.headings.some(({ name }) => headingKey(name) === 'age');
  const name = choice.name?.trim() || (isAge ? 'age' : defaultName(heading, table, purpose));
  const known = purpose.known?.find((covariate) => headingKey(covariate.name) === headingKey(name));

  const isOutcome = settled === 'outcome' || (!settled && purpose.guess.includes('outcome'));
  const mayBeValues = !settled || settled === 'covariate' || settled === 'outcome';
  const storedOptions = known ? [] : optionsStoredAs(name, purpose.known ?? []);
  const storedOutcome = purpose.outcomes?.find((outcome) => headingKey(outcome.name) === headingKey(name));
  const notation = mayBeValues
    ? findNotation(asWritten, { table, choice, known, storedOptions, isOutcome, storedOutcome })
    : null;
  const profile = notation
    ? {
        heading,
        column: { ...cells, cells: notation.cells },
        scan: scanColumns([{ cells: notation.cells, extraMissing: missing.extra }])[0],
        notation,
      }
    : asWritten;
  const guessed = notation?.type ?? plainType;
  const type = choice.type ?? (guessed === 'birth-date' ? guessed : (known?.type ?? guessed));
  const guess = found.isStatus
    ? ({ role: 'ignored', reason: 'status' } as const)
    : guessRole(profile, type, table);
  const { role, reason } = settled
    ? { role: settled, reason: null }
    : forPurpose(guess, type === 'number', known, purpose);

  const column: Column = {
    ...heading,
    role,
    type: role === 'bid' || role === 'outcome' ? 'number' : type,
    target: known?.name ?? name,
    reason,
    decimal: null,
    dateOrder: null,
    sample: cells.cells.slice(0, SAMPLE_SIZE).map(textOf),
    values: [],
  };
  return { profile: role === 'covariate' || role === 'outcome' ? profile : asWritten, column };
}

interface Use {
  role: Role;
  reason: ColumnReason | null;
}

/** An outcome may well be an amount of money or a time taken. */
const MAY_BE_OUTCOME: (ColumnReason | null)[] = ['maybe-price', 'about-response'];

function forPurpose(
  { role, reason }: Use,
  isNumber: boolean,
  known: KnownCovariate | undefined,
  { guess, knownOnly }: Purpose,
): Use {
  const wantsOutcomes = guess.includes('outcome');
  if (wantsOutcomes && MAY_BE_OUTCOME.includes(reason)) [role, reason] = ['covariate', null];
  if (wantsOutcomes && role === 'covariate') {
    if (known) reason = 'known-covariate';
    else if (isNumber) role = 'outcome';
    else reason = 'not-numbers';
  } else if (known && reason !== 'about-bids') [role, reason] = ['covariate', null];
  else if (knownOnly && role === 'covariate') [role, reason] = ['ignored', 'unknown-covariate'];
  return { role: guess.includes(role) ? role : 'ignored', reason };
}

function defaultName(
  { name, label }: Heading,
  { headings, source }: Table,
  { preferLabels, known }: Purpose,
): string {
  const isCode = /^Q\d|^[A-Z]{2}\d\d/.test(name) || (source !== null && SOURCES[source].prefix?.test(name));
  if (!preferLabels || !isCode || label === '' || label.length > 40) return name;
  const isTaken =
    headings.filter((other) => [other.name, other.label].map(headingKey).includes(headingKey(label))).length >
    1;
  return isTaken || known?.some((covariate) => covariate.name === name) ? name : label;
}
