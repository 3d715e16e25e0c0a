import { currencyCodes } from '../../money.ts';

const DOLLARS = 'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU DOP JMD TTD BBD BSD BZD FJD NAD XCD BRL';
const POUNDS = 'GBP EGP GIP FKP SHP';

/** The currencies that each sign or word can stand for. */
const SIGNS = new Map(
  Object.entries({
    '$ dollar dollars': DOLLARS,
    '€ euro euros': 'EUR',
    '£ pound pounds': POUNDS,
    '¥': 'JPY CNY',
    '円 yen jp¥': 'JPY',
    '元 cn¥ rmb': 'CNY TWD',
    'kr kr.': 'SEK NOK DKK ISK',
    'fr. sfr sfr.': 'CHF',
    '₹ rs rs.': 'INR PKR LKR NPR',
    us$: 'USD',
    'c$ ca$': 'CAD',
    'a$ au$': 'AUD',
    nz$: 'NZD',
    hk$: 'HKD',
    s$: 'SGD',
    nt$: 'TWD',
    mx$: 'MXN',
    r$: 'BRL',
    zł: 'PLN',
    kč: 'CZK',
    kd: 'KWD',
    '₩ 원': 'KRW',
    '₪': 'ILS',
    '₺': 'TRY',
    '₽': 'RUB',
    '₴': 'UAH',
    '₦': 'NGN',
    '₱': 'PHP',
    '฿': 'THB',
    '₫': 'VND',
  }).flatMap(([signs, codes]) => signs.split(' ').map((sign) => [sign, codes.split(' ')] as const)),
);

const ALL_CODES = new Set(currencyCodes());

// Codes that are also words (try, cop, rub) count only in capitals.
const LOWER_CASE_CODES = new Set(
  'usd eur gbp chf jpy cny cad aud nzd sek nok dkk pln czk inr kwd'.split(' '),
);

/** The currencies that a sign, word or code can mean, the likeliest first; null if it is none of those. */
export function currenciesOf(unit: string): readonly string[] | null {
  const lower = unit.toLowerCase();
  if (ALL_CODES.has(unit) || LOWER_CASE_CODES.has(lower)) return [unit.toUpperCase()];
  return SIGNS.get(lower) ?? (/^\p{Sc}$/u.test(unit) ? [] : null);
}

/** The currency to assume from a sign alone; null where that would be a toss-up. */
export function likelyCurrency(unit: string): string | null {
  const codes = currenciesOf(unit) ?? [];
  return codes.length === 1 || ['USD', 'GBP', 'INR'].includes(codes[0]) ? codes[0] : null;
}

/** The currency that a heading names, as in "Bid (EUR)" or "bid_eur". */
export function currencyInHeading(heading: string): string | null {
  const tokens = heading.match(/\p{L}{0,2}\p{Sc}|\p{L}+/gu) ?? [];
  const isShouted = tokens.length > 3 && heading === heading.toUpperCase();
  const named = tokens.filter((token) => currenciesOf(isShouted ? token.toLowerCase() : token) !== null);
  return named.find((token) => currenciesOf(token)?.length === 1) ?? named[0] ?? null;
}
