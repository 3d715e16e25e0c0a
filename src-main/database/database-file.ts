// The life of the database file: opening, upgrading, backing up, restoring and losing it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Backup, BackupReason, DatabaseHealth } from '../../src-core/api/database.ts';
import { InputError } from '../../src-core/errors.ts';
import { logError } from '../log.ts';
import { now, rowsWritten, scalar, type Db } from '../sql/connection.ts';
import { fillAtomically, writeAtomically } from './atomic-write.ts';
import { Backups, isBackup } from './backups.ts';
import { defaultLocation, refugeLocation, rememberedLocation, rememberLocation } from './location.ts';
import { isSound, openDatabaseFile, withDatabaseInMemory } from './open.ts';
import { shareLike } from './permissions.ts';
import { asStorageError, StorageError } from './problems.ts';
import { SecondFolder } from './second-folder.ts';
import { Watch, type OutsideChange } from './watch.ts';

export interface Folders {
  dataFolder: string;
  migrationsFolder: string;
}

/** Holds the open database or, where there is none, the reason. */
export class DatabaseFile {
  readonly secondFolder: SecondFolder;
  readonly #config: Folders;
  #path: string;
  #state: Db | StorageError = new StorageError('missing');
  #backupFailure: string | null = null;
  #events = 0;
  #backupEvents = 0;
  #watch: Watch | null = null;
  #replacedAt: string | null = null;

