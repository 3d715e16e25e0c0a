import type { Cell } from '../types.ts';

/** Turns a stored number into what its format shows, as far as that changes its meaning. */
export type NumberStyle = (value: number) => Cell;

const DAY = 86_400_000;

export function numberStyle(id: number, code: string | undefined, is1904: boolean): NumberStyle {
  const section = (code ?? builtInCode(id)).split(';')[0];
  const pattern = section.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|General/gi, '');
  if (/[dy]/i.test(pattern) || /^m+$/i.test(pattern)) return (value) => dateText(value, is1904);
  if (/[hs]/i.test(pattern)) return (value) => dateText(value % 1, true).slice(11) || '00:00:00';
  if (pattern.includes('%')) return (value) => ({ value: Number((value * 100).toPrecision(15)), unit: '%' });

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
  if (isIn(18, 21) || isIn(45, 47)) return 'h:mm';
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? 'yyyy-mm-dd' : 'General';
}

function dateText(serial: number, is1904: boolean): string {
  // Excel counts a 29 February 1900 that never was.
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const moment = new Date(epoch + Math.round((serial * DAY) / 1000) * 1000);
  if (Number.isNaN(moment.getTime())) return '#NUM!';
  return moment.toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}
