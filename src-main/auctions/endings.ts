// What this computer knows of how auctions with sealed bids ended. It is kept outside the database, so that no
// restore, import or deletion forgets it, and holds only fingerprints and times.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { writeAtomically } from '../database/atomic-write.ts';
import { logError } from '../log.ts';
import type { Db } from '../sql/connection.ts';

const endings = z.record(
  z.string(),
  z.object({ awardedAt: z.string(), cancelledUpTo: z.string() }).partial(),
);
/** By opening fingerprint, which all copies of an auction share. */
export type Endings = z.infer<typeof endings>;

function read(path: string): Endings {
  try {
    return endings.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return {};
  }
}

/** Adds the database's ended auctions to those known, and gives them all. */
export function learnEndings(db: Db, dataFolder: string): Endings {
  const path = join(dataFolder, 'ended-auctions.json');
  const known = read(path);
  const before = JSON.stringify(known);
  const ended = db.prepare<
    [],
    { fingerprint: string; status: string; closedAt: string; lastSealedAt: string }
  >(
    `SELECT fingerprint, status, closed_at AS closedAt,
       (SELECT max(at) FROM bid WHERE project_id = opening.project_id AND session = opening.session AND source = 'kiosk') AS lastSealedAt
     FROM session_opening AS opening JOIN session ON session.project_id = opening.project_id AND number = opening.session
     WHERE closed_at NOT NULL AND lastSealedAt NOT NULL`,
  );
  for (const { fingerprint, status, closedAt, lastSealedAt } of ended.all()) {
    const ending = (known[fingerprint] ??= {});
    if (status === 'awarded') ending.awardedAt ??= closedAt;
    else if (lastSealedAt > (ending.cancelledUpTo ?? '')) ending.cancelledUpTo = lastSealedAt;
  }
  try {
    if (JSON.stringify(known) !== before) writeAtomically(path, JSON.stringify(known));
  } catch (error) {
    // The auction has ended all the same, and the next look at this database tries again.
    logError('Noting ended auctions', error);
  }
  return known;
}
