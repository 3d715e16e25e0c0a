// Run as a worker. Answers each path with the size and the text of each page of that PDF.
import { readFileSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** Top to bottom, then left to right: what a reader sees, whatever the order in the file. */
function textOf(items) {
  const pieces = items
    .filter(({ str }) => str.trim() !== '')
    .map(({ str, dir, width, transform: [, , skew, height, x, y] }) => ({
      str,
      dir,
      x,
      y,
      width,
      size: Math.hypot(skew, height),
    }))
    .sort((a, b) => b.y - a.y);
  const lines = [];
  for (const piece of pieces) {
    const line = lines.at(-1);
    if (line && line[0].y - piece.y < piece.size / 2) line.push(piece);
    else lines.push([piece]);
  }
  return lines.map(lineText).join(' ');
}

function lineText(pieces) {
  const runs = [];
  let end = -Infinity;
  for (const { str, dir, x, width, size } of pieces.sort((a, b) => a.x - b.x)) {
    // A word comes in several pieces where its font changes, and these touch.
    const gap = x - end > size / 8 ? ' ' : '';
    const last = runs.at(-1);
    // Arabic comes a letter at a time, and is read from the right.
    if (dir === 'rtl' && last?.dir === 'rtl') last.text = str + gap + last.text;
    else runs.push({ gap, text: str, dir });
    end = x + width;
  }
  return runs.map(({ gap, text }) => gap + text).join('');
}

async function pagesOf(path) {
  const pdf = await getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    pages.push({ width, height, text: textOf((await page.getTextContent()).items) });
  }
  await pdf.destroy();
  return pages;
}

workerData.on('message', async ({ question: path, isAnswered }) => {
  workerData.postMessage(await pagesOf(path).catch(String));
  Atomics.store(isAnswered, 0, 1);
  Atomics.notify(isAnswered, 0);
});
