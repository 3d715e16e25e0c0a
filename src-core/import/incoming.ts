import type { Value } from '../design/model.ts';
import { MAX_MODEL_COLUMNS } from '../limits.ts';
import { money } from '../money.ts';
import { quote } from '../tables/cells.ts';
import { columnAnswer } from '../tables/choices.ts';
import { covariatesOf } from '../tables/columns/covariates.ts';
import { HEADINGS, wordsOf } from '../tables/columns/headings.ts';
import { ADDRESS, EMAIL, FULL_NAME } from '../tables/columns/roles.ts';
import type { Column, Findings, Reading, Role } from '../tables/types.ts';
import { looksLikeDate } from '../tables/values/dates.ts';
import { formatCount } from '../wording.ts';
import type { Incoming, IncomingPerson } from './types.ts';

const LONGEST_TEXT = 200;

export function incomingFrom(reading: Reading, findings: Findings): Incoming {
  const { ids, rows, columns } = reading;
  const withRole = (role: Role): Column[] => columns.filter((column) => column.role === role);
  const [[id], [email], [phone], [bid]] = (['id', 'email', 'phone', 'bid'] as const).map(withRole);
  const [[accountHolder], [iban]] = (['accountHolder', 'iban'] as const).map(withRole);
  const names = nameColumns(reading);
  const idsAreNames = id !== undefined && areNames(id, ids);
  const text = (column: Column | undefined, at: number): string => String(column?.values[at] ?? '');
  const oneLine = (value: string): string => value.replace(/\s+/g, ' ').trim().slice(0, LONGEST_TEXT);

  const people = ids.map((idText, at): IncomingPerson => {
    const isEmail = EMAIL.test(idText);
    const amount = bid?.values[at] ?? null;
    const parts = names.map((column) => text(column, at));
    return {
      row: rows[at],
      code: id && !isEmail && !idsAreNames ? idText : null,
      name: oneLine((idsAreNames ? [idText, ...parts] : parts).join(' ')),
      email: isEmail ? idText : oneLine(text(email, at)),
      phone: oneLine(text(phone, at)),
      accountHolder: oneLine(text(accountHolder, at)),
      iban: text(iban, at),
      bid: amount === null ? null : money(Number(amount)),
    };
  });

  const measures = [...withRole('covariate'), ...withRole('outcome')];
  for (const column of measures) checkCategory(column, findings);
  return {
    people,
    columns: measures.flatMap((column) =>
      covariatesOf(column).map((covariate) => ({
        ...covariate,
        name: covariate.name.slice(0, LONGEST_TEXT),
        inModel: true,
        source: column.index,
        ...(column.labels && { labels: column.labels }),
      })),
    ),
  };
}

export function areNames({ text }: Column, ids: readonly string[]): boolean {
  return HEADINGS.name.test(wordsOf(text)) || ids.every((id) => FULL_NAME.test(id) && !/\d/.test(id));
}

/** A column of whole names makes the others redundant; otherwise the family name goes last. */
export function nameColumns(reading: Reading): Column[] {
  const columns = reading.columns.filter(({ role }) => role === 'name');
  const says = (pattern: RegExp, { text }: Column): boolean => pattern.test(wordsOf(text));
  const whole = columns.find((column) => says(HEADINGS.wholeName, column));
  // Beside "Surname" or "Vorname" alone, "Name" is the other half.
  if (whole && columns.length > 2) return [whole];
  const rank = (column: Column): number => (says(HEADINGS.familyName, column) ? 2 : Number(column === whole));
  return columns.toSorted((a, b) => rank(a) - rank(b));
}

/** Covariates outlive an erasure, so what could identify a person is refused even when it is asked for. */
function checkCategory({ type, values, name, text, label, index, parts }: Column, findings: Findings): void {
  if (type !== 'category') return;
  const levels = [...new Set<Value>(values)].filter((value) => value !== null).map(String);
  const isBirth = HEADINGS.birth.test(wordsOf(`${text} ${label}`));
  const personal = levels.find(
    (level) =>
      level.length > LONGEST_TEXT ||
      EMAIL.test(level) ||
      ADDRESS.test(level) ||
      (isBirth && looksLikeDate(level)),
  );
  if (personal === undefined && (parts || levels.length <= MAX_MODEL_COLUMNS + 1)) return;
  findings.problems.push({
    message:
      personal === undefined
        ? `Column ${quote(name)} has ${formatCount(levels.length)} different values, too many for a category.`
        : `Column ${quote(name)} holds ${quote(personal)}, which could identify someone, so it cannot be stored as a covariate.`,
    place: { column: name },
    answers: [columnAnswer('Ignore the column', index, { role: 'ignored' })],
  });
}
