import type { Answer, Choices, ColumnChoice } from './types.ts';

/** Lists grow and columns are merged, so that one answer never undoes another. */
export function mergeChoices(earlier: Choices, later: Choices): Choices {
  const columns = { ...earlier.columns };
  for (const [index, choice] of Object.entries(later.columns ?? {})) {
    columns[Number(index)] = { ...columns[Number(index)], ...choice };
  }
  return {
    ...earlier,
    ...later,
    columns,
    skipRows: [...(earlier.skipRows ?? []), ...(later.skipRows ?? [])],
    missing: [...(earlier.missing ?? []), ...(later.missing ?? [])],
  };
}

export function columnAnswer(label: string, index: number, choice: ColumnChoice): Answer {
  return { label, choices: { columns: { [index]: choice } } };
}

export function skipRowAnswer(row: number): Answer {
  return { label: `Leave out row ${row}`, choices: { skipRows: [row] } };
}
