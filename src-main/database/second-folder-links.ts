// Which database has which second folder. This is kept in the app's own folder and never in a database,
// so no backup, copy or shared file takes a path to a computer where it means something else.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { writeAtomically } from './atomic-write.ts';

const link = z.object({
  folder: z.string(),
  /** When a backup last arrived. */
  reachedAt: z.string().nullable(),
  /** Why the newest backup has not arrived, and since when backups have been waiting. */
  failure: z.object({ reason: z.string(), since: z.string() }).nullable(),
});
export type Link = z.infer<typeof link>;

const linksPath = (dataFolder: string): string => join(dataFolder, 'second-folders.json');

/** By the path of the database. */
export function readLinks(dataFolder: string): Partial<Record<string, Link>> {
  try {
    return z.record(z.string(), link).parse(JSON.parse(readFileSync(linksPath(dataFolder), 'utf8')));
  } catch {
    return {};
  }
}

/** A database that is given `undefined` loses its link. */
export function updateLinks(dataFolder: string, changes: Partial<Record<string, Link>>): void {
  writeAtomically(linksPath(dataFolder), JSON.stringify({ ...readLinks(dataFolder), ...changes }));
}
