import * as z from 'zod';
import { ANSWERS, schedule, type Booking, type Schedule, type TimeEntry } from '../bookings/booking.ts';
import type { Money } from '../money.ts';
import { code } from '../schemas.ts';
import { DATE_ORDERS, type DateOrder } from '../tables/types.ts';
import { inAuction, takes } from './define.ts';
import type { OutputFile } from './files.ts';

export interface Bookings {
  people: (Booking & { bid: Money | null })[];
  schedule: Schedule;
  /** Whether a calendar file would have anything to add or to cancel. */
  hasCalendar: boolean;
  /** How the lab writes 3/4. Null until it has been asked. */
  dateOrder: DateOrder | null;
}

const wallTime = z.iso
  .datetime({ local: true, precision: -1, error: 'must be a date and a time' })
  .regex(/^2\d{3}.{12}$/, 'must be a date and a time');

export const bookingCalls = {
  'bookings.get': takes(inAuction).returns<Bookings>(),
  /** Taking back a refusal can fail with a `shortfall`, as any step of the books can. */
  'bookings.answer': takes({ ...inAuction, codes: z.array(code), answer: z.enum(ANSWERS) }).returns(),
  /** Gives the entries that would undo it. */
  'bookings.setTimes': takes({
    ...inAuction,
    entries: z.array(z.object({ code, start: wallTime.nullable() })),
  }).returns<TimeEntry[]>(),
  'bookings.setSchedule': takes({ ...inAuction, ...schedule.shape }).returns(),
  'bookings.setDateOrder': takes({ order: z.enum(DATE_ORDERS) }).returns(),
  /** For every day, unless one is given. */
  'file.dayList': takes({ ...inAuction, day: z.iso.date().nullable().default(null) }).returns<OutputFile>(),
  'file.calendar': takes(inAuction).returns<OutputFile>(),
};
