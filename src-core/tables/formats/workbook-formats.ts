import type { Cell } from '../types.ts';

/** Turns a stored number into what its format shows, as far as that changes its meaning. */
export type NumberStyle = (value: number) => Cell;

const DAY = 86_400_000;
const PER_DAY = { h: 24, min: 1440, s: 86_400 };

/** Excel shows 15 digits and stores 17, the last two of them noise: 17.140000000000001. */
export function shownDigits(value: number): number {
  return Number(value.toPrecision(15));
}

export type DurationUnit = keyof typeof PER_DAY;

export function durationCell(days: number, unit: DurationUnit): Cell {
  return { value: Math.round(days * DAY) / (DAY / PER_DAY[unit]), unit };
}

export function timeOfDay(days: number): string {
  return dateText(days % 1, true).slice(11) || '00:00:00';
}

export function numberStyle(id: number, code: string | undefined, is1904: boolean): NumberStyle {
  const section = (code ?? builtInCode(id)).split(';')[0];
  const pattern = section.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|General/gi, '');
  // A duration, unlike a time of day, counts on past 24 hours. It is read in its largest unit.
  const [, bracketed, minutes] = /^(?:\[([hms])+\]|(m)m?:ss)/i.exec(pattern) ?? [];
  const letter = (bracketed ?? minutes)?.toLowerCase();
  if (letter) {
    const unit = letter === 'h' ? 'h' : letter === 'm' ? 'min' : 's';
    return (value) => durationCell(value, unit);
  }
  if (/[dy]/i.test(pattern) || /^m+$/i.test(pattern)) return (value) => dateText(value, is1904);
  if (/[hs]/i.test(pattern)) return timeOfDay;
  if (pattern.includes('%')) return (value) => ({ value: shownDigits(value * 100), unit: '%' });

  // IDs are often numbers dressed as 007 or P007.
  const padded = /^((?:"[^"]*"|\\.)*)(00+)$/.exec(section);
  if (padded) {
    const prefix = padded[1].replace(/["\\]/g, '');
    return (value) =>
      Number.isInteger(value) && value >= 0 ? prefix + String(value).padStart(padded[2].length, '0') : value;
  }
  const unit = (/\[\$([^\]-]+)/.exec(section) ??
    /"\s*([A-Z]{3}|[A-Z]{0,2}\p{Sc}|kr\.?|zł|Kč|Ft|Fr\.)\s*"/u.exec(section) ??
    /(\p{Sc})/u.exec(section.replace(/\[[^\]]*\]|_./g, '')))?.[1].trim();
  return unit ? (value) => ({ value, unit }) : (value) => value;
}

/** A workbook does not spell out the standard formats. Only their kind matters here. */
function builtInCode(id: number): string {
  const isIn = (low: number, high: number): boolean => id >= low && id <= high;
  if (isIn(9, 10)) return '0%';
  if (isIn(18, 21)) return 'h:mm';
  if (isIn(45, 47)) return id === 46 ? '[h]:mm:ss' : 'mm:ss';
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? 'yyyy-mm-dd' : 'General';
}

export function dateText(serial: number, is1904: boolean): string {
  // Excel counts a 29 February 1900 that never was.
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const moment = new Date(epoch + Math.round((serial * DAY) / 1000) * 1000);
  if (Number.isNaN(moment.getTime())) return '#NUM!';
  return moment.toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}
