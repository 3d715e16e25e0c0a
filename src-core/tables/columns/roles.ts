// Guesses what each column is: an ID, a name, a bid, a covariate, or nothing to keep.
import { MAX_MODEL_COLUMNS } from '../../limits.ts';
import { foldText, isBlank, quote, textOf, type ColumnCells } from '../cells.ts';
import { columnAnswer } from '../choices.ts';
import { isBookkeeping, SOURCES } from '../rows/sources.ts';
import type { Choices, ColumnReason, ColumnType, Heading, Problem, Role, Table } from '../types.ts';
import { looksLikeDate } from '../values/dates.ts';
import { yesOrNo } from '../values/levels.ts';
import type { Notation } from '../values/notations.ts';
import type { NumberScan } from '../values/scan.ts';
import { countsRows, isTimeTaken } from './bookkeeping.ts';
import { BID_HEADINGS, HEADINGS, ID_HEADINGS, isConsentHeading, wordsOf } from './headings.ts';
import { looksLikePrice } from './prices.ts';

/** The columns that could have the role, from the surest kind of heading that any has. One means it is found. */
export function keyCandidates(table: Table, role: 'id' | 'bid', choices: Choices): Heading[] {
  const chosen = table.headings.filter(({ index }) => choices.columns?.[index]?.role === role);
  if (chosen.length > 0) return chosen;
  const free = table.headings.filter(({ index }) => !choices.columns?.[index]?.role);
  if (role === 'id' && table.source === 'REDCap' && free[0]?.index === 0) return [free[0]];

  const own = free.filter((heading) => !isBookkeeping(table, heading));
  const matching = (pattern: RegExp, headings: Heading[]): Heading[] =>
    headings.filter(({ text, label }) => pattern.test(wordsOf(text)) || pattern.test(wordsOf(label)));
  const isUsed = ({ index }: Heading): boolean =>
    table.body.some((row) => !isBlank(table.rows[row - 1][index]));
  const ranks =
    role === 'bid'
      ? BID_HEADINGS.map((pattern) => matching(pattern, own))
      : [
          ...ID_HEADINGS.map((pattern) => matching(pattern, own)),
          ...(table.source ? SOURCES[table.source].ids : []).map((pattern) =>
            matching(pattern, free).filter(isUsed),
          ),
        ];
  return ranks.find((found) => found.length > 0) ?? [];
}

export function keyQuestion(
  table: Table,
  role: 'id' | 'bid' | 'outcome',
  candidates: readonly Heading[],
): Problem {
  const things = { id: 'participant IDs', bid: 'bids', outcome: 'outcomes' }[role];
  const where =
    table.headerRow > 0 ? `The header in row ${table.headerRow} has` : 'The file has no header, and so';
  const names = table.headings.slice(0, 12).map(({ name }) => quote(name));
  return {
    message:
      candidates.length > 1
        ? `Several columns could hold the ${things}. Which one does?`
        : `${where} no column “${role}”. Which column holds the ${things}? It has ${names.join(', ')}${table.headings.length > 12 ? ' and more' : ''}.`,
    place: { row: table.headerRow || undefined, column: role },
    answers: (candidates.length > 1 ? candidates : table.headings).slice(0, 12).map(({ index, name }) => {
      const answer = columnAnswer(`Use ${quote(name)}`, index, { role });
      for (const rival of candidates) (answer.choices.columns ??= {})[rival.index] ??= { role: 'ignored' };
      return answer;
    }),
  };
}

/** A column with what the guesses need to know of it. */
export interface Profile {
  heading: Heading;
  column: ColumnCells;
  scan: NumberScan;
  /** Set where the cells have been rewritten. */
  notation?: Notation;
}

export const EMAIL = /^[^\s@]+@[^\s@.]+\.[^\s@]+$/;
const PHONE = /^(\+\d[\d\s()./-]{7,}|\(?\d{3}\)?[\s.-]+\d{3}[\s.-]\d{4}|0\d[\d\s/-]{7,})$/;
const IBAN = /^[A-Z]{2}\d\d( ?[A-Z\d]{4}){3,7}( ?[A-Z\d]{1,3})?$/;
export const FULL_NAME = /^\p{Lu}\S+,? \p{Lu}/u;
export const ADDRESS = /^(https?:\/\/|www\.)|^\d{1,3}(\.\d{1,3}){3}$/;

const LONGEST_SAMPLE = 200;

function sampleOf({ column, scan }: Profile): string[] {
  const sample: string[] = [];
  const strays = new Set(scan.strays.slice(0, 200));
  for (let at = 0; at < column.cells.length && sample.length < 200; at++) {
    if (!Number.isNaN(scan.values[at]) || strays.has(at))
      sample.push(textOf(column.cells[at]).slice(0, LONGEST_SAMPLE));
  }
  return sample;
}

function mostly(sample: readonly string[], test: (text: string) => boolean): boolean {
  return sample.filter(test).length > sample.length / 2;
}

/** A few words among numbers leave it a column of numbers, so that each is reported and not absorbed. */
export function guessType(profile: Profile): ColumnType {
  const { heading, scan } = profile;
  const sample = sampleOf(profile);
  const isBirth = HEADINGS.birth.test(wordsOf(`${heading.text} ${heading.label}`));
  if (isBirth && mostly(sample, looksLikeDate)) return 'birth-date';
  // A date that has lost its format is a count of days, which must not pass for a measurement.
  const isDayCount = (text: string): boolean => /^\d{5}([.,]\d+)?$/.test(text);
  if (HEADINGS.birthDate.test(wordsOf(heading.text)) && mostly(sample, isDayCount)) return 'birth-date';
  if (scan.strays.length === 0) return 'number';
  if (scan.count < scan.strays.length / 2) return 'category';
  const isYesNo =
    scan.values.every((value) => Number.isNaN(value) || value === 0 || value === 1) &&
    strayTexts(profile).every((text) => yesOrNo(text) !== null);
  return isYesNo ? 'category' : 'number';
}

