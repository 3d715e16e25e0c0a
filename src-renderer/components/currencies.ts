import { currencyCodes } from '../../src-core/money.ts';

const COMMON = ['USD', 'EUR', 'GBP', 'CAD', 'AUD', 'CHF', 'JPY'];

export function currencyOptions(): [code: string, label: string][] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return [...new Set([...COMMON, ...currencyCodes()])].map((code) => [code, `${code} · ${names.of(code)}`]);
}
