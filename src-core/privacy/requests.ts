// What people have asked for, in a form that outlasts their identity and does not show it.
import * as z from 'zod';
import { digest } from '../auctions/fingerprint.ts';
import type { Identity } from '../participants/types.ts';
import { nameKey, plain } from './names.ts';

export const REQUEST_KINDS = ['erased', 'stopped', 'leftOut'] as const;
export type RequestKind = (typeof REQUEST_KINDS)[number];

export const privacyRequest = z.object({
  kind: z.enum(REQUEST_KINDS),
  /** False takes a request back or, for an erasure, spares someone who has the same details. */
  isOn: z.boolean(),
  at: z.string(),
  /** When the project was created, which all its copies share. */
  project: z.string(),
  salt: z.string(),
  /** These are digests, and empty where the detail was. A phone number or IBAN would be too easy to guess. */
  code: z.string(),
  name: z.string(),
  email: z.string(),
  /** Digests of the doubtful texts in which the manager had them blanked. */
  texts: z.array(z.string()),
});
export type PrivacyRequest = z.infer<typeof privacyRequest>;

export type Named = Pick<Identity, 'name' | 'email'>;

export function mark(salt: string, text: string): string {
  return text === '' ? '' : digest([salt, text]).slice(0, 24);
}

export function marksOf(salt: string, { name, email }: Named): Named {
  return { name: mark(salt, nameKey(name)), email: mark(salt, plain(email)) };
}

/** Gives a function that finds the requests with someone's name or address, oldest first. */
export function requestFinder(
  requests: readonly PrivacyRequest[],
): (person: Named) => { request: PrivacyRequest; own: Named }[] {
  const index = new Map<string, PrivacyRequest[]>();
  for (const request of requests) {
    for (const key of [request.name, request.email])
      if (key !== '' && !index.get(key)?.push(request)) index.set(key, [request]);
  }
  const salts = [...new Set(requests.map(({ salt }) => salt))];
  return (person) =>
    salts
      .flatMap((salt) => {
        const own = marksOf(salt, person);
        const found = new Set([own.name, own.email].flatMap((key) => index.get(key) ?? []));
        return [...found].map((request) => ({ request, own }));
      })
      .sort((a, b) => byTime(a.request, b.request));
}

export function byTime(a: PrivacyRequest, b: PrivacyRequest): number {
  return Date.parse(a.at) - Date.parse(b.at);
}
