import { z } from 'zod';
import { takes } from './define.ts';

const fileRequest = { call: z.string().startsWith('file.'), args: z.unknown() };

/** Calls that need Electron, which the main thread answers itself. */
export const desktopCalls = {
  /** Gives the saved file's name, or null if the user backed out. */
  'desktop.save': takes(fileRequest).returns<string | null>(),
  'desktop.preview': takes(fileRequest).returns<Uint8Array>(),
  'desktop.showLastSaved': takes({}).returns(),
  'desktop.copy': takes({ text: z.string() }).returns(),
};
