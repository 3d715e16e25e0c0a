import { z } from 'zod';
import type { Money } from '../money.ts';
import { bytes, inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

export type ProblemKind =
  'damaged' | 'foreign' | 'newer' | 'missing' | 'read-only' | 'full' | 'busy' | 'failed';

/** Why a file cannot be used, and what to do about it. */
export interface StorageProblem {
  kind: ProblemKind;
  title: string;
  advice: string;
}

/** For a file that is read into memory whole: a backup, or an exported project once unpacked. */
export const LARGEST_DATABASE_BYTES = 1e9;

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

export interface DatabaseHealth {
  /** Why no database is open. */
  problem: StorageProblem | null;
  /** Why the last automatic backup failed. */
  backupFailure: string | null;
  /** When another program last put a different file in the open one's place. */
  replacedAt: string | null;
}

export interface ProjectTally {
  participants: number;
  erased: number;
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
  /** False when the present database cannot be read, so that nothing is known about `now`. */
  isCompared: boolean;
}

/** `create` starts an empty database and `copy` a copy of this one. Either then takes its place. */
export const databaseSwitch = z.enum(['open', 'create', 'copy']);
export type DatabaseSwitch = z.infer<typeof databaseSwitch>;

const backupName = z.string().max(300);

/** One of the listed backups, or the contents of a file. Never a path. */
const restoreSource = z.union([backupName, bytes]);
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
  'file.backup': takes({}).returns<OutputFile>(),
  'file.project': takes(inProject).returns<OutputFile>(),
  /** Gives the new project. */
  'projects.import': takes({ bytes }).returns<number>(),
  'internal.writeFile': takes({ path: z.string(), bytes }).returns(),
  'internal.switchDatabase': takes({ path: z.string(), how: databaseSwitch }).returns(),
};
