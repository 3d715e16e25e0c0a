import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdfPages } from '../../support/pdf.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { expect } from './app.ts';
import { findWindow, xdotool } from './system-dialogs.ts';

/** A real CUPS server of the test's own, on a socket in a scratch folder. Its one printer keeps each job as a PDF. */
export function startPrinter() {
  const folder = scratchFolder();
  const [socket, spool] = [join(folder, 'socket'), join(folder, 'spool')];
  const write = (name, ...lines) => writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  mkdirSync(spool);
  write('cupsd.conf', `Listen ${socket}`, 'Browsing No', 'DefaultAuthType None', 'PreserveJobFiles Yes');
  write(
    'printers.conf',
    '<DefaultPrinter Desk>',
    'DeviceURI file:///dev/null',
    'State Idle',
    'Accepting Yes',
    '</DefaultPrinter>',
  );
  write(
    'cups-files.conf',
    'FileDevice Yes',
    `RequestRoot ${spool}`,
    ...['ServerRoot', 'CacheDir', 'StateDir'].map((setting) => `${setting} ${folder}`),
    ...['ErrorLog', 'AccessLog', 'PageLog'].map((log) => `${log} ${join(folder, log)}`),
  );
  const server = spawn('/usr/sbin/cupsd', [
    '-f',
    '-c',
    join(folder, 'cupsd.conf'),
    '-s',
    join(folder, 'cups-files.conf'),
  ]);
  return {
    socket,
    jobs: () =>
      readdirSync(spool)
        .filter((name) => /^d\d/.test(name))
        .sort()
        .map((name) => join(spool, name)),
    stop: () => server.kill(),
  };
}

export async function acceptPrintDialog() {
  await expect.poll(() => findWindow('Print')).not.toBe('');
  // Its button does nothing until the list of printers has arrived.
  await expect(async () => {
    const window = findWindow('Print');
    if (window) xdotool('windowfocus', '--sync', window, 'sleep', '1', 'key', 'alt+p');
    await expect.poll(() => findWindow('Print'), { timeout: 5000 }).toBe('');
  }).toPass({ timeout: 60_000 });
}

export async function expectPrinted(printer, job, text) {
  await expect.poll(printer.jobs, { timeout: 60_000 }).toHaveLength(job + 1);
  // The job may still be arriving.
  await expect(() => expect(pdfPages(printer.jobs()[job])[0]).toMatch(text)).toPass({ timeout: 60_000 });
}
