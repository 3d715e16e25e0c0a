// Appointments are kept as the lab's clock shows them, so that they read the same on any computer.
import { once } from '../once.ts';

/** A day and a time of day, in no time zone: 2027-03-04T10:00. */
export type WallTime = string;

const MINUTE_MS = 60_000;
export const DAY_MS = 24 * 60 * MINUTE_MS;

const asIfUtc = (time: WallTime): number => Date.parse(`${time}Z`);

export const dayOf = (time: WallTime): string => time.slice(0, 10);
export const clockOf = (time: WallTime): string => time.slice(11);

export function localTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

function formatIn(timeZone: string): Intl.DateTimeFormat {
  // Swedish writes dates as ISO 8601 does.
  const format =
    zoneFormats.get(timeZone) ??
    new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  zoneFormats.set(timeZone, format);
  return format;
}

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(formatIn(name));
  } catch {
    return false;
  }
}

export function wallTimeAt(moment: Date, timeZone: string): WallTime {
  return formatIn(timeZone).format(moment).replace(' ', 'T');
}

/** A time that the clocks show twice is the first, and one that they skip keeps the earlier offset (RFC 5545, 3.3.5). */
export function momentOf(time: WallTime, timeZone: string): Date {
  const wall = asIfUtc(time);
  const [byEarlierOffset, byLaterOffset] = [wall - DAY_MS, wall + DAY_MS].map(
    (near) => new Date(wall - (asIfUtc(wallTimeAt(new Date(near), timeZone)) - near)),
  );
  return (
    [byEarlierOffset, byLaterOffset].find((moment) => wallTimeAt(moment, timeZone) === time) ??
    byEarlierOffset
  );
}

/** Whether the clocks jump over it when daylight saving starts. */
export function isSkipped(time: WallTime, timeZone: string): boolean {
  return wallTimeAt(momentOf(time, timeZone), timeZone) !== time;
}

export function minutesAfter(moment: Date, minutes: number): Date {
  return new Date(moment.getTime() + minutes * MINUTE_MS);
}

function dayFormat(length: 'short' | 'long'): (day: string) => string {
  const options = { weekday: length, day: 'numeric', month: length, year: 'numeric' } as const;
  const format = once(() => new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' }));
  return (day) => format().format(new Date(day)).replace(',', '');
}

/** "Thursday 4 March 2027" */
export const formatLongDay = dayFormat('long');
const formatShortDay = dayFormat('short');

/** "Thu 4 Mar 2027, 10:00", which nobody can read two ways. */
export function formatWallTime(time: WallTime): string {
  return `${formatShortDay(dayOf(time))}, ${clockOf(time)}`;
}
