// Whether each selected person will come, and when.
import * as z from 'zod';
import { InputError } from '../errors.ts';
import type { Money } from '../money.ts';
import { ATTENDANCE_LABELS, type Attendance } from '../payments/places.ts';
import { shortText } from '../schemas.ts';
import { formatCount } from '../wording.ts';
import { formatWallTime, isSkipped, isTimeZone, type WallTime } from './wall-time.ts';

const LENGTH_RULE = 'must be a whole number from 1 to 1,440';

/** What one auction's appointments have in common. */
export const schedule = z.object({
  minutes: z.int(LENGTH_RULE).min(1, LENGTH_RULE).max(1440, LENGTH_RULE),
  location: shortText,
  timeZone: z.string().refine(isTimeZone, 'must be a time zone, such as Europe/Berlin'),
});
export type Schedule = z.infer<typeof schedule>;

export interface Appointment extends Schedule {
  start: WallTime;
}

/** A winner, or a standby who was called. */
export interface Booking {
  code: string;
  name: string;
  email: string;
  payment: Money;
  wasCalled: boolean;
  attendance: Attendance;
  confirmed: boolean;
  /** They have stopped taking part in the study, or been erased. */
  stopped: boolean;
  /** It stays when they decline, in case they change their mind. */
  start: WallTime | null;
}

export interface TimeEntry {
  code: string;
  start: WallTime | null;
}

export const ANSWERS = ['confirmed', 'declined', 'none'] as const;
export type Answer = (typeof ANSWERS)[number];

export const ANSWER_LABELS: Record<Answer, string> = {
  confirmed: 'Confirmed',
  declined: ATTENDANCE_LABELS.declined,
  none: 'No answer yet',
};

export function answerOf({ attendance, confirmed }: Booking): Answer {
  if (attendance === 'declined') return 'declined';
  return confirmed ? 'confirmed' : 'none';
}

export function statusOf(booking: Booking): string {
  if (booking.attendance === 'declined') return 'Declined';
  if (booking.attendance !== 'expected') return ATTENDANCE_LABELS[booking.attendance];
  return booking.stopped ? 'Stopped taking part' : ANSWER_LABELS[answerOf(booking)];
}

/** Says why it is known beforehand that they are not coming, where it is. */
export function whyNotComing({ attendance, stopped }: Booking): string | null {
  if (attendance === 'declined') return 'has declined';
  return stopped && attendance === 'expected' ? 'has stopped taking part' : null;
}

/** Null unless an appointment stands. */
export function bookedStart(booking: Booking): WallTime | null {
  return whyNotComing(booking) ? null : booking.start;
}

/** Why they cannot be given this answer, where they cannot. Someone taken for a no-show may turn out to have declined. */
export function answerBarrier({ attendance, stopped }: Booking, answer: Answer): string | null {
  if (attendance === 'no-show' && answer === 'declined') return null;
  if (attendance !== 'expected' && attendance !== 'declined')
    return `is marked “${ATTENDANCE_LABELS[attendance]}”, which is changed under Payments`;
  return stopped && answer === 'confirmed' ? 'has stopped taking part' : null;
}

export function checkTime(booking: Booking, start: WallTime, timeZone: string): void {
  const reason = whyNotComing(booking);
  if (reason) throw new InputError(`${booking.code} ${reason}, and cannot be given a time.`);
  if (isSkipped(start, timeZone))
    throw new InputError(
      `${formatWallTime(start)} does not exist in ${timeZone}: the clocks go forward then.`,
    );
}

/** "12 confirmed · 3 yet to answer · 1 declined · 9 booked" */
export function bookingTally(bookings: readonly Booking[]): string {
  const expected = bookings.filter(({ attendance, stopped }) => attendance === 'expected' && !stopped);
  const counts = {
    confirmed: expected.filter(({ confirmed }) => confirmed),
    'yet to answer': expected.filter(({ confirmed }) => !confirmed),
    declined: bookings.filter(({ attendance }) => attendance === 'declined'),
    booked: bookings.filter(bookedStart),
  };
  return Object.entries(counts)
    .flatMap(([label, { length }]) => (length > 0 ? `${formatCount(length)} ${label}` : []))
    .join(' · ');
}
