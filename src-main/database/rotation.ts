import type { Backup } from '../../src-core/api/database.ts';

/** How many periods keep their last backup, and how much of an ISO time names the period. */
const TIERS = [
  { count: 6, length: Infinity },
  { count: 10, length: '2026-01-31'.length },
  { count: 3, length: '2026-01'.length },
];

/** Takes backups newest first. Only automatic ones expire, and periods with no work do not count. */
export function expiredBackups(backups: readonly Backup[]): Backup[] {
  const automatic = backups.filter(({ reason }) => reason === 'automatic');
  const kept = TIERS.flatMap(({ count, length }) =>
    automatic
      .filter(({ at }, index) => at.slice(0, length) !== automatic[index - 1]?.at.slice(0, length))
      .slice(0, count),
  );
  return automatic.filter((backup) => !kept.includes(backup));
}
