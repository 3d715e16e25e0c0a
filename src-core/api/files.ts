import * as z from 'zod';
import type { Mailing } from '../messages/kinds.ts';
import { serial } from '../schemas.ts';
import { bytes, takes } from './define.ts';

export interface PrintDocument {
  title: string;
  /** Escaped markup, from the `html` template tag. */
  body: string;
  paper: 'A4' | 'Letter';
  /** Printed beside the page number. Null for sheets that are handed out singly. */
  footer: string | null;
}

/** What a `file.` call gives. The main process prints it if need be, and asks where to save it. */
export interface OutputFile {
  /** A suggestion, with its extension. */
  name: string;
  content: string | Uint8Array | PrintDocument;
  /** Null for a file of no one project. If that holds identities, it holds every project's. */
  projectId: number | null;
  /** Whether it holds names or contact details, which an erasure cannot reach there. */
  holdsIdentity: boolean;
  /** Who counts as told once it has been saved, printed or copied. */
  mailing?: Mailing;
}

export const fileCalls = {
  'file.chartImage': takes({ title: z.string(), png: bytes }).returns<OutputFile>(),
  'internal.fileSaved': takes({
    projectId: serial.nullable(),
    path: z.string(),
    holdsIdentity: z.boolean(),
  }).returns(),
};
