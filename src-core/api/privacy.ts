import * as z from 'zod';
import type { Money } from '../money.ts';
import { code } from '../schemas.ts';
import { inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

const person = { ...inProject, code };

export interface PersonKey {
  projectId: number;
  code: string;
}

/** Another entry, in any project, that has one of the person's details. */
export interface ErasureMatch extends PersonKey {
  project: string;
  name: string;
  /** Such as “name” and “e-mail”. */
  shares: string[];
  owed: Money;
  currency: string;
  isChosen: boolean;
}

/** A text that holds one of the person's details, or a part of their name. */
export interface ErasurePlace {
  id: string;
  where: string;
  /** The first mention, between the words around it. */
  excerpt: [before: string, mention: string, after: string];
  /** Why an erasure cannot change it. Null where the manager decides. */
  whyFixed: string | null;
}

export interface ErasurePreview {
  /** Awarded in this project and not yet settled. */
  owed: Money;
  matches: ErasureMatch[];
  /** Those that would not be blanked without asking. */
  places: ErasurePlace[];
}

export interface ErasureReport {
  /** The entries and texts that still hold something. */
  matches: ErasureMatch[];
  places: ErasurePlace[];
  /** Whether the file's bytes hold a detail that neither list explains. */
  isUnexplained: boolean;
  /** Saved files that hold names or contact details. */
  exports: { path: string; at: string }[];
  hasBackups: boolean;
}

export interface BackupErasure {
  done: number;
  /** The backups, or the folder of them, that may still hold someone who was erased. */
  left: { path: string; why: string }[];
}

export const privacyCalls = {
  /** Stopping also withdraws the person's open bids. */
  'privacy.setStopped': takes({ ...person, stopped: z.boolean() }).returns(),
  'privacy.setLeftOut': takes({ ...person, leftOut: z.boolean() }).returns(),
  /** Without `also`, the matches that are plainly the same person, and owed nothing, are chosen. */
  'privacy.previewErasure': takes({
    ...person,
    also: z.array(z.object(person)).optional(),
  }).returns<ErasurePreview>(),
  /** `also` names the matches to erase too, and `blank` the doubtful places. */
  'privacy.erase': takes({
    ...person,
    also: z.array(z.object(person)).default([]),
    blank: z.array(z.string()).default([]),
  }).returns<ErasureReport>(),
  /** Applies every erasure so far to the app's own backups. */
  'privacy.eraseFromBackups': takes({}).returns<BackupErasure>(),
  /** Says so if someone about to be added by hand fits an erasure or a stop. */
  'privacy.checkNewcomer': takes({ ...inProject, name: z.string(), email: z.string() }).returns<
    string | null
  >(),
  'file.personalData': takes(person).returns<OutputFile>(),
};