  constructor(config: Folders) {
    this.#config = config;
    this.secondFolder = new SecondFolder(config.dataFolder, this, () => this.#backupEvents++);
    this.#path = rememberedLocation(config.dataFolder) ?? defaultLocation(config.dataFolder);
    this.reopen();
  }

  get db(): Db {
    if (this.#state instanceof StorageError) throw this.#state;
    return this.#state;
  }

  get isOpen(): boolean {
    return !(this.#state instanceof StorageError);
  }

  get path(): string {
    return this.#path;
  }

  get isDefault(): boolean {
    return this.#path === defaultLocation(this.#config.dataFolder);
  }

  get health(): DatabaseHealth {
    const problem = this.#state instanceof StorageError ? this.#state.problem : null;
    return {
      problem,
      backupFailure: this.#backupFailure,
      isSecondFolderOverdue: this.secondFolder.isOverdue,
      replacedAt: this.#replacedAt,
    };
  }

  /** Differs whenever something that a screen may show has changed. */
  get revision(): string {
    return `${this.dataRevision}:${this.#backupEvents}`;
  }

  /** The same, but for what happens to backups. */
  get dataRevision(): string {
    return `${this.#events}:${this.isOpen ? rowsWritten(this.db) : 0}`;
  }

  /** Never throws: a failure becomes the state. A database that has vanished is not replaced by an empty one. */
  reopen(): void {
    try {
      if (rememberedLocation(this.#config.dataFolder) === null) this.useDefault();
      else this.open(this.#path);
    } catch (error) {
      this.#refuse(error);
    }
  }

  /** If this fails, the database that was open stays open. */
  open(path: string): void {
    // Work done in a backup would be deleted with it.
    if (isBackup(path)) throw new InputError('That is a backup. Use “Restore from a file” instead.');
    const db = openDatabaseFile(path, this.#config.migrationsFolder, (old) =>
      new Backups(path).create(old, 'before-upgrade'),
    );
    try {
      rememberLocation(this.#config.dataFolder, path);
    } catch (error) {
      db.close();
      throw error;
    }
    this.#path = path;
    this.#become(db);
  }

  /** Makes an empty database, or one of the bytes given, and opens it. */
  create(path: string, bytes: Uint8Array | null = null): void {
    // SQLite would play a leftover journal back into the new file.
    if (existsSync(path) || existsSync(`${path}-journal`)) {
      throw new InputError(
        'A file of that name exists, and CohortBid never writes over one. Choose another name.',
      );
    }
    writeAtomically(
      path,
      this.inMemory(bytes, (db) => db.serialize()),
    );
    this.open(path);
  }

  useDefault(): void {
    const path = defaultLocation(this.#config.dataFolder);
    mkdirSync(this.#config.dataFolder, { recursive: true, mode: 0o700 });
    if (existsSync(path)) this.open(path);
    else this.create(path);
  }

  /** The database's bytes, even where it could not be opened for writing. */
  contents(): Uint8Array {
    return this.isOpen ? this.db.serialize() : readFileSync(this.#path);
  }

  inMemory<Value>(bytes: Uint8Array | null, work: (db: Db) => Value): Value {
    return withDatabaseInMemory(bytes, this.#config.migrationsFolder, work);
  }

  /** Goes on in a new file, whose backups keep going to the same second folder. */
  moveTo(path: string, bytes: Uint8Array): void {
    const oldPath = this.#path;
    this.create(path, bytes);
    this.secondFolder.takeOverFrom(oldPath);
  }

  /** Where a restore must go instead, if the database has vanished along with its backups, as with a lost drive. */
  get refuge(): string | null {
    const isGone =
      this.health.problem?.kind === 'missing' && !this.isDefault && this.listBackups().length === 0;
    return isGone ? refugeLocation(this.#config.dataFolder) : null;
  }

  /** What was there is kept: as a backup or, if it could not be opened, as it is under another name. */
  replaceWith(bytes: Uint8Array): void {
    const { refuge, isOpen: wasOpen } = this;
    if (refuge) return this.moveTo(refuge, bytes);
    if (wasOpen) this.backUp('before-restore');
    try {
      fillAtomically(this.#path, (draft) => {
        writeFileSync(draft, bytes);
        shareLike(this.#path, draft);
        if (wasOpen) this.close();
        else this.#backups.setAside();
      });
    } finally {
      this.reopen();
    }
  }

  /** Every copy that the app keeps beside the database, newest first. */
  listBackups(): Backup[] {
    return this.#backups.list();
  }

  readBackup(name: string): Uint8Array {
    return readFileSync(this.#backups.pathOf(name));
  }

  backUp(reason: BackupReason): void {
    this.#backups.create(this.db, reason);
    this.#backupFailure = null;
    this.#backupEvents++;
  }

  deleteBackup(name: string): void {
    this.#backups.delete(name);
    this.#backupEvents++;
  }

  backUpIfDue(): void {
    try {
      if (!this.isOpen || scalar(this.db, 'SELECT count(*) FROM project') === 0 || !this.#backups.isDue())
        return;
      this.backUp('automatic');
    } catch (error) {
      logError('Automatic backup', error);
      this.#backupFailure = (asStorageError(error) ?? new StorageError('failed')).problem.title;
      this.#backupEvents++;
    }
  }

  /**
   * Catches up with other programs, and says whether they had changed or replaced the file. With
   * `mustStayOpen`, a replaced file is kept until its replacement can be opened.
   */
  followOutsideChanges(mustStayOpen: boolean): boolean {
    const change = this.#outsideChange();
    if (change === 'written') this.#events++;
    if (change !== 'replaced') return change !== null;
    try {
      this.open(this.#path);
      this.#replacedAt = now();
      return true;
    } catch (error) {
      if (!mustStayOpen) this.#refuse(error);
      return false;
    }
  }

  #outsideChange(): OutsideChange | null {
    try {
      return this.#watch?.check() ?? null;
    } catch (error) {
      // A writer's lock passes. Anything else is for opening the file to explain.
      return asStorageError(error)?.problem.kind === 'busy' ? null : 'replaced';
    }
  }

  #refuse(error: unknown): void {
    logError('Opening the database', error);
    this.#become(asStorageError(error) ?? new StorageError('failed', 'Try again, or restore a backup.'));
  }

  /** An error may mean that the open file was damaged, moved or replaced while in use. */
  noteFailure(error: unknown): void {
    if (!this.isOpen) return;
    if (Object(error).code === 'SQLITE_READONLY_DBMOVED') this.reopen();
    else if (asStorageError(error)?.problem.kind === 'damaged' && !isSound(this.db, 'integrity_check')) {
      this.#become(new StorageError('damaged'));
    }
  }

  close(): void {
    this.#become(new StorageError('missing'));
  }

  #become(state: Db | StorageError): void {
    if (this.isOpen) this.db.close();
    this.#state = state;
    this.#watch = state instanceof StorageError ? null : new Watch(state, this.#path);
    this.#replacedAt = null;
    this.#backupFailure = null;
    this.#events++;
  }

  get #backups(): Backups {
    return new Backups(this.#path);
  }
}
