import { BrowserWindow, type WebContents } from 'electron';
import type { PrintDocument } from '../../src-core/api/files.ts';
import { InputError } from '../../src-core/errors.ts';
import { html } from '../documents/html.ts';
import { CANCELLED, FailureError } from '../service/failures.ts';
import { APP_ORIGIN } from './protocol.ts';
import { LOCKED_DOWN } from './security.ts';

const MARGIN_INCHES = 0.7;

function footerTemplate(text: string): string {
  // Chromium lays a footer out alone, without the page's styles or margins.
  const line = `display:flex;justify-content:space-between;gap:2em;box-sizing:border-box;width:100vw;padding:0 ${MARGIN_INCHES}in 0.15in;font:8pt sans-serif;color:#555;white-space:nowrap`;
  return html`<div style="${line}">
    <span style="overflow:hidden;text-overflow:ellipsis">${text}</span>
    <span style="flex:none">Page <span class="pageNumber"></span> of <span class="totalPages"></span></span>
  </div>`.text;
}

/** It has no bridge to the app. */
const hiddenWindow = (): BrowserWindow =>
  new BrowserWindow({ show: false, webPreferences: { ...LOCKED_DOWN, backgroundThrottling: false } });

async function layOut(window: BrowserWindow, document: PrintDocument): Promise<WebContents> {
  await window.loadURL(`${APP_ORIGIN}/print.html`);
  await window.webContents.executeJavaScript(`showDocument(${JSON.stringify(document)})`);
  return window.webContents;
}

/** Chromium cannot be interrupted while it prints, so a stopped job is left to finish unseen. */
export function unlessStopped(
  signal: AbortSignal | undefined,
  print: () => Promise<Uint8Array>,
): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(new FailureError(CANCELLED));
    if (signal?.aborted) return stop();
    signal?.addEventListener('abort', stop);
    print().then(resolve, reject);
  });
}

export async function printToPdf(document: PrintDocument): Promise<Uint8Array> {
  const window = hiddenWindow();
  try {
    const page = await layOut(window, document);
    return await page.printToPDF({
      pageSize: document.paper,
      printBackground: true,
      margins: { top: MARGIN_INCHES, right: MARGIN_INCHES, bottom: MARGIN_INCHES, left: MARGIN_INCHES },
      displayHeaderFooter: document.footer !== null,
      headerTemplate: '<span></span>',
      footerTemplate: footerTemplate(document.footer ?? ''),
    });
  } finally {
    window.destroy();
  }
}

// Kept for the next job: Chromium goes on using it after it reports a job done, and crashes if it is gone.
let paperWindow: BrowserWindow | undefined;
let isPrinting = false;

/** Through the system's print dialog. Gives false if the user backs out. */
export async function printOnPaper(document: PrintDocument): Promise<boolean> {
  if (isPrinting) throw new InputError('A print dialog is already open. Finish with that one first.');
  // The dialog resets margins, backgrounds and footers that are given as options, so the page sets its own.
  const pageNumber = `@bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 8pt sans-serif; }`;
  const style = `@page { margin: ${MARGIN_INCHES}in; ${document.footer === null ? '' : pageNumber} }
    html { -webkit-print-color-adjust: exact; }`;
  isPrinting = true;
  try {
    const page = await layOut((paperWindow ??= hiddenWindow()), document);
    await page.insertCSS(style);
    const failure = await new Promise<string | null>((resolve) =>
      page.print({ pageSize: document.paper }, (isDone, reason) => resolve(isDone ? null : reason)),
    );
    if (failure === null || /cancel/i.test(failure)) return failure === null;
    throw new InputError(
      `Nothing was printed (${failure}). Check that a printer is set up, or save the PDF and print that.`,
    );
  } finally {
    isPrinting = false;
  }
}
