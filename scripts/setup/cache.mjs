import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'cohortbid');

/** @param {string} name */
export const cachePath = (name) => join(folder, name);

/**
 * Makes a file or folder once for all checkouts. It appears whole or not at all, so they may race.
 * @param {string} name
 * @param {(scratch: string) => string | Promise<string>} make Returns the path of what it made in `scratch`.
 */
export async function cached(name, make) {
  const path = cachePath(name);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const scratch = mkdtempSync(cachePath('partial-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const made = await make(scratch);
  if (!existsSync(path)) renameSync(made, path);
  return path;
}
