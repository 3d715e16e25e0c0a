import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import type { Reply } from '../../src-core/api/contract.ts';
import { desktopCalls } from '../../src-core/api/desktop.ts';
import { InputError } from '../../src-core/errors.ts';
import type { ServiceClient } from '../service/client.ts';
import type { CallOptions } from '../service/context.ts';
import { KIOSK_REFUSAL, toFailure } from '../service/failures.ts';
import { desktopHandlers, type DesktopContext } from './handlers.ts';
import { APP_ORIGIN } from './protocol.ts';
import { mainWindow, sendEvent } from './window.ts';

function isFromMainWindow({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame === mainWindow().webContents.mainFrame && senderFrame.url.startsWith(`${APP_ORIGIN}/`);
}

function isDesktopCall(name: string): name is keyof typeof desktopCalls {
  return Object.hasOwn(desktopCalls, name);
}

async function route(
  service: ServiceClient,
  name: string,
  args: unknown,
  options: CallOptions,
): Promise<Reply> {
  if (name.startsWith('internal.')) throw new InputError(`There is no call named “${name}”.`);
  if (!isDesktopCall(name)) return service.send(name, args, options);
  if (await service.call('kiosk.status', {})) throw new InputError(KIOSK_REFUSAL);
  const handler = desktopHandlers[name] as (args: unknown, context: DesktopContext) => unknown;
  return { ok: true, value: await handler(desktopCalls[name].input.parse(args), { service, options }) };
}

export function answerRenderer(service: ServiceClient): void {
  const running = new Map<string, AbortController>();
  const parts = new Map<string, Uint8Array[]>();

  ipcMain.handle('part', (event, ticket: unknown, part: unknown) => {
    if (!isFromMainWindow(event) || typeof ticket !== 'string' || !(part instanceof Uint8Array)) return;
    parts.set(ticket, [...(parts.get(ticket) ?? []), part]);
  });

  ipcMain.handle('call', async (event, name: unknown, args: unknown, ticket: unknown): Promise<Reply> => {
    if (!isFromMainWindow(event) || typeof name !== 'string' || typeof ticket !== 'string') {
      return { ok: false, failure: { kind: 'input', message: 'This call is not allowed.' } };
    }
    const controller = new AbortController();
    running.set(ticket, controller);
    try {
      const sent = parts.get(ticket);
      parts.delete(ticket);
      return await route(service, name, sent ? { ...Object(args), bytes: Buffer.concat(sent) } : args, {
        signal: controller.signal,
        onProgress: (progress) => sendEvent({ kind: 'progress', ticket, progress }),
      });
    } catch (error) {
      return { ok: false, failure: toFailure(error, name) };
    } finally {
      running.delete(ticket);
    }
  });

  ipcMain.on('cancel', (event, ticket: unknown) => {
    if (isFromMainWindow(event)) running.get(String(ticket))?.abort();
  });
}
