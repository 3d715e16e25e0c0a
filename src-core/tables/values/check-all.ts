// Answers to "check all that apply": several options in one cell, as `1,3` or `cat;dog`.
import { compareText, type Value } from '../../design/model.ts';
import { foldText, headingKey, missingTest, quote, textOf } from '../cells.ts';
import { columnAnswer } from '../choices.ts';
import type { Profile } from '../columns/roles.ts';
import type { Cell, Column, ColumnChoice, KnownCovariate, Problem, Table } from '../types.ts';

export interface OptionLists {
  /** With the options in one order, so that `2,1` and `1,2` are one level. */
  cells: string[];
  separator: string;
  options: string[];
  /** A cell with several options. */
  example: string;
}

const MOST_OPTIONS = 30;
const MOST_COMBINATIONS = 5000;
const CODE_LIST = /^[1-9]\d?( ?, ?[1-9]\d?)*$/;
const isMissing = missingTest([], 'text');

const optionsIn = (text: string, separator: string): string[] =>
  text
    .split(separator.trim())
    .map((option) => option.trim())
    .filter(Boolean);

const markIn = (texts: readonly string[]): string | undefined =>
  [';', '|', ','].find((mark) => texts.some((text) => text.includes(mark)));

/** The options that a column of this name was split into by an earlier import. */
export function optionsStoredAs(column: string, known: readonly KnownCovariate[]): string[] {
  const parts = known.filter(
    ({ name, type, isYesNo }) => type === 'category' && isYesNo !== false && name.startsWith(`${column}: `),
  );
  return parts.length > 1 ? parts.map(({ name }) => name.slice(column.length + 2)) : [];
}

/** For a column that is known to hold lists, however few of them this file has. */
export function knownOptionLists({ column }: Profile): OptionLists {
  const cells = column.cells.map(textOf);
  const texts = [...new Set(cells)].filter((text) => !isMissing(text));
  const separator = markIn(texts) ?? ';';
  const options = [...new Set(texts.flatMap((text) => optionsIn(text, separator)))].sort(byOption);
  return { cells, separator, options, example: texts[0] ?? '' };
}

export function findOptionLists(profile: Profile, table: Table, isCategory: boolean): OptionLists | null {
  const { column, scan } = profile;
  if (scan.strays.length === 0 && scan.proofs.comma === undefined) return null;
  const distinct = new Set<Cell>();
  for (const cell of column.cells) if (distinct.add(cell).size > MOST_COMBINATIONS) return null;
  const texts = [...new Set([...distinct].map(textOf))].filter((text) => !isMissing(text));
  const mark = markIn(texts);
  if (!mark) return null;

  const lists = texts.map((text) => optionsIn(text, mark));
  const options = [
    ...new Map(
      lists
        .flat()
        .sort()
        .reverse()
        .map((option) => [foldText(option), option]),
    ).values(),
  ];
  const example = texts.find((_, at) => lists[at].length > 1);
  if (example === undefined || options.length > MOST_OPTIONS) return null;
  const areCodes = mark === ',' && texts.every((text) => CODE_LIST.test(text));
  const isList = areCodes
    ? areCodeLists(lists, table, isCategory)
    : (mark !== ',' || scan.count === 0) && sharesOptions(lists, mark !== ',');
  if (!isList) return null;

  const separator = texts.some((text) => text.includes(`${mark} `)) ? `${mark} ` : mark;
  const tidy = new Map(texts.map((text, at) => [text, lists[at].sort(byOption).join(separator)]));
  const cells = column.cells.map(textOf).map((text) => tidy.get(text) ?? text);
  return { cells, separator, options: options.sort(byOption), example };
}

function byOption(a: string, b: string): number {
  return Number(a) - Number(b) || compareText(foldText(a), foldText(b));
}

