export interface Identity {
  name: string;
  email: string;
  phone: string;
}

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

/** In text about the person themselves, a given name or surname alone is blanked too. */
export function redactIdentity(text: string, { name, email, phone }: Identity, isAboutThem: boolean): string {
  return redact(text, [email, phone, name, ...(isAboutThem ? name.split(/[\s,]+/) : [])]);
}
