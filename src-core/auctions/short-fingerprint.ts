/** The first 48 bits of a fingerprint, as people compare them: 3F9A-11C0-7B2E. */
export function shortFingerprint(hex: string): string {
  return [0, 4, 8].map((start) => hex.slice(start, start + 4).toUpperCase()).join('-');
}
