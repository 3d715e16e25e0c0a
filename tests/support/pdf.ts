import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

/** Width and height in points. */
const PAPERS = { A4: [595.28, 841.89], letter: [612, 792] };
const PATIENCE_MS = 120_000;

let reader;

/** PDF.js is asynchronous and sets globals, so it gets a thread of its own. It is slow to load, so that is kept. */
function startReader() {
  const { port1, port2 } = new MessageChannel();
  new Worker(new URL('read-pdf.mjs', import.meta.url), { workerData: port2, transferList: [port2] }).unref();
  return port1;
}

function read(path) {
  const isAnswered = new Int32Array(new SharedArrayBuffer(4));
  (reader ??= startReader()).postMessage({ path, isAnswered });
  Atomics.wait(isAnswered, 0, 0, PATIENCE_MS);
  const answer = receiveMessageOnPort(reader)?.message;
  if (Array.isArray(answer)) return answer;
  // A late answer must not be taken for the next file's.
  reader = undefined;
  throw new Error(`${path} could not be read: ${answer ?? 'it took too long'}`);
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
