import { sha256 } from '@noble/hashes/sha2.js';

const DIGEST_WORDS = 8;

/** Their indices by SHA-256 of seed and ID, so that neither the order of a file nor a bid can decide a tie. */
export function drawOrder(people: readonly { id: string }[], seed: string): number[] {
  const digests = digestsOf(people, seed);
  const byDigest = (a: number, b: number): number => {
    for (let word = 0; word < DIGEST_WORDS; word++) {
      const first = digests.getUint32(4 * (a * DIGEST_WORDS + word));
      const second = digests.getUint32(4 * (b * DIGEST_WORDS + word));
      if (first !== second) return first < second ? -1 : 1;
    }
    return 0;
  };
  // A numeric sort by the first word, with the index packed under it, leaves the full comparison little to do.
  const count = people.length;
  const packed = new Float64Array(count)
    .map((_, index) => digests.getUint32(4 * DIGEST_WORDS * index) * count + index)
    .sort();
  return people.map((_, at) => packed[at] % count).sort(byDigest);
}

/** One buffer serves every text: making one for each takes longer than hashing it. */
function digestsOf(people: readonly { id: string }[], seed: string): DataView {
  const longest = people.reduce((most, { id }) => Math.max(most, id.length), 0);
  const buffer = new Uint8Array(3 * (seed.length + 1 + longest));
  const encoder = new TextEncoder();
  const start = encoder.encodeInto(`${seed}\n`, buffer).written;
  const rest = buffer.subarray(start);
  const digests = new Uint8Array(4 * DIGEST_WORDS * people.length);
  people.forEach(({ id }, index) => {
    const end = start + encoder.encodeInto(id, rest).written;
    digests.set(sha256(buffer.subarray(0, end)), 4 * DIGEST_WORDS * index);
  });
  return new DataView(digests.buffer);
}
