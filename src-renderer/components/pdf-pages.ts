import type { PDFDocumentProxy, PDFWorker } from 'pdfjs-dist';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import type { Attachment } from 'svelte/attachments';

/** Starting one takes longer than reading most documents, so they all share it. */
let worker: PDFWorker | undefined;

/** Loads the reader on first use, since it is larger than the rest of the app. The signal frees the document. */
export async function openPdf(data: Uint8Array, signal: AbortSignal): Promise<PDFDocumentProxy> {
  const reader = await import('pdfjs-dist/legacy/build/pdf.mjs');
  signal.throwIfAborted();
  reader.GlobalWorkerOptions.workerSrc = workerUrl;
  worker ??= new reader.PDFWorker();
  const loading = reader.getDocument({ data, worker, useWasm: false });
  signal.addEventListener('abort', () => void loading.destroy());
  return loading.promise;
}

async function drawPage(pdf: PDFDocumentProxy, number: number, sheet: HTMLElement): Promise<void> {
  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: (sheet.clientWidth * Math.max(2, devicePixelRatio)) / width });
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [viewport.width, viewport.height];
  await page.render({ canvas, viewport }).promise;
  sheet.style.aspectRatio = `${width} / ${height}`;
  sheet.replaceChildren(canvas);
}

/** Only pages in view hold a bitmap, so that 500 receipts cost no more than two. */
export function drawWhenSeen(pdf: PDFDocumentProxy, number: number): Attachment<HTMLElement> {
  return (sheet) => {
    const observer = new IntersectionObserver((entries) => {
      // Drawing is refused once the preview has closed, and then nobody is waiting for it.
      if (entries.at(-1)?.isIntersecting) drawPage(pdf, number, sheet).catch(() => {});
      else sheet.replaceChildren();
    });
    observer.observe(sheet);
    return () => observer.disconnect();
  };
}
