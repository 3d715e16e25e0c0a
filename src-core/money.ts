import { InputError, type Place } from './errors.ts';
import { LOCALE } from './wording.ts';

declare const minorUnits: unique symbol;

/** A whole, non-negative number of a currency's smallest unit: cents, yen, fils. */
export type Money = number & { readonly [minorUnits]: true };

/** Small enough that an amount, and any sum that fits a budget, is an exact double. */
export const MAX_MONEY = 1e12;

// ISO 4217, fixed here because Intl's digits change between runtimes, which would revalue stored amounts.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' ');
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

export function isMoney(value: unknown): value is Money {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_MONEY;
}

export function money(value: number): Money {
  if (!isMoney(value)) throw new RangeError('An amount must be a whole, non-negative number of minor units.');
  return value;
}

export function sumMoney(amounts: readonly Money[]): Money {
  return money(amounts.reduce<number>((total, amount) => total + amount, 0));
}

export function currencyCodes(): string[] {
  return Intl.supportedValuesOf('currency');
}

export function parseCurrency(text: string): string {
  const code = text.trim().toUpperCase();
  if (currencyCodes().includes(code)) return code;
  throw new InputError(`“${text}” is not a currency code. Use three letters, such as USD, EUR or JPY.`, {
    field: 'currency',
  });
}

export function currencyDecimals(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0;
  return THREE_DECIMALS.includes(currency) ? 3 : 2;
}

/** Plain major units, as files and input boxes hold them: 1250 gives "12.50". */
export function toDecimal(amount: Money, currency: string): string {
  const decimals = currencyDecimals(currency);
  const digits = String(amount).padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** For chart axes and other places where an amount is only drawn. */
export function toMajorUnits(amount: number, currency: string): number {
  return amount / 10 ** currencyDecimals(currency);
}

const formats = new Map<string, Intl.NumberFormat>();

function formatOf(currency: string): Intl.NumberFormat {
  const decimals = currencyDecimals(currency);
  const format =
    formats.get(currency) ??
    new Intl.NumberFormat(LOCALE, {
      style: 'currency',
      currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  formats.set(currency, format);
  return format;
}

export function formatMoney(amount: Money, currency: string): string {
  return formatOf(currency).format(toMajorUnits(amount, currency));
}

export function currencySymbol(currency: string): string {
  const parts = formatOf(currency).formatToParts(0);
  return parts.find((part) => part.type === 'currency')?.value ?? currency;
}

/** Turns plain major units ("12.5") into money by moving digits, never through a float. */
export function fromDecimal(decimal: string, currency: string, place: Place = {}): Money {
  const refuse = (fault: string): InputError =>
    new InputError(`“${place.value ?? decimal}” ${fault}.`, place);
  const match = /^(-?)(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(decimal);
  if (!match) throw refuse('is not an amount');
  const [, sign, whole, fraction = ''] = match;
  const decimals = currencyDecimals(currency);
  if (sign) throw refuse('is negative, and an amount must be zero or more');
  if (/[1-9]/.test(fraction.slice(decimals))) {
    throw refuse(`has more decimals than ${currency}, which has ${decimals || 'none'}`);
  }
  const amount = Number(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
  if (!isMoney(amount)) throw refuse('is too large an amount');
  return amount;
}

/** Reads one amount as a person types it: "12.50", "12,50", "$1,200". Refuses what could mean two things. */
export function parseMoney(text: string, currency: string, place: Place = {}): Money {
  const where = { ...place, value: text.trim() };
  const bare = text.normalize('NFKC').replace(currencySymbol(currency), '').replace(currency, '').trim();
  const hasThreeDecimals = currencyDecimals(currency) === 3;
  if ((hasThreeDecimals ? /^[1-9]\d{0,2},\d{3}$/ : /^[1-9]\d{0,2}\.\d{3}$/).test(bare)) {
    const example = toDecimal(money(1250 * 10 ** currencyDecimals(currency)), currency);
    throw new InputError(
      `“${where.value}” could be read two ways in ${currency}. Write it without a thousands separator, like ${example}.`,
      where,
    );
  }
  if (/^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare)) {
    return fromDecimal(bare.replaceAll(',', ''), currency, where);
  }
  if (/^-?[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(bare)) {
    return fromDecimal(bare.replaceAll('.', '').replace(',', '.'), currency, where);
  }
  return fromDecimal(bare.replace(',', '.'), currency, where);
}
