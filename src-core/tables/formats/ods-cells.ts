// An .ods cell names its own type, and carries the text that the sheet shows.
import type { Cell } from '../types.ts';
import { durationCell, shownDigits, timeOfDay, type DurationUnit } from './workbook-formats.ts';
import type { Attributes } from './workbook-xml.ts';

const UNITS: Record<string, DurationUnit | undefined> = { hours: 'h', minutes: 'min', seconds: 's' };

/** Only a style tells a duration from a time of day, or a hidden sheet from a shown one. */
export class OdsStyles {
  readonly hiddenTables = new Set<string | undefined>();
  readonly #formats = new Map<string | undefined, string | undefined>();
  readonly #durations = new Map<string | undefined, DurationUnit>();
  #style: string | undefined;
  /** A time format whose first part has not come yet. */
  #time: Attributes | null = null;

  take(element: string, attributes: Attributes): void {
    const unit = UNITS[element];
    if (element === 'style') {
      this.#style = attributes['style:name'];
      this.#formats.set(
        this.#style,
        attributes['style:data-style-name'] ?? this.#formats.get(attributes['style:parent-style-name']),
      );
    } else if (element === 'table-properties' && attributes['table:display'] === 'false')
      this.hiddenTables.add(this.#style);
    else if (element === 'time-style') this.#time = attributes;
    else if (unit && this.#time) {
      if (unit !== 'h' || this.#time['number:truncate-on-overflow'] === 'false')
        this.#durations.set(this.#time['style:name'], unit);
      this.#time = null;
    }
  }

  durationUnit(cellStyle: string | undefined): DurationUnit | undefined {
    return this.#durations.get(this.#formats.get(cellStyle));
  }
}

export function odsCell(attributes: Attributes, shown: string, unit: DurationUnit | undefined): Cell {
  const value = shownDigits(Number(attributes['office:value']));
  const type = attributes['calcext:value-type'] === 'error' ? 'string' : attributes['office:value-type'];
  if (type === 'date')
    return (attributes['office:date-value'] ?? shown).replace('T00:00:00', '').replace('T', ' ');
  if (type === 'boolean') return attributes['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'time') return timeCell(attributes['office:time-value'] ?? '', unit) ?? shown;
  if (type === 'string' || !Number.isFinite(value) || /^(TRUE|FALSE)$/.test(shown)) return shown;
  if (type === 'percentage') return { value: shownDigits(100 * value), unit: '%' };
  const sign = /[A-Z]{0,2}\p{Sc}/u.exec(shown)?.[0] ?? attributes['office:currency'];
  if (sign) return { value, unit: sign };
  // IDs are often numbers dressed as 007 or P007.
  const digits = /^(?:\p{L}+-?|(?=0))(\d{2,})$/u.exec(shown)?.[1];
  return digits !== undefined && Number(digits) === value ? shown : value;
}

function timeCell(period: string, unit: DurationUnit | undefined): Cell | null {
  const match = /^(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(period);
  if (!match) return null;
  const [days, hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  const length = (match[1] ? -1 : 1) * (days + (hours + (minutes + seconds / 60) / 60) / 24);
  return unit ? durationCell(length, unit) : timeOfDay(length);
}
