// A roster crosses to a worker as flat arrays. Cloning it as it is takes longer than most jobs, and boxes every number.
import type { Person, Value } from '../../src-core/design/model.ts';

interface PackedPeople {
  isPackedPeople: true;
  ids: string[];
  lengths: Int32Array;
  /** NaN stands for the next of `others`. */
  numbers: Float64Array;
  others: Value[];
}

/** A job's input holds its people in a field, or in a field of a field. */
const DEPTH = 3;
const FEWEST_PEOPLE = 100;

function isPerson(item: unknown): item is Person {
  const { id, values } = Object(item) as Partial<Person>;
  return typeof id === 'string' && Array.isArray(values) && Object.keys(item as object).length === 2;
}

function pack(people: readonly Person[]): PackedPeople {
  const lengths = Int32Array.from(people, ({ values }) => values.length);
  const numbers = new Float64Array(lengths.reduce((total, length) => total + length, 0));
  const others: Value[] = [];
  let next = 0;
  for (const { values } of people) {
    for (const value of values) {
      const isPlain = typeof value === 'number' && !Number.isNaN(value);
      numbers[next++] = isPlain ? value : NaN;
      if (!isPlain) others.push(value);
    }
  }
  return { isPackedPeople: true, ids: people.map(({ id }) => id), lengths, numbers, others };
}

function unpack({ ids, lengths, numbers, others }: PackedPeople): Person[] {
  let [next, nextOther] = [0, 0];
  return ids.map((id, person) => {
    const values = new Array<Value>(lengths[person]);
    for (let at = 0; at < values.length; at++) {
      const number = numbers[next++];
      if (Number.isNaN(number)) values[at] = others[nextOther++];
      else values[at] = number;
    }
    return { id, values };
  });
}

function rebuilt(value: unknown, replace: (part: unknown) => unknown, depth: number = DEPTH): unknown {
  const replaced = replace(value);
  if (replaced !== value || depth === 0) return replaced;
  const inner = (part: unknown): unknown => rebuilt(part, replace, depth - 1);
  if (Array.isArray(value)) return value.length < FEWEST_PEOPLE ? value.map(inner) : value;
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, inner(part)]));
}

export function toParcel(input: unknown): unknown {
  return rebuilt(input, (part) =>
    Array.isArray(part) && part.length >= FEWEST_PEOPLE && part.every(isPerson) ? pack(part) : part,
  );
}

export function fromParcel(parcel: unknown): unknown {
  return rebuilt(parcel, (part) =>
    Object(part).isPackedPeople === true ? unpack(part as PackedPeople) : part,
  );
}
