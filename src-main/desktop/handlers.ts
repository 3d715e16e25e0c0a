import { app, clipboard, shell } from 'electron';
import { basename } from 'node:path';
import type { Answers } from '../../src-core/api/contract.ts';
import type { desktopCalls } from '../../src-core/api/desktop.ts';
import type { OutputFile } from '../../src-core/api/files.ts';
import { logError } from '../log.ts';
import type { ServiceClient } from '../service/client.ts';
import type { CallOptions } from '../service/context.ts';
import { FailureError } from '../service/failures.ts';
import { answerClose } from './closing.ts';
import { chooseDatabasePath, chooseSecondFolder } from './database-dialogs.ts';
import { showGuide } from './guide.ts';
import { pdfToPreview, pdfToSave } from './previewed.ts';
import { printOnPaper } from './print.ts';
import { chooseSavePath } from './save-dialog.ts';

export interface DesktopContext {
  service: ServiceClient;
  options: CallOptions;
}

let lastSavedPath: string | null = null;

async function requestFile(
  call: string,
  args: unknown,
  { service, options }: DesktopContext,
): Promise<OutputFile> {
  const reply = await service.send(call, args, options);
  if (!reply.ok) throw new FailureError(reply.failure);
  return reply.value as OutputFile;
}

async function toBytes(
  { content }: OutputFile,
  { options }: DesktopContext,
  toPdf: typeof pdfToSave,
): Promise<Uint8Array> {
  if (typeof content === 'string') return Buffer.from(content);
  return content instanceof Uint8Array ? content : toPdf(content, options.signal);
}

async function askUser<Answer>({ options }: DesktopContext, ask: () => Promise<Answer>): Promise<Answer> {
  options.onProgress?.({ fraction: 0, waitsForUser: true });
  const answer = await ask();
  options.onProgress?.({ fraction: 0 });
  return answer;
}

async function noteMailing({ mailing }: OutputFile, { service }: DesktopContext): Promise<void> {
  if (mailing) await service.call('internal.mailingSent', mailing);
}

export const desktopHandlers: Answers<typeof desktopCalls, DesktopContext> = {
  'desktop.save': async ({ call, args }, context) => {
    const file = await requestFile(call, args, context);
    const path = await askUser(context, () => chooseSavePath(file.name));
    if (path === null) return null;
    await context.service.call('internal.writeFile', {
      path,
      bytes: await toBytes(file, context, pdfToSave),
    });
    lastSavedPath = path;
    const { projectId, holdsIdentity } = file;
    if (projectId !== null || holdsIdentity)
      await context.service.call('internal.fileSaved', { projectId, path, holdsIdentity });
    await noteMailing(file, context);
    return basename(path);
  },
  'desktop.print': async ({ call, args }, context) => {
    const file = await requestFile(call, args, context);
    const { content } = file;
    if (typeof content === 'string' || content instanceof Uint8Array)
      throw new Error('only documents can be printed');
    const isPrinted = await askUser(context, () => printOnPaper(content));
    if (isPrinted) await noteMailing(file, context);
    return isPrinted;
  },
  'desktop.copyFile': async ({ call, args }, context) => {
    const file = await requestFile(call, args, context);
    if (typeof file.content !== 'string') throw new Error('only text can be copied');
    await clipboard.writeText(file.content);
    await noteMailing(file, context);
  },
  'desktop.preview': async ({ call, args }, context) =>
    toBytes(await requestFile(call, args, context), context, pdfToPreview),
  'desktop.showLastSaved': () => {
    if (lastSavedPath) shell.showItemInFolder(lastSavedPath);
  },
  'desktop.copy': ({ text }) => clipboard.writeText(text),
  'desktop.switchDatabase': async ({ how }, context) => {
    const { service } = context;
    const current = (await service.call('database.status', {})).path;
    const path = await askUser(context, () => chooseDatabasePath(how, current));
    if (path === null) return null;
    await service.call('internal.switchDatabase', { path, how });
    return basename(path);
  },
  'desktop.chooseSecondFolder': async (_, context) => {
    const path = await askUser(context, chooseSecondFolder);
    if (path !== null) await context.service.call('internal.chooseSecondFolder', { path });
  },
  'desktop.showDatabase': async (_, { service }) =>
    shell.showItemInFolder((await service.call('database.status', {})).path),
  'desktop.answerClose': ({ mayClose }) => answerClose(mayClose),
  'desktop.versions': () => ({ app: app.getVersion(), electron: process.versions.electron }),
  'desktop.showGuide': ({ page }) => showGuide(page),
  'desktop.logError': (error) => logError('Window', error),
};
