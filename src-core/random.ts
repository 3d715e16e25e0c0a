import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** From 0 up to, but not including, 1. */
  uniform: () => number;
  normal: () => number;
}

/** For simulations and made-up data, never for secrets. Similar seeds give unrelated streams. */
export function seededRandom(seed: string): Random {
  const state = new Int32Array(sha256(utf8ToBytes(seed)).buffer, 0, 4);
  const generator = xoroshiro128plusFromState(Array.from(state));
  const uniform = (): number => uniformFloat64(generator);
  // Box–Muller.
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}
