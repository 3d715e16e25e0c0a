import { format } from 'prettier';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const formatSeconds = (seconds) => `${Number(seconds.toPrecision(2))} s`;

/** A heading and a table, laid out as the docs are. */
export async function markdownTable(heading, titles, rows) {
  const lines = [titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return (await format(`## ${heading}\n\n${lines.join('\n')}`, { parser: 'markdown' })).trimEnd();
}
