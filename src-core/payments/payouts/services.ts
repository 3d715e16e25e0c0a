// The services that take a file of payments, and what each of them accepts.
import { isSEPACountry } from 'ibantools';
import * as z from 'zod';
import { InputError } from '../../errors.ts';
import { currencyDecimals } from '../../money.ts';
import { parseIban } from '../../participants/iban.ts';
import { amount, shortText } from '../../schemas.ts';
import type { PaymentMethod } from '../journal.ts';
import type { StudyPlace } from '../places.ts';

export const payoutChoices = z.discriminatedUnion('service', [
  /** PayPal reads amounts in the number format of the sender's account. */
  z.object({ service: z.literal('paypal'), decimalMark: z.enum(['point', 'comma']) }),
  z.object({ service: z.literal('prolific'), baseReward: amount }),
  z.object({
    service: z.literal('sepa'),
    senderName: shortText,
    senderIban: shortText,
    senderBic: shortText,
    payOn: z.string(),
  }),
  z.object({ service: z.literal('transfer-list'), csvDialect: z.enum(['comma', 'semicolon']) }),
]);
export type PayoutChoices = z.infer<typeof payoutChoices>;
export type PayoutService = PayoutChoices['service'];

interface Service {
  label: string;
  description: string;
  method: PaymentMethod;
  /** Where a person's money goes, or null if the service cannot pay them. */
  recipientOf(place: StudyPlace): string | null;
  /** Why `recipientOf` gave null. */
  lacking: string;
  /** Null where it takes any. */
  currencies: readonly string[] | null;
  mostLines: number;
}

// A spreadsheet would run a cell that starts with a sign, and an escaped address would pay nobody.
const USABLE_EMAIL = /^[\p{L}\d_][^\s@,;"]*@[^\s@,;"]+\.[^\s@,;"]+$/u;

export const holderOf = ({ accountHolder, name }: StudyPlace): string => accountHolder || name;
const accountOf = (place: StudyPlace): string | null => (place.iban && holderOf(place) ? place.iban : null);

export const SERVICES: Record<PayoutService, Service> = {
  paypal: {
    label: 'PayPal',
    description: 'Pays each person’s e-mail address.',
    method: 'paypal',
    recipientOf: ({ email }) => (USABLE_EMAIL.test(email) ? email : null),
    lacking: 'No usable e-mail address',
    currencies:
      'AUD BRL CAD CHF CNY CZK DKK EUR GBP HKD HUF ILS JPY MXN MYR NOK NZD PHP PLN RUB SEK SGD THB TWD USD'.split(
        ' ',
      ),
    mostLines: 5000,
  },
  prolific: {
    label: 'Prolific',
    description: 'A bulk bonus. Each code must be a Prolific ID.',
    method: 'prolific',
    recipientOf: ({ code }) => (/^[\da-f]{24}$/i.test(code) ? code : null),
    lacking: 'The code is not a Prolific ID of 24 hexadecimal digits',
    currencies: null,
    mostLines: Infinity,
  },
  sepa: {
    label: 'SEPA',
    description: 'Transfers in euros, to upload to your bank.',
    method: 'transfer',
    recipientOf: (place) => (isSEPACountry(place.iban.slice(0, 2)) ? accountOf(place) : null),
    lacking: 'No name, or no IBAN in the SEPA area',
    currencies: ['EUR'],
    mostLines: Infinity,
  },
  'transfer-list': {
    label: 'Transfer list',
    description: 'Names, IBANs and amounts, for a finance office.',
    method: 'transfer',
    recipientOf: accountOf,
    lacking: 'No name, or no IBAN',
    currencies: null,
    mostLines: Infinity,
  },
};

export function takesCurrency(service: PayoutService, currency: string): boolean {
  return SERVICES[service].currencies?.includes(currency) ?? true;
}

/** The smallest amount that the service sends, in minor units. PayPal takes no decimals in these currencies. */
export function smallestUnit(service: PayoutService, currency: string): number {
  return service === 'paypal' && ['HUF', 'JPY', 'TWD'].includes(currency)
    ? 10 ** currencyDecimals(currency)
    : 1;
}

/** The choices as they are stored. Throws for what the service would refuse. */
export function checkChoices(choices: PayoutChoices, today: string): PayoutChoices {
  if (choices.service !== 'sepa') return choices;
  const refuse = (field: string, message: string): InputError => new InputError(message, { field });
  const senderIban = parseIban(choices.senderIban, 'senderIban');
  const senderBic = choices.senderBic.replace(/\s/g, '').toUpperCase();
  if (!choices.senderName) throw refuse('senderName', 'Enter the name on the account that pays.');
  if (!isSEPACountry(senderIban.slice(0, 2)))
    throw refuse('senderIban', 'Enter the IBAN of an account in the SEPA area.');
  if (!new RegExp(`^([A-Z\\d]{4}${senderIban.slice(0, 2)}[A-Z\\d]{2}([A-Z\\d]{3})?)?$`).test(senderBic))
    throw refuse(
      'senderBic',
      `“${choices.senderBic}” is not a BIC of this IBAN’s country. Most banks need none.`,
    );
  if (!z.iso.date().safeParse(choices.payOn).success || choices.payOn < today)
    throw refuse('payOn', 'Choose today or a later day.');
  return { ...choices, senderIban, senderBic };
}
