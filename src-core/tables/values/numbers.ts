import { textOf } from '../cells.ts';
import type { Cell, DecimalMark } from '../types.ts';
import { currenciesOf } from './currency.ts';

export interface ParsedNumber {
  /** For an open number, the value if its mark is the decimal mark. */
  value: number;
  /** The decimal mark that the text proves, or that an open number has. */
  mark: DecimalMark | null;
  /** Like 1.234 or 1,234: the mark may as well separate thousands. */
  isOpen: boolean;
  unit: string;
}

const MEASURES = /^(%|kg|g|lbs?|cm|mm|m|h|hrs?|hours?|min|s|ms|in|y|yrs?|years?|jahre|mg|ml|mmhg|bpm)$/i;
const PARTS =
  /^([-+]?) ?([^\d\s.,+-]*\.??) ?([-+]?)((?:\d|[.,]\d)(?:[\d.,' ]*\d)?)(e[-+]?\d+|[.,]-{0,2})? ?([^\d\s]*)$/i;
const GROUPED = {
  point: /^([1-9]\d{0,2}((,\d{3})+|( \d{3})+|('\d{3})+)|[1-9]\d?(,\d\d)+,\d{3})(\.\d+)?$/,
  comma: /^[1-9]\d{0,2}((\.\d{3})+|( \d{3})+|('\d{3})+)(,\d+)?$/,
};

export function parseNumber(written: string): ParsedNumber | null {
  // Prose is not worth matching, but a run of digits may be of any length.
  const isProse = written.length > 60 && written.replace(/\d+/g, '0').length > 60;
  if (isProse || /[²³¹¼-¾⁰-⁹]/.test(written)) return null;
  const text = written.normalize('NFKC').replace(/[−–]/g, '-').replace(/’/g, "'");
  // Accountants put a negative amount in brackets.
  const inBrackets = /^\((.*)\)$/.exec(text)?.[1];
  const match = PARTS.exec(inBrackets ?? text);
  if (!match) return null;
  const [, outerSign, prefix, innerSign, digits, ending = '', suffix] = match;
  if ((outerSign && innerSign) || (prefix && !currenciesOf(prefix))) return null;
  if (suffix && !currenciesOf(suffix) && (prefix || !MEASURES.test(suffix))) return null;

  const exponent = /^e/i.test(ending) ? ending : '';
  const body = parseDigits(ending && !exponent ? `${digits}${ending[0]}0` : digits, exponent);
  if (!body || !Number.isFinite(body.value)) return null;
  const isNegative = inBrackets !== undefined || (outerSign || innerSign) === '-';
  return { ...body, value: isNegative ? -body.value : body.value, unit: suffix || prefix };
}

function parseDigits(digits: string, exponent: string): Omit<ParsedNumber, 'unit'> | null {
  const mark = digits.includes(',') ? 'comma' : digits.includes('.') ? 'point' : null;
  if (/^(\d+|\d*[.,]\d+)$/.test(digits)) {
    const isOpen = !exponent && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
    return { value: Number(digits.replace(',', '.') + exponent), mark, isOpen };
  }
  if (exponent) return null;
  if (GROUPED.point.test(digits)) {
    return { value: Number(digits.replace(/[, ']/g, '')), mark: mark && 'point', isOpen: false };
  }
  if (!GROUPED.comma.test(digits)) return null;
  return { value: Number(digits.replace(/[. ']/g, '').replace(',', '.')), mark: 'comma', isOpen: false };
}

export function isNumberCell(cell: Cell): boolean {
  return typeof cell !== 'string' || parseNumber(textOf(cell)) !== null;
}
