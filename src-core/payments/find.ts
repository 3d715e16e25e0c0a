import type { StudyPlace } from './places.ts';

const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The places of whoever has this code or, failing that, a code or name with each of the typed words in it. */
export function findPlaces<Own extends StudyPlace>(places: readonly Own[], typed: string): Own[] {
  const wanted = typed.trim();
  if (wanted === '') return [];
  const words = folded(wanted).split(/[\s,]+/);
  const tests: ((place: Own) => boolean)[] = [
    ({ code }) => code === wanted,
    ({ code }) => folded(code) === folded(wanted),
    ({ code, name }) => words.every((word) => folded(`${code} ${name}`).includes(word)),
  ];
  for (const test of tests) if (places.some(test)) return places.filter(test);
  return [];
}
