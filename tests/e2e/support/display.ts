import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { SCREEN } from '../../../scripts/setup/display.mjs';

/** Moves this process, and all that it starts, to a new virtual display. Gives a function that ends it. */
export async function startOwnDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', ...SCREEN], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  // It prints the free number that it took, once it is ready.
  const [number] = await once(server.stdout, 'data');
  process.env.DISPLAY = `:${parseInt(number)}`;
  return () => server.kill();
}
