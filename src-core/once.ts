/** Makes a value at its first use, so that a program that never needs it does not start more slowly for it. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
