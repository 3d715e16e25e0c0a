// Saving a PDF that was just previewed need not lay it out again.
import { isDeepStrictEqual } from 'node:util';
import type { PrintDocument } from '../../src-core/api/files.ts';
import { printToPdf } from './print.ts';

/** Long enough to read a preview. A document with names in it should not linger in memory. */
const KEPT_MILLISECONDS = 120_000;

let previewed: { document: PrintDocument; pdf: Uint8Array; timer: NodeJS.Timeout } | undefined;

function forget(): void {
  clearTimeout(previewed?.timer);
  previewed = undefined;
}

export async function pdfToPreview(document: PrintDocument, signal?: AbortSignal): Promise<Uint8Array> {
  const pdf = await printToPdf(document, signal);
  forget();
  previewed = { document, pdf, timer: setTimeout(forget, KEPT_MILLISECONDS) };
  return pdf;
}

/** The document is built afresh for saving, so one that has changed since its preview is printed anew. */
export async function pdfToSave(document: PrintDocument, signal?: AbortSignal): Promise<Uint8Array> {
  const kept = previewed;
  forget();
  return kept && isDeepStrictEqual(kept.document, document) ? kept.pdf : printToPdf(document, signal);
}
