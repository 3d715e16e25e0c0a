// Saving a PDF that is being previewed need not lay it out again.
import { isDeepStrictEqual } from 'node:util';
import type { PrintDocument } from '../../src-core/api/files.ts';
import { printToPdf, unlessStopped } from './print.ts';

/** Long enough to read a preview. A document with names in it should not linger in memory. */
const KEPT_MILLISECONDS = 120_000;

let previewed: { document: PrintDocument; pdf: Promise<Uint8Array>; timer: NodeJS.Timeout } | undefined;

function forget(): void {
  clearTimeout(previewed?.timer);
  previewed = undefined;
}

export function pdfToPreview(document: PrintDocument, signal?: AbortSignal): Promise<Uint8Array> {
  return unlessStopped(signal, () => {
    forget();
    previewed = { document, pdf: printToPdf(document), timer: setTimeout(forget, KEPT_MILLISECONDS) };
    return previewed.pdf;
  });
}

/** The document is built afresh for saving, so one that has changed since its preview is printed anew. */
export function pdfToSave(document: PrintDocument, signal?: AbortSignal): Promise<Uint8Array> {
  const kept = previewed;
  forget();
  const print = (): Promise<Uint8Array> => printToPdf(document);
  return unlessStopped(signal, () =>
    kept && isDeepStrictEqual(kept.document, document) ? kept.pdf.catch(print) : print(),
  );
}
