import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';

const DIGEST_BYTES = 32;

/** Sorts by SHA-256 of seed and ID, so that neither the order of a file nor a bid can decide a tie. */
export function inDrawOrder<P extends { id: string }>(people: readonly P[], seed: string): P[] {
  const digests = new Uint8Array(people.length * DIGEST_BYTES);
  people.forEach(({ id }, index) => digests.set(sha256(utf8ToBytes(`${seed}\n${id}`)), index * DIGEST_BYTES));
  const byDigest = (a: number, b: number): number => {
    for (let byte = 0; byte < DIGEST_BYTES; byte++) {
      const difference = digests[a * DIGEST_BYTES + byte] - digests[b * DIGEST_BYTES + byte];
      if (difference !== 0) return difference;
    }
    return 0;
  };
  return [...people.keys()].sort(byDigest).map((index) => people[index]);
}
