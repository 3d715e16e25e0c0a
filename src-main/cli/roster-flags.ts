import { Option, type Command } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  DELIMITERS,
  type Choices,
  type DateOrder,
  type DecimalMark,
  type Delimiter,
  type Heading,
  type Problem,
} from '../../src-core/tables/types.ts';
import { isCalendarDay } from '../../src-core/tables/values/dates.ts';
import { calendarDay } from '../../src-core/wording.ts';

export interface RosterOptions {
  id?: string;
  bid?: string;
  covariates?: string;
  categorical?: string;
  terms?: string;
  /** Unset unless given: parse amounts in flags with the currency that `loadRoster` returns. */
  currency?: string;
  raw?: boolean;
  sheet?: string;
  encoding?: string;
  delimiter?: Delimiter;
  headerRow?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  birthDate?: string;
  ageOn?: string;
  missing?: string[];
  repeats?: 'first' | 'last';
  keepUnfinished?: boolean;
  skipWithoutId?: boolean;
  skipRows?: string;
  keepRows?: string;
}

export function addRosterOptions(command: Command): Command {
  command
    .option('--id <column>', 'the column of participant IDs (default: id)')
    .option('--bid <column>', 'the column of bids (default: bid)')
    .option('--covariates <a,b>', 'the columns to model (default: all but names, contacts and free text)')
    .option('--categorical <a,b>', 'columns to take as categories even if they hold numbers')
    .option('--terms <a^2,a:b>', 'squares and interactions to add to the model')
    .option('--currency <code>', 'the currency of the amounts (default: the one the bids show, or USD)');
  const fileOptions = [
    new Option('--sheet <name>', 'the sheet of a workbook'),
    new Option('--encoding <name>', 'the encoding of a text file, such as windows-1250'),
    new Option('--delimiter <name>', 'what separates the cells').choices(Object.keys(DELIMITERS)),
    new Option('--header-row <number>', 'the row of column names; 0 if there is none'),
    new Option('--decimal <mark>', 'the decimal mark of columns that leave it open').choices(DECIMAL_MARKS),
    new Option('--date-order <order>', 'whether the day or the month comes first').choices(DATE_ORDERS),
    new Option('--birth-date <column>', 'a column of dates to turn into ages'),
    new Option('--age-on <yyyy-mm-dd>', 'the day on which ages are counted (default: today)'),
    new Option('--missing <text>', 'a further spelling of “no value”; may be repeated').argParser(
      (text, earlier: string[] = []) => [...earlier, text.trim()],
    ),
    new Option('--repeats <which>', 'the row that counts when an ID has several').choices(['first', 'last']),
    new Option('--keep-unfinished', 'keep survey responses that were not finished'),
    new Option('--skip-without-id', 'leave out rows that have no ID'),
    new Option('--skip-rows <2,7>', 'leave out these rows'),
    new Option('--keep-rows <2,7>', 'read these rows as people, whatever they look like'),
  ];
  for (const option of fileOptions)
    command.addOption(option.helpGroup('Reading the file (guessed unless given):'));
  return command;
}

export function fileChoices(options: RosterOptions): Choices {
  const { sheet, encoding, delimiter, decimal, dateOrder, missing, repeats, keepUnfinished, skipWithoutId } =
    options;
  return {
    ...{ sheet, encoding, delimiter, decimal, dateOrder, missing, repeats, keepUnfinished, skipWithoutId },
    headerRow: options.headerRow === undefined ? undefined : rowNumber(options.headerRow, '--header-row'),
    skipRows: options.skipRows?.split(',').map((row) => rowNumber(row, '--skip-rows')),
    keepRows: options.keepRows?.split(',').map((row) => rowNumber(row, '--keep-rows')),
  };
}

function rowNumber(text: string, flag: string): number {
  if (/^\d+$/.test(text.trim())) return Number(text);
  throw new InputError(`${flag} takes row numbers, and “${text}” is not one.`);
}

export function ageDay({ ageOn }: RosterOptions): string {
  if (ageOn === undefined) return calendarDay();
  if (isCalendarDay(ageOn)) return ageOn;
  throw new InputError(`--age-on takes a day such as 2026-03-01, and “${ageOn}” is not one.`);
}

/** The problem as an error that gives, for each answer, the flag that says so. */
export function explainProblem(
  { message, place, answers }: Problem,
  headings: readonly Heading[],
): InputError {
  const ways = answers.flatMap(({ label, choices }) => {
    const role = Object.values(choices.columns ?? {}).find(({ role }) => role && role !== 'ignored')?.role;
    if (role) return [`--${role} COLUMN to name it`];
    const flag = flagFor(choices, headings);
    return flag ? [`${flag} to ${label[0].toLowerCase()}${label.slice(1)}`] : [];
  });
  if (place.field === 'currency') ways.push('--currency CODE to name the currency of the bids');
  const advice = ways.length > 0 ? ` Add ${[...new Set(ways)].join('; or ')}.` : '';
  return new InputError(message + advice, place);
}

function flagFor({ columns = {}, ...settings }: Choices, headings: readonly Heading[]): string | null {
  const flag = (name: string, value: unknown): string => {
    const dashed = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (value === true) return dashed;
    return `${dashed} ${/^[\w.,-]+$/.test(String(value)) ? value : JSON.stringify(String(value))}`;
  };
  for (const [index, { type, decimal, dateOrder }] of Object.entries(columns)) {
    const { name } = headings[Number(index)];
    if (type === 'category') return flag('categorical', name);
    if (decimal) return flag('decimal', decimal);
    if (dateOrder) return flag('dateOrder', dateOrder);
  }
  const [setting] = Object.entries(settings);
  return setting ? flag(...setting) : null;
}
