import { waitingThread } from './waiting-thread.ts';

/** Width and height in points. */
const PAPERS = { A4: [595.28, 841.89], letter: [612, 792] };

// PDF.js is asynchronous and sets globals, so it gets a thread of its own.
const askReader = waitingThread(new URL('read-pdf.mjs', import.meta.url));

function read(path) {
  const answer = askReader(path);
  if (Array.isArray(answer)) return answer;
  throw new Error(`${path} could not be read: ${answer}`);
}

/** The text of each page, with white space folded. */
export const pdfPages = (path) => read(path).map(({ text }) => text.replace(/\s+/g, ' ').trim());

/** The name of the first page's paper, or else its size. */
export function pdfPaper(path) {
  const [{ width, height }] = read(path);
  // Chromium rounds a page to whole pixels.
  const fits = ([wide, high]) => Math.abs(width - wide) < 1 && Math.abs(height - high) < 1;
  return Object.keys(PAPERS).find((name) => fits(PAPERS[name])) ?? `${width} by ${height} points`;
}
