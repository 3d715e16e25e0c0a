// Summary rows and subheadings whose labels could also be someone's ID.
import { missingTest, quote, textOf } from '../cells.ts';
import { skipRowAnswer } from '../choices.ts';
import type { Heading, Problem, Table } from '../types.ts';
import { isNumberCell, parseNumber } from '../values/numbers.ts';

const STATISTIC =
  /^(min(imum)?|max(imum)?|n|sd|se|sem|iqr|range|mode|variance|sum|mean|average|avg|median|count|st(an)?d(ard)?\.? ?dev(iation)?|anzahl|mittelwert|durchschnitt|moyenne)\.? ?[:=]?$/i;
const GROUP_TOTAL = /(^|[\s(])((sub-?)?totals?|(zwischen)?summe|gesamt|sum|mean|average|median)\)?:?$/i;
const GROUP_WORD = /\b(list|group|site|wave|cohort|auction|reserves?|waitlist|warteliste|gruppe)\b|:$/i;
const isMissing = missingTest([], 'numbers');

/** The reason to leave a row out, `doubtful` where only the user can tell, or null for a person. */
export type Verdict = 'a totals row' | 'a subheading' | 'doubtful' | null;

/** Among codes, “Max” is a summary. Among names it is a person, unless the rows around it say otherwise. */
export function summaryJudge(
  table: Table,
  idColumn: Heading | null,
  kept: ReadonlySet<number>,
): (position: number) => Verdict {
  const { rows, body } = table;
  const index = idColumn?.index ?? 0;
  const cellAt = (at: number, column: number): string => textOf(rows[body[at] - 1]?.[column]);
  const labelAt = (at: number): string => cellAt(at, index).slice(0, 200);
  const othersAt = (at: number): string[] =>
    rows[body[at] - 1].map(textOf).filter((text, column) => column !== index && text !== '');
  const isSummaryLabel = (label: string): boolean => STATISTIC.test(label) || GROUP_TOTAL.test(label);
  const isSetApart = (at: number): boolean => at > 0 && body[at] - body[at - 1] > 1;

  const usual = body
    .slice(0, 50)
    .map((_, at) => (othersAt(at).length > 0 ? labelAt(at) : ''))
    .filter((label) => label !== '' && !isSummaryLabel(label) && !/^total/i.test(label));
  const areCodes = usual.length > 0 && usual.every((label) => /[\d@]/.test(label));
  const areWords = usual.length > 0 && usual.every((label) => !label.includes(' '));
  const lastPerson = body.findLastIndex(
    (_, at) => labelAt(at) !== '' && !isSummaryLabel(labelAt(at)) && othersAt(at).length > 0,
  );

  function sumsUpRowsAbove(at: number): boolean {
    const numberAt = (row: number, column: number): number[] => {
      const parsed = parseNumber(cellAt(row, column));
      return parsed ? [parsed.value] : [];
    };
    return table.headings.every(({ index: column }) =>
      numberAt(at, column).every((value) => {
        const above = body.slice(0, at).flatMap((_, row) => numberAt(row, column));
        above.sort((a, b) => a - b);
        return [above[0], above.at(-1), above.length].includes(value);
      }),
    );
  }

  function judgeSummary(at: number, label: string): Verdict {
    if (!STATISTIC.test(label)) return areCodes || /total/i.test(label) ? 'a totals row' : 'doubtful';
    if (areCodes) return at > lastPerson ? 'a totals row' : 'doubtful';
    const hasFellow = [at - 1, at + 1]
      .filter((other) => !kept.has(body[other]))
      .map(labelAt)
      .some((other) => other !== label && isSummaryLabel(other));
    const isSuspect = hasFellow || isSetApart(at) || (at === body.length - 1 && sumsUpRowsAbove(at));
    return isSuspect ? 'doubtful' : null;
  }

  function judgeLoneLabel(at: number, label: string): Verdict {
    const isPhrase = label.includes(' ');
    if (areCodes && isPhrase && areWords) return 'a subheading';
    if (areCodes) return /[\d@]/.test(label) ? null : 'doubtful';
    const isSuspect = GROUP_WORD.test(label) || (isPhrase && areWords) || isSetApart(at);
    return usual.length > 0 && isSuspect ? 'doubtful' : null;
  }

  return (at) => {
    const label = labelAt(at);
    if (label === '' || table.source) return null;
    if (rows[body[at] - 1].every((cell, column) => column === index || textOf(cell) === ''))
      return judgeLoneLabel(at, label);
    if (!isSummaryLabel(label)) return null;
    if (othersAt(at).every((text) => isNumberCell(text) || isMissing(text))) return judgeSummary(at, label);
    return areCodes && !/\d/.test(label) ? 'doubtful' : null;
  };
}

export function doubtfulRowQuestion(table: Table, row: number, idColumn: Heading | null): Problem {
  const label = textOf(table.rows[row - 1][idColumn?.index ?? 0]);
  return {
    message: `Row ${row}: ${quote(label)} could be a person, or a summary or subheading.`,
    place: { row, value: label },
    answers: [skipRowAnswer(row), { label: 'Keep it as a person', choices: { keepRows: [row] } }],
  };
}
