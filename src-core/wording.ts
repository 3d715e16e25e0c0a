import { once } from './once.ts';

/** One locale everywhere, so that a figure reads the same on screen, on paper and in the terminal. */
export const LOCALE = 'en-US';

const wholeNumbers = once(() => new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 }));
const lists = once(() => new Intl.ListFormat('en-GB'));
const days = once(() => new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' }));
const moments = once(() => new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' }));
const collator = once(() => new Intl.Collator('en', { numeric: true }));

/** Alphabetical, with “Site 2” before “Site 10”. */
export function naturalOrder(first: string, second: string): number {
  return collator().compare(first, second);
}

export function formatCount(count: number): string {
  return wholeNumbers().format(count);
}

export function plural(count: number, one: string, many: string = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function people(count: number): string {
  return plural(count, 'person', 'people');
}

export function formatPercent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** Whether a number written in full would be mostly zeros, or too long for a column. */
export function isExtreme(value: number): boolean {
  const size = Math.abs(value);
  return Number.isFinite(size) && size > 0 && (size < 1e-4 || size >= 1e10);
}

const significantFormats = new Map<string, Intl.NumberFormat>();

/** With `fewest` to `most` significant digits. Formats are kept, as making one costs far more than using it. */
export function formatSignificant(value: number, fewest: number, most: number): string {
  const key = `${fewest}-${most}`;
  const format =
    significantFormats.get(key) ??
    new Intl.NumberFormat(LOCALE, { minimumSignificantDigits: fewest, maximumSignificantDigits: most });
  significantFormats.set(key, format);
  return format.format(value);
}

/** Rounds to significant digits, but never rounds away whole units. Extreme sizes read as 5.8e-9 and 3.69e13. */
export function formatNumber(value: number, digits: number = 3): string {
  if (isExtreme(value)) return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  if (Math.abs(value) >= 10 ** digits) return wholeNumbers().format(value);
  return formatSignificant(value, 1, digits);
}

/** "a, b and c", cut short with "and 4 more" past `most` items. */
export function formatList(items: readonly string[], most: number = Infinity): string {
  if (items.length <= most) return lists().format(items);
  return lists().format([...items.slice(0, most), `${formatCount(items.length - most)} more`]);
}

/** Takes an ISO timestamp, or a calendar day (2026-03-01), which no time zone may shift. */
export function formatDate(iso: string): string {
  return days().format(new Date(iso.length === 10 ? `${iso}T12:00` : iso));
}

export function formatDateTime(iso: string): string {
  return moments().format(new Date(iso));
}

/** The local calendar day, as 2026-03-01. */
export function calendarDay(moment: Date = new Date()): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
