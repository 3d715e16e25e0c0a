// The rules for the levels of a category.
import { MAX_MODEL_COLUMNS } from '../limits.ts';
import { quote } from '../tables/cells.ts';
import { yesOrNo } from '../tables/values/levels.ts';
import { isMissingCode } from './numbers.ts';
import type { Suspicion } from './types.ts';

interface Level {
  text: string;
  count: number;
  /** Without case, accents, or the punctuation between its words. */
  words: string[];
}

const SYNONYMS = [
  'female f w woman women girl weiblich frau femme femenino mujer vrouw',
  'male m man men boy mannlich maennlich mann homme masculino hombre',
  'usa us unitedstates unitedstatesofamerica',
  'uk unitedkingdom',
].map((list) => list.split(' '));

/** What a copy from a web page or a terminal leaves around a word: tags, emphasis and colour codes. */
const MARKUP = /<\/?[a-z][^<>]*>|&nbsp;|\*\*|__|`|\[[\d;]+m/gi;

export function levelSuspicions(counts: readonly [string, number][]): Suspicion[] {
  if (counts.length > MAX_MODEL_COLUMNS + 1) return [];
  const levels = counts.map(([text, count]): Level => ({ text, count, words: wordsOfLevel(text) }));
  const suspicions: Suspicion[] = [];
  const sound: Level[] = [];
  for (const level of levels) {
    const meant = levels.filter((other) => other !== level && isVariant(level, other));
    if (isCodeAmong(level, levels)) {
      suspicions.push({
        fault: 'missing-code',
        values: [level.text],
        doubt: 'which may be a code for “no answer”',
      });
      continue;
    }
    // Of two that mean each other, the commoner stays.
    const into = meant.find((other) => sound.includes(other) || !isVariant(other, level));
    if (!into) sound.push(level);
    else
      suspicions.push({
        fault: 'variant',
        values: [level.text],
        into: into.text,
        doubt: `which may mean ${quote(into.text)}`,
      });
  }
  return suspicions;
}

function wordsOfLevel(text: string): string[] {
  const plain = text.replace(MARKUP, '').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  // Signs stay, since A+ is not A-, and 1.5 is not 15.
  return plain.split(/\s+|(?<=\p{L})(?:[-_/'’]+(?=\p{L})|[.,!]+)/u).filter(Boolean);
}

function isCodeAmong({ text }: Level, levels: readonly Level[]): boolean {
  if (!isMissingCode(text) || /^-?\d$/.test(text)) return false;
  const others = levels.filter((other) => !isMissingCode(other.text) || other.text.length === 1);
  return (
    others.length > 1 && others.every((other) => !(Math.abs(Number(other.text)) > Math.abs(Number(text)) / 3))
  );
}

function isVariant(level: Level, other: Level): boolean {
  const [own, theirs] = [level.words.join(''), other.words.join('')];
  if (own === theirs) return true;
  if (yesOrNo(own) !== null && own.length + theirs.length > 2 && yesOrNo(own) === yesOrNo(theirs)) {
    // A lone f or t is too often something else, and so is a number.
    if (![own, theirs].some((word) => /^[ft\d]$/.test(word)))
      return own.length <= theirs.length || level.count <= other.count;
  }
  const isWord = (word: string): boolean => word.length > 1;
  if (SYNONYMS.some((group) => group.includes(own) && group.includes(theirs))) return isWord(theirs);
  return isShortFor(level, other) || isTypoOf(level, other) || isWithRemark(level, other);
}

/** One person's “female (pregnant)” beside everyone else's “female”. */
function isWithRemark(level: Level, other: Level): boolean {
  const isWord = other.words.join('').length > 2 && !/\d/.test(level.text);
  return (
    level.count === 1 &&
    other.count > 1 &&
    isWord &&
    other.words.every((word, at) => word === level.words[at])
  );
}

/** “Fem” for “female”, but not “no” for “none”, nor “high” for “high school”. */
function isShortFor({ text, words }: Level, { words: [first, ...rest] }: Level): boolean {
  const [short] = words;
  if (words.length !== 1 || rest.length > 0 || first === undefined || !/^\p{L}+$/u.test(short + first))
    return false;
  const isCut = short.length <= 3 || text.endsWith('.');
  return (
    isCut &&
    !/^(no|non|low|mid|all)$/.test(short) &&
    first.length >= short.length + 2 &&
    first.length > 3 &&
    first.startsWith(short)
  );
}

function isTypoOf(level: Level, other: Level): boolean {
  const isRare = level.count < other.count && level.count <= Math.max(2, other.count / 10);
  if (!isRare || level.words.length !== other.words.length) return false;
  const differing = level.words.flatMap((word, at) =>
    word === other.words[at] ? [] : [[word, other.words[at]]],
  );
  if (differing.length !== 1) return false;
  const [[typed, meant]] = differing;
  // “Group A” and “site 2” differ from their fellows by one letter on purpose, and so does “atypical”.
  const hasSameLetters = [...typed].every((letter) => meant.includes(letter));
  const isLong =
    meant.length > 3 ||
    (meant.length === 3 && typed.length > 1 && hasSameLetters && (meant === 'yes' || level.words.length > 1));
  const isOpposite = typed === `a${meant}` || meant === `a${typed}`;
  return (
    isLong &&
    !isOpposite &&
    /^\p{L}+$/u.test(typed + meant) &&
    !/^[ivx]+$/.test(typed) &&
    isOneSlipApart(typed, meant)
  );
}

/** One letter added, dropped or changed, or two neighbours swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsMatch = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  return (
    restsMatch(1, 0) ||
    restsMatch(0, 1) ||
    restsMatch(1, 1) ||
    (a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2))
  );
}
