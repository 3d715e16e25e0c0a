// The user's own words on what is missing, for the whole file or for one column.
import { headingKey, quote } from '../cells.ts';
import type { Choices, Findings, Heading } from '../types.ts';

export interface MissingWords {
  /** Further spellings of "no value". */
  extra: string[];
  /** Usual spellings of it that are levels here. */
  kept: string[];
}

export function inColumn(name: string, text: string): string {
  return `${name}=${text}`;
}

/** An entry that does not start with a column's name holds for every column. */
export function missingWords(
  headings: readonly Heading[],
  choices: Choices,
  findings: Findings,
): (heading: Heading) => MissingWords {
  const namesOf = ({ name, text, label, index }: Heading): string[] =>
    [name, text, label, choices.columns?.[index]?.name ?? ''].filter(Boolean).map(headingKey);
  const parse = (entry: string): { columns: readonly Heading[]; text: string } => {
    for (let at = entry.indexOf('='); at > 0; at = entry.indexOf('=', at + 1)) {
      const columns = headings.filter((heading) => namesOf(heading).includes(headingKey(entry.slice(0, at))));
      if (columns.length > 0) return { columns, text: entry.slice(at + 1).trim() };
    }
    const name = /^(\p{L}[^=]*)=/u.exec(entry)?.[1];
    if (name)
      findings.notes.push(`There is no column ${quote(name)}, so ${quote(entry)} was looked for as a value.`);
    return { columns: headings, text: entry };
  };
  const [extra, kept] = [choices.missing, choices.notMissing].map((entries = []) => entries.map(parse));
  return (heading) => {
    const own = (entries: typeof extra): string[] =>
      entries.filter(({ columns }) => columns.includes(heading)).map(({ text }) => text);
    return { extra: own(extra), kept: own(kept) };
  };
}
