import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch.ts';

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
