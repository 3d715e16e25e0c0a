import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const READER = fileURLToPath(new URL('read-pdf.ts', import.meta.url));
/** Width and height in points. */
const PAPERS = { A4: [595.28, 841.89], letter: [612, 792] };

/** PDF.js is asynchronous and sets globals, so it gets a process of its own. */
const read = (path) =>
  JSON.parse(execFileSync(process.execPath, [READER, path], { encoding: 'utf8', maxBuffer: 2 ** 28 }));

/** The text of each page, with white space folded. */
export const pdfPages = (path) => read(path).map(({ text }) => text.replace(/\s+/g, ' ').trim());

/** The name of the first page's paper, or else its size. */
export function pdfPaper(path) {
  const [{ width, height }] = read(path);
  // Chromium rounds a page to whole pixels.
  const fits = ([wide, high]) => Math.abs(width - wide) < 1 && Math.abs(height - high) < 1;
  return Object.keys(PAPERS).find((name) => fits(PAPERS[name])) ?? `${width} by ${height} points`;
}
