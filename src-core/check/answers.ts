// What each answer to a finding changes, and what is remembered of it.
import type { Covariate, Value } from '../design/model.ts';
import { parseTypedValue } from '../design/typed-value.ts';
import { InputError } from '../errors.ts';
import { quote } from '../tables/cells.ts';
import { formatList, people } from '../wording.ts';
import { isColumnFault, valueText } from './findings.ts';
import { factorText } from './numbers.ts';
import type { CheckAnswer, Finding, Ruling } from './types.ts';

/** The answers that one click gives. Correcting a value takes typing, and dropping the column is no ruling. */
export function quickAnswers({
  covariate,
  fault,
  values,
  into,
  factor,
}: Finding): { label: string; answer: CheckAnswer }[] {
  const about = { covariate, fault, values };
  const answers: { label: string; answer: CheckAnswer }[] = [];
  if (into !== undefined) {
    const label = `Merge ${fault === 'many-levels' ? 'rare levels ' : ''}into ${quote(into)}`;
    answers.push({ label, answer: { ...about, action: 'merge', into } });
  }
  if (factor !== undefined)
    answers.push({
      label: `Convert (${factorText(factor)})`,
      answer: { ...about, action: 'convert', factor },
    });
  if (!isColumnFault(fault))
    answers.push({ label: 'Treat as missing', answer: { ...about, action: 'clear' } });
  return answers;
}

/** `stored` is everyone's value of the covariate, by code. A ruling with a code and a replacement is a change to make. */
export function rulingsFor(
  answer: CheckAnswer,
  { type }: Covariate,
  stored: ReadonlyMap<string, Value>,
): Ruling[] {
  const { covariate, fault } = answer;
  const forEveryone = (value: Value): Ruling => ({ covariate, fault, code: null, value });
  if (answer.action === 'accept' && isColumnFault(fault)) return [forEveryone(null)];

  const wanted = new Set<Value>(answer.values);
  const concerned = [...stored].filter(
    ([code, value]) => wanted.has(value) && (answer.action !== 'correct' || code === answer.code),
  );
  if (concerned.length === 0)
    throw new InputError(`${quote(covariate)} has changed since this was found, so nothing was done.`);
  if (answer.action === 'accept') return answer.values.map(forEveryone);
  if (
    (answer.action === 'merge' && type === 'number') ||
    (answer.action === 'convert' && type === 'category')
  )
    throw new InputError(`That cannot be done to ${quote(covariate)}, which is a ${type}.`);

  const levels = (): string[] => [...new Set(stored.values())].filter((value) => typeof value === 'string');
  const replace = (value: Value): Value => {
    if (answer.action === 'merge') return answer.into;
    if (answer.action === 'convert') return Number((Number(value) * answer.factor).toPrecision(6));
    return answer.action === 'correct'
      ? parseTypedValue(answer.typed, type, levels, { column: covariate })
      : null;
  };
  const changes = concerned.map(([code, value]) => ({
    covariate,
    fault,
    code,
    value,
    replacement: replace(value),
  }));
  if (answer.action === 'correct' && changes[0].replacement === changes[0].value)
    throw new InputError('That is the value as it stands. If it is right, choose “It is right”.');
  // A code or a spelling means the same whoever uses it next. A slip is one person's.
  const isGeneral = answer.action === 'merge' || (answer.action === 'clear' && fault === 'missing-code');
  return isGeneral
    ? [...answer.values.map((value) => ({ ...forEveryone(value), replacement: replace(value) })), ...changes]
    : changes;
}

const ACCEPTED_COLUMN: Partial<Record<Ruling['fault'], string>> = {
  'excludes-many': 'although many lack it',
  'many-levels': 'with all its levels',
};

/** One answer's rulings in a sentence. */
export function describeRulings(rulings: readonly Ruling[]): string {
  const [{ covariate, fault, value, replacement }] = rulings;
  const name = quote(covariate);
  if (value === null)
    return `${name} stays in the model${ACCEPTED_COLUMN[fault] ? `, ${ACCEPTED_COLUMN[fault]}` : ''}.`;
  const values = [...new Set(rulings.map((ruling) => ruling.value))];
  const listed = formatList(values.map(valueText), 3);
  const verb = values.length === 1 ? 'is' : 'are';
  if (replacement === undefined) return `In ${name}, ${listed} ${verb} right.`;
  const codes = rulings.flatMap(({ code }) => code ?? []);
  const who = codes.length === 1 ? codes[0] : people(codes.length);
  const isOneResult = rulings.every((ruling) => ruling.replacement === replacement);
  const result =
    replacement === null ? 'missing' : isOneResult ? `now ${valueText(replacement)}` : 'converted';
  return `In ${name}, ${listed} ${verb} ${result} (${who}).`;
}

/** Gives a function that mends a value coming in again as it was mended before. */
export function replacer(
  rulings: readonly Ruling[],
  covariate: string,
): (code: string, value: Value) => Value {
  const replacements = new Map<Value, Map<string | null, Value>>();
  for (const ruling of rulings) {
    if (ruling.covariate !== covariate || ruling.replacement === undefined) continue;
    const byCode = replacements.get(ruling.value) ?? new Map<string | null, Value>();
    replacements.set(ruling.value, byCode.set(ruling.code, ruling.replacement));
  }
  return (code, start) => {
    if (!replacements.has(start)) return start;
    // A correction may itself have been corrected, even back to where it began.
    const seen = new Set<Value>();
    let value = start;
    while (replacements.has(value) && !seen.has(value)) {
      seen.add(value);
      const byCode = replacements.get(value);
      const next = byCode?.has(code) ? byCode.get(code) : byCode?.get(null);
      if (next !== undefined) value = next;
    }
    return value;
  };
}
