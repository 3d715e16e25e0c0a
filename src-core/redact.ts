import type { Identity } from './participants/types.ts';

/** Latin words match whole, so that erasing "Ann" spares "planned". Other scripts may not part their words. */
function redact(text: string, phrases: readonly string[]): string {
  return phrases
    .filter((phrase) => phrase.length > 1)
    .reduce((remaining, phrase) => {
      const literal = phrase.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
      return remaining.replace(
        new RegExp(`(?<![\\p{sc=Latin}\\d])${literal}(?![\\p{sc=Latin}\\d])`, 'giu'),
        '[erased]',
      );
    }, text);
}

/** Matches on the last seven digits, however they are spaced and whatever dialling code comes before. */
function redactPhone(text: string, phone: string): string {
  const digits = phone.match(/\d/g)?.slice(-7) ?? [];
  if (digits.length < 5) return text;
  const gap = '[ ()./-]{0,2}';
  return text.replace(new RegExp(`[+(]?(?:\\d${gap}){0,8}${digits.join(gap)}(?!\\d)`, 'g'), '[erased]');
}

/** In text about the person themselves, a given name or surname alone is blanked too. */
export function redactIdentity(text: string, identity: Identity, isAboutThem: boolean): string {
  const { name, email, phone, accountHolder, iban } = identity;
  const parts = isAboutThem ? `${name} ${accountHolder}`.split(/[\s,]+/) : [];
  const withoutIban = iban ? text.replace(new RegExp([...iban].join('[ .-]?'), 'gi'), '[erased]') : text;
  return redact(redactPhone(withoutIban, phone), [email, phone, name, accountHolder, ...parts]);
}
