import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';

const LARGEST_BYTES = 500_000;

/** Workers started afterwards write to the same log. */
export function startLog(dataFolder: string): void {
  setEnvironmentData('logPath', join(dataFolder, 'logs', 'cohortbid.log'));
}

export function logPath(): string | undefined {
  return getEnvironmentData('logPath') as string | undefined;
}

/** `event` is fixed wording, never anything typed or imported. */
export function logEvent(event: string): void {
  const path = logPath();
  if (!path) return;
  try {
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, `${new Date().toISOString()} ${event}\n`, { mode: 0o600 });
    if (statSync(path).size > LARGEST_BYTES) renameSync(path, `${path}.1`);
  } catch {
    // The fault being logged may well be the disk's, and must still reach the user.
  }
}

/** Logs an error's class, code and stack. Its message is left out, since it may quote a participant's data. */
export function logError(place: string, error: unknown): void {
  const { name, code, message, stack } = Object(error) as Record<string, unknown>;
  const labels = [name, code].filter((label) => typeof label === 'string' && /^\w{1,40}$/.test(label));
  const frames = String(stack)
    .replace(String(message), '')
    .split('\n')
    .filter((line) => /^ {4}at .*:\d+:\d+\)?$/.test(line));
  logEvent([[`${place}:`, ...labels].join(' '), ...frames].join('\n'));
}