/** For a column that holds neither the IDs nor the bids. The reason says why it is no covariate. */
export function guessRole(
  profile: Profile,
  type: ColumnType,
  table: Table,
): { role: Role; reason: ColumnReason | null } {
  const { heading, scan } = profile;
  const ignored = (reason: ColumnReason): { role: Role; reason: ColumnReason } => ({
    role: 'ignored',
    reason,
  });
  const says = (pattern: RegExp): boolean =>
    pattern.test(wordsOf(heading.text)) || pattern.test(wordsOf(heading.label));
  const sample = sampleOf(profile);
  const isYesNo = sample.every((text) => yesOrNo(text) !== null);

  if (isBookkeeping(table, heading)) return ignored('bookkeeping');
  if (sample.length === 0) return ignored('empty');
  if (says(HEADINGS.aboutBid) || BID_HEADINGS.some(says)) return ignored('about-bids');
  if (mostly(sample, (text) => EMAIL.test(text))) return { role: 'email', reason: 'contact-details' };
  if (
    mostly(sample, (text) => IBAN.test(text)) ||
    (says(HEADINGS.iban) && !isYesNo && !says(HEADINGS.accountHolder))
  )
    return { role: 'iban', reason: 'personal-details' };
  if (says(HEADINGS.accountHolder) && !isYesNo) return { role: 'accountHolder', reason: 'personal-details' };
  if (says(HEADINGS.name) && !mostly(sample, (text) => /^anonym(ous)?$/i.test(text))) {
    return { role: 'name', reason: 'names' };
  }
  if (says(HEADINGS.phone) && !isYesNo) return { role: 'phone', reason: 'contact-details' };
  if (
    says(HEADINGS.name) ||
    says(HEADINGS.personal) ||
    says(HEADINGS.iban) ||
    (says(HEADINGS.otherPerson) && !isYesNo) ||
    (says(HEADINGS.email) && type === 'category' && !isYesNo)
  ) {
    return ignored('personal-details');
  }
  if (type === 'birth-date') {
    const hasAge = table.headings.some(({ text, label }) => [text, label].map(wordsOf).includes('age'));
    return hasAge ? ignored('has-ages') : { role: 'covariate', reason: null };
  }
  if (mostly(sample, (text) => !/^\d+$/.test(text) && looksLikeDate(text))) return ignored('dates');
  if (mostly(sample, (text) => PHONE.test(text) || ADDRESS.test(text))) return ignored('personal-details');
  if (says(HEADINGS.otherId) || ID_HEADINGS.slice(0, 3).some(says)) {
    if (type === 'number' || !hasFewLevels(profile)) return ignored('other-identifier');
  }
  const isSerial =
    sample.length >= 3 &&
    new Set(sample).size === sample.length &&
    sample.every((text) => /\d{4}/.test(text));
  if (says(HEADINGS.personalNumber) || (says(HEADINGS.numbering) && isSerial))
    return ignored('other-identifier');
  if (heading.text === '' && table.headerRow > 0) return ignored('no-heading');
  if (type === 'number' && countsRows(profile, table)) return ignored('row-counter');
  if (says(HEADINGS.aboutResponse) || (type === 'number' && isTimeTaken(profile, table)))
    return ignored('about-response');
  if (isConsentHeading(heading.text, heading.label)) return ignored('status');
  if (table.source && SOURCES[table.source].freeText?.test(heading.text)) return ignored('free-text');
  if (scan.strays.length > scan.count && says(HEADINGS.freeText)) return ignored('free-text');
  if (type === 'category' && !profile.notation) {
    if (says(/\bnames?\b/) && !hasFewLevels(profile)) return ignored('names');
    if (isFreeText(profile, sample)) return ignored('free-text');
    if (!isYesNo && isOptionalText(profile, says(HEADINGS.otherText))) return ignored('optional-text');
  }
  const isFigures = !isYesNo && mostly(sample, (text) => /\d/.test(text));
  if (isFigures && looksLikePrice(heading, scan)) return ignored('maybe-price');
  return { role: 'covariate', reason: null };
}

function strayTexts({ column, scan }: Profile): string[] {
  return [...new Set(scan.strays.map((at) => column.cells[at]))].map(textOf);
}

function countLevels(profile: Profile): { levels: number; filled: number } {
  return { levels: new Set(strayTexts(profile).map(foldText)).size, filled: profile.scan.strays.length };
}

function hasFewLevels(profile: Profile): boolean {
  const { levels, filled } = countLevels(profile);
  return levels <= filled / 2;
}

/** A box that few people wrote in, and no two alike unless it asks for “other”. */
function isOptionalText(profile: Profile, asksForOther: boolean): boolean {
  const people = profile.column.cells.length;
  if (people < 6 || profile.scan.strays.length + profile.scan.count > people / 2) return false;
  const { levels, filled } = countLevels(profile);
  return asksForOther || (filled > 0 && levels === filled);
}

/** Categories repeat; names and remarks hardly do. */
function isFreeText(profile: Profile, sample: readonly string[]): boolean {
  if (mostly(sample, (text) => text.length >= LONGEST_SAMPLE)) return true;
  const { levels, filled } = countLevels(profile);
  if (levels > MAX_MODEL_COLUMNS) return true;
  if (levels <= filled / 2) return false;
  if (mostly(sample, (text) => text.split(' ').length > 5)) return true;
  if (levels < filled) return levels > 10 && levels > filled * 0.7;
  return filled >= 6 || mostly(sample, (text) => FULL_NAME.test(text));
}
