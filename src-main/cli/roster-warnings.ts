// What the command says on standard error about a roster that it could read.
import { isColumnFault } from '../../src-core/check/findings.ts';
import type { Finding } from '../../src-core/check/types.ts';
import { headingKey, quote } from '../../src-core/tables/cells.ts';
import { COLUMN_REASONS, type Column, type Reading } from '../../src-core/tables/types.ts';
import { inColumn } from '../../src-core/tables/values/missing.ts';
import { formatList } from '../../src-core/wording.ts';
import { adviceFor, flagText, type RosterOptions } from './roster-flags.ts';

export function readingWarnings(
  { notes, guesses, columns, leftOut, source }: Reading,
  options: RosterOptions,
): string[] {
  const warnings = source ? [`The file was read as an export from ${source}.`, ...notes] : [...notes];
  warnings.push(...guesses.map((guess) => guess.message + adviceFor(guess, columns)));
  for (const role of ['id', 'bid'] as const) {
    const column = columns.find((candidate) => candidate.role === role);
    if (column && options[role] === undefined && headingKey(column.name) !== role) {
      warnings.push(
        `Column ${quote(column.name)} was taken as the ${role === 'id' ? 'ID' : role}. --${role} names another.`,
      );
    }
  }
  const unused = columns.filter(
    ({ role, reason, text }) => role === 'ignored' && reason && (text || reason !== 'empty'),
  );
  if (options.covariates === undefined && unused.length > 0) {
    const list = Object.entries(COLUMN_REASONS)
      .map(([reason, words]) => ({
        words,
        names: unused.flatMap((column) => (column.reason === reason ? [quote(column.name)] : [])),
      }))
      .flatMap(({ words, names }) => (names.length > 0 ? [`${formatList(names, 40)} (${words})`] : []))
      .join('; ');
    warnings.push(`Columns left out of the model: ${list}. --covariates chooses others.`);
  }
  if (leftOut.length > 0) {
    warnings.push(
      `Rows left out: ${formatList(
        leftOut.map(({ row, id, reason }) => `${row} (${id === null ? '' : `${id}: `}${reason})`),
        10,
      )}.`,
    );
  }
  return warnings;
}

/** `column` is where the covariate comes from. */
export function findingWarning(
  { message, effect, fault, covariate, values }: Finding,
  column: Column,
): string {
  const drop = `${flagText('drop', covariate)} to leave the column out`;
  if (isColumnFault(fault) || column.parts) return `${message} ${effect} Add ${drop}.`;
  if (fault !== 'missing-code') return `${message} ${effect} If it is wrong, correct it in the file.`;
  return `${message} ${effect} Add ${flagText('missing', inColumn(column.name, String(values[0])))} to treat it as missing.`;
}
