import { validateIBAN, ValidationErrorsIBAN } from 'ibantools';
import { InputError } from '../errors.ts';

/** As it is stored and sent: capitals and digits alone. */
export function plainIban(text: string): string {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/^\s*IBAN:?|[\s.-]/g, '');
}

/** In groups of four, as people compare it. */
export function formatIban(iban: string): string {
  return iban.replace(/.{4}(?=.)/g, '$& ');
}

/** Completes a sentence that starts with the text, or is null for a sound IBAN. */
export function ibanFault(text: string): string | null {
  const { valid, errorCodes } = validateIBAN(plainIban(text));
  if (valid) return null;
  if (errorCodes.includes(ValidationErrorsIBAN.NoIBANCountry))
    return 'is not an IBAN: it must start with a country’s two letters, such as DE or FR.';
  if (errorCodes.includes(ValidationErrorsIBAN.WrongBBANLength))
    return 'has too many or too few characters for an IBAN of its country.';
  return 'fails the IBAN check, so one of its characters is wrong.';
}

/** Reads a typed IBAN. An empty field stays empty. */
export function parseIban(text: string, field: string): string {
  const fault = text.trim() === '' ? null : ibanFault(text);
  if (fault) throw new InputError(`“${text.trim()}” ${fault}`, { field });
  return plainIban(text);
}