/** Options turn up in other company, which the parts of “Bern, Ost” do not. A comma needs them alone as well. */
function sharesOptions(lists: readonly string[][], isPlainMark: boolean): boolean {
  const keys = lists.map((list) => list.map(foldText));
  const listed = new Set(keys.filter((list) => list.length > 1).flat());
  const recurs = (option: string): boolean =>
    isPlainMark
      ? keys.filter((list) => list.includes(option)).length > 1
      : keys.some((list) => list.length === 1 && list[0] === option) ||
        (keys.some((list) => list[0] === option) && keys.some((list) => list.indexOf(option) > 0));
  return [...listed].filter(recurs).length >= Math.max(2, listed.size / 2);
}

/** 1,3 is a list and not 1.3 if the codes after the commas are also codes in their own right, and none is doubled. */
function areCodeLists(lists: readonly string[][], { source, dialect }: Table, isCategory: boolean): boolean {
  if (lists.some((list) => new Set(list).size < list.length)) return false;
  if (isCategory || (source === 'Qualtrics' && lists.flat().every((code) => code.length === 1))) return true;
  if (lists.some((list) => list.length > 2)) return sharesOptions(lists, true);
  const seconds = new Set(lists.flatMap((list) => list.slice(1)));
  const firsts = new Set(lists.map(([first]) => first));
  const isAscending = lists.every(([first, second = Infinity]) => Number(first) < Number(second));
  const areHalves = seconds.size === 1 && seconds.has('5');
  // Semicolons between cells are the mark of a country with decimal commas.
  const needed = dialect.delimiter === 'semicolon' ? 2 : 1;
  return (
    isAscending && !areHalves && seconds.size >= needed && [...seconds].every((code) => firsts.has(code))
  );
}

/** For numbers that were read with decimal commas, and could as well be lists. */
export function listDoubt({ column, scan }: Profile, { dialect }: Table): Problem | null {
  const at = scan.proofs.comma;
  if (at === undefined || dialect.delimiter === 'semicolon') return null;
  const couldBe = (text: string): boolean =>
    isMissing(text) || (/^[1-9](,[1-9])?$/.test(text) && !(text[2] <= text[0]));
  if (!column.cells.every((cell) => couldBe(textOf(cell)))) return null;
  return {
    message: `In column ${quote(column.name)}, ${quote(textOf(column.cells[at]))} was read as ${scan.values[at]}. It could also be two ticked options.`,
    place: { column: column.name },
    answers: [columnAnswer('Take the column as categories', column.index, { type: 'category' })],
  };
}

/** Few combinations are levels. Many would each be rare, and so be paid the most: then each option is a covariate. */
export function settleOptions(
  column: Column,
  { separator, options, example }: OptionLists,
  choice: ColumnChoice,
  known: readonly KnownCovariate[],
): { parts: Column['parts']; guess: Problem } {
  const prefix = `${column.target}: `;
  const stored = optionsStoredAs(column.target, known);
  const isStoredWhole = known.some(({ name }) => headingKey(name) === headingKey(column.target));
  const levels = new Set(column.values.filter((value) => value !== null));
  const split = choice.split ?? (!isStoredWhole && (stored.length > 0 || levels.size > 2 * options.length));
  const partFor = (option: string): { name: string; values: Value[] } => {
    const has = (level: Value): boolean =>
      optionsIn(String(level), separator).map(foldText).includes(foldText(option));
    const answers = new Map<Value, Value>([...levels].map((level) => [level, has(level) ? 'yes' : 'no']));
    return { name: prefix + option, values: column.values.map((value) => answers.get(value) ?? null) };
  };
  const all = new Map([...options, ...stored].map((option) => [foldText(option), option]));
  const start = `Column ${quote(column.name)} was read as ticked options, such as ${quote(example)}`;
  const other = split ? 'Make each combination a level' : 'Make each option a covariate';
  return {
    parts: split ? [...all.values()].map(partFor) : undefined,
    guess: {
      message: `${start}. ${split ? 'Each option is a yes/no covariate' : 'Each combination is a level'}.`,
      place: { column: column.name },
      answers: [
        columnAnswer(other, column.index, { split: !split }),
        ...(/^\d+,\d+$/.test(example) && !choice.type
          ? [columnAnswer('Read them as decimals', column.index, { asWritten: true })]
          : []),
      ],
    },
  };
}
