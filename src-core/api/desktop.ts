import * as z from 'zod';
import { databaseSwitch } from './database.ts';
import { takes } from './define.ts';

const fileRequest = { call: z.string().startsWith('file.'), args: z.unknown() };

export interface Versions {
  app: string;
  electron: string;
}

/** Calls that need Electron, which the main thread answers itself. */
export const desktopCalls = {
  /** Gives the saved file's name, or null if the user backed out. */
  'desktop.save': takes(fileRequest).returns<string | null>(),
  /** Opens the system's print dialog. Gives false if the user backed out. */
  'desktop.print': takes(fileRequest).returns<boolean>(),
  'desktop.copyFile': takes(fileRequest).returns(),
  'desktop.preview': takes(fileRequest).returns<Uint8Array>(),
  'desktop.showLastSaved': takes({}).returns(),
  'desktop.copy': takes({ text: z.string() }).returns(),
  /** Gives the name of the file now in use, or null if the user backed out. */
  'desktop.switchDatabase': takes({ how: databaseSwitch }).returns<string | null>(),
  'desktop.chooseSecondFolder': takes({}).returns(),
  'desktop.showDatabase': takes({}).returns(),
  /** The page’s answer to a `closing` event, once it has saved what it can. */
  'desktop.answerClose': takes({ mayClose: z.boolean() }).returns(),
  'desktop.versions': takes({}).returns<Versions>(),
  /** A page of docs/ by its name, perhaps with `/a-heading`, or `licences`. Empty for the user guide. */
  'desktop.showGuide': takes({ page: z.string().regex(/^[a-z-]*(\/[a-z-]+)?$/) }).returns(),
  'desktop.logError': takes({
    name: z.string(),
    message: z.string(),
    stack: z.string().optional(),
  }).returns(),
};
