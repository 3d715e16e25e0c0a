// What an auction asks of people, by when, and where they answer.
import * as z from 'zod';
import { once } from '../once.ts';

const LONGEST_DESCRIPTION = 2000;

export const auctionTask = z.object({
  description: z
    .string()
    .trim()
    .normalize()
    .max(LONGEST_DESCRIPTION, 'must be at most 2,000 characters, so that it fits on a slip'),
  /** An instant. It closes nothing by itself. */
  deadline: z.iso.datetime({ offset: true }).nullable(),
  surveyAddress: z.string().trim().max(2000, 'must be at most 2,000 characters'),
});

export type AuctionTask = z.infer<typeof auctionTask>;

export const NO_TASK: AuctionTask = { description: '', deadline: null, surveyAddress: '' };

const deadlines = once(
  () =>
    new Intl.DateTimeFormat('en-GB', {
      day: 'numeric',
      month: 'short',
      year: 'numeric',
      hour: '2-digit',
      minute: '2-digit',
      timeZoneName: 'short',
    }),
);

/** As the manager reads it: in local time, with its zone. */
export function formatDeadline(iso: string): string {
  return deadlines().format(new Date(iso));
}
