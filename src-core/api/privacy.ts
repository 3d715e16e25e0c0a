import { z } from 'zod';
import type { Money } from '../money.ts';
import { code } from '../schemas.ts';
import { inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

export interface ErasurePreview {
  /** The same person in other projects, found by e-mail, or by code and name together. */
  elsewhere: { project: string; code: string }[];
  /** Awarded in this project and not yet settled. */
  owed: Money;
}

export interface ErasureReport {
  backups: { path: string; at: string }[];
  /** Saved files that hold names or contact details. */
  exports: { path: string; at: string }[];
  /** Details that a search still finds in the database: a namesake's, or in a code, title or covariate. */
  stillFound: ('name' | 'e-mail address' | 'phone number' | 'account holder' | 'IBAN')[];
}

const person = { ...inProject, code };

export const privacyCalls = {
  /** Stopping also withdraws the person's open bids. */
  'privacy.setStopped': takes({ ...person, stopped: z.boolean() }).returns(),
  'privacy.setLeftOut': takes({ ...person, leftOut: z.boolean() }).returns(),
  'privacy.previewErasure': takes(person).returns<ErasurePreview>(),
  'privacy.erase': takes({ ...person, everywhere: z.boolean() }).returns<ErasureReport>(),
  'file.personalData': takes(person).returns<OutputFile>(),
};
