import * as z from 'zod';
import type { Money } from '../money.ts';
import { bytes, inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

export type ProblemKind =
  'damaged' | 'foreign' | 'locked' | 'newer' | 'missing' | 'read-only' | 'full' | 'busy' | 'failed';

/** Why a file cannot be used, and what to do about it. */
export interface StorageProblem {
  kind: ProblemKind;
  title: string;
  advice: string;
}

/** For a file that is read into memory whole: a backup, or an exported project once unpacked. */
export const LARGEST_DATABASE_BYTES = 1e9;

/** Enough of a file to tell whether and how it is locked. */
export const FILE_START_BYTES = 1024;

export const SHORTEST_PASSPHRASE = 10;

/** `set-aside` is a file that could not be opened, moved here as it was by a restore. */
export const BACKUP_REASONS = [
  'automatic',
  'manual',
  'before-upgrade',
  'before-restore',
  'before-delete',
  'set-aside',
] as const;
export type BackupReason = (typeof BACKUP_REASONS)[number];

export interface Backup {
  name: string;
  path: string;
  at: string;
  reason: BackupReason;
  bytes: number;
}

export interface DatabaseStatus {
  path: string;
  isDefault: boolean;
  /** Newest first. */
  backups: Backup[];
}

export interface SecondFolderStatus {
  path: string;
  /** When a backup last arrived. */
  reachedAt: string | null;
  /** Why the newest backup has not. */
  failure: string | null;
  isOnSameDrive: boolean;
  /** Newest first. Null while the folder cannot be reached. */
  backups: Backup[] | null;
}

export interface DatabaseHealth {
  /** Why no database is open. */
  problem: StorageProblem | null;
  /** Why the last automatic backup failed. */
  backupFailure: string | null;
  /** Whether backups have been waiting for the second folder for a day or more. */
  isSecondFolderOverdue: boolean;
  /** When another program last put a different file in the open one's place. */
  replacedAt: string | null;
}

export interface ProjectTally {
  participants: number;
  bids: number;
  awardedAuctions: number;
  paid: Money;
  sending: Money;
  payoutFiles: number;
  outcomes: number;
  analyses: number;
  lastEventAt: string;
}

export interface RestorePreview {
  /** Null on one side for a project that only the other has. */
  projects: { name: string; currency: string; now: ProjectTally | null; after: ProjectTally | null }[];
  /** The erasures and stops since the backup, as its history will tell of them. */
  reapplied: { project: string; event: string }[];
  /** False when the present database cannot be read, so that nothing is known about `now`. */
  isCompared: boolean;
  /** Where the restored database goes, if its own place is gone. */
  newPath: string | null;
}

/** `create` starts an empty database and `copy` a copy of this one. Either then takes its place. */
export const databaseSwitch = z.enum(['open', 'create', 'copy']);
export type DatabaseSwitch = z.infer<typeof databaseSwitch>;

const backupName = z.string().max(300);

const unlockedCopy = { unlocked: z.string() };
const newPassphrase = z
  .string()
  .min(SHORTEST_PASSPHRASE, `must have at least ${SHORTEST_PASSPHRASE} characters`)
  .optional();

/** One of the listed backups, the contents of a file, or what `copies.unlock` gave. Never a path. */
const restoreSource = z.union([
  backupName,
  bytes,
  z.object({ inSecondFolder: backupName }),
  z.object(unlockedCopy),
]);
export type RestoreSource = z.infer<typeof restoreSource>;

export const databaseCalls = {
  'database.health': takes({}).returns<DatabaseHealth>(),
  'database.status': takes({}).returns<DatabaseStatus>(),
  'database.retry': takes({}).returns(),
  /** Opens the database in the app's own folder, making it if there is none. */
  'database.useDefault': takes({}).returns(),
  'backups.create': takes({}).returns(),
  'backups.delete': takes({ name: backupName }).returns(),
  'backups.preview': takes({ source: restoreSource }).returns<RestorePreview>(),
  'backups.restore': takes({ source: restoreSource }).returns(),
  'file.backup': takes({ passphrase: newPassphrase }).returns<OutputFile>(),
  'file.project': takes({ ...inProject, passphrase: newPassphrase }).returns<OutputFile>(),
  /** Gives the new project. */
  'projects.import': takes({ bytes, passphrase: z.string().optional() }).returns<number>(),
  'internal.writeFile': takes({ path: z.string(), bytes }).returns(),
  'internal.switchDatabase': takes({ path: z.string(), how: databaseSwitch }).returns(),
};

export const copyCalls = {
  'copies.needsPassphrase': takes({ start: bytes }).returns<boolean>(),
  /** Keeps the contents in memory for a restore, until they are forgotten or another copy is unlocked. */
  'copies.unlock': takes({ bytes, passphrase: z.string() }).returns<string>(),
  'copies.forget': takes(unlockedCopy).returns(),
  'secondFolder.status': takes({}).returns<SecondFolderStatus | null>(),
  'secondFolder.catchUp': takes({}).returns(),
  'secondFolder.stop': takes({}).returns(),
  'internal.chooseSecondFolder': takes({ path: z.string() }).returns(),
};
