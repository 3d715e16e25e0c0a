import * as z from 'zod';
import { takes } from './define.ts';

const preferences = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  paper: z.enum(['A4', 'Letter']),
  csvDialect: z.enum(['comma', 'semicolon']),
  /** Print names on receipts, letters and day lists. */
  printNames: z.boolean(),
});
export type Preferences = z.infer<typeof preferences>;

export const preferenceCalls = {
  'preferences.get': takes({}).returns<Preferences>(),
  'preferences.update': takes(preferences.partial().shape).returns(),
};
