// The rows that people add around a table: units, repeated headers, totals and footnotes.
import { foldText, isBlank, missingTest, quote, textOf } from '../cells.ts';
import { skipRowAnswer } from '../choices.ts';
import type { Findings, Heading, Table } from '../types.ts';
import { isNumberCell } from '../values/numbers.ts';
import type { NumberScan } from '../values/scan.ts';

const TOTAL =
  /^((grand |sub-?)?totals?|totale|totaal|summe|gesamt(summe|ergebnis)?|合計|合计|итого)(?![\p{L}\p{N}_-])/iu;
const SUMMARY = /^(sum|mean|average|avg|median|std\.? ?dev\.?|count|mittelwert|durchschnitt|moyenne):?$/i;

const MOST_DESCRIPTIONS = 3;
const isMissing = missingTest([], 'numbers');

export function whyNoPerson(table: Table, position: number, idColumn: Heading | null): string | null {
  const rowAt = (at: number): Table['rows'][number] => table.rows[table.body[at] - 1] ?? [];
  const idAt = (at: number): string => textOf(rowAt(at)[idColumn?.index ?? 0]);
  const [cells, id] = [rowAt(position), idAt(position)];
  const texts = (): string[] => cells.map((cell) => textOf(cell).slice(0, 200)).filter((text) => text !== '');
  if (idColumn && TOTAL.test(id)) return 'a totals row';
  if (
    id.toLowerCase() === idColumn?.text.toLowerCase() &&
    table.headings.every(({ text, index }) => foldText(textOf(cells[index])) === foldText(text))
  ) {
    return 'the header again';
  }
  if (isRule(id) && texts().every(isRule)) return 'a dividing line';
  if (position === 0 && (isRule(id) || /^([([].*[)\]]|units?)$/i.test(id))) {
    const isAboveNumber = cells.some((cell, index) => !isBlank(cell) && isNumberCell(rowAt(1)[index] ?? ''));
    if (isAboveNumber && !cells.some(isNumberCell)) return 'units';
  }
  if (position < MOST_DESCRIPTIONS && describesColumns(table, position, idColumn))
    return 'describes the columns';
  if (position < table.body.length - 6) return null;

  const [first, ...rest] = texts();
  const areFigures = rest.every(isNumberCell);
  // Anywhere but under a mean, SD may be someone's initials.
  const isSummary = SUMMARY.test(first) || (first === 'SD' && SUMMARY.test(idAt(position - 1)));
  if (isSummary && (id === '' || id === first) && areFigures) return 'a totals row';
  if (TOTAL.test(first) && (id === '' || (position === table.body.length - 1 && areFigures)))
    return 'a totals row';
  const isProse = /^[*#]|:\s|\S\s+\S+\s+\S/.test(first) && !/^#\w+$/.test(first);
  const isFootnote = isProse && rest.length === 0 && table.headings.length > 1 && !/\s/.test(idAt(0));
  return isFootnote ? 'a note below the table' : null;
}

/** Words above every column of numbers, with no person before them, and no ID like the others. */
function describesColumns(
  { rows, body, headings }: Table,
  position: number,
  idColumn: Heading | null,
): boolean {
  const top = body.slice(0, position + 12).map((row) => rows[row - 1]);
  const first = top.findIndex((row) => row.some(isNumberCell));
  if (first <= position) return false;
  const idIndex = idColumn?.index ?? 0;
  const below = (index: number): string[] =>
    top
      .slice(first)
      .map((row) => textOf(row[index]))
      .filter((text) => !isMissing(text));
  const words = headings
    .filter(({ index }) => index !== idIndex && below(index).length > 0 && below(index).every(isNumberCell))
    .map(({ index }) => textOf(top[position][index]))
    .filter((text) => !isMissing(text));
  const id = textOf(top[position][idIndex]);
  if (words.length === 0) return false;
  if (below(idIndex).every((text) => /[\d@]/.test(text)))
    return !/[\d@]/.test(id) || id.split(' ').length > 2;
  return words.length > 1 && words.every((text) => text.includes(' ')) && new Set(words).size > 1;
}

function isRule(text: string): boolean {
  return /^[-=:_`~]*$/.test(text);
}

/** A totals row with no telling label shows in its figures. One sum may be chance; two are a question. */
export function checkLastRow(
  row: number,
  columns: readonly { name: string; scan: NumberScan }[],
  findings: Findings,
): void {
  const summed = columns.filter(({ scan: { values } }) => {
    let sum = 0;
    let terms = 0;
    for (let at = 0; at < values.length - 1; at++) {
      sum += values[at] || 0;
      terms += Number(values[at] > 0);
    }
    return terms >= 3 && sum >= 10 && Math.abs(values[values.length - 1] - sum) <= 1e-9 * sum;
  });
  if (summed.length === 0) return;
  const message = `Row ${row} may be a totals row: its ${quote(summed[0].name)} is the sum of the rows above.`;
  if (summed.length === 1) findings.notes.push(`${message} It was read as a person.`);
  else {
    const keep = { label: 'Keep it as a person', choices: { keepRows: [row] } };
    findings.problems.push({ message, place: { row }, answers: [skipRowAnswer(row), keep] });
  }
}
