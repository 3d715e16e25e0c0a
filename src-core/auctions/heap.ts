const LAST_ITEM = 2 ** 31 - 1;

/** A binary min-heap of fixed size, ordered by key and then by item. Keys only rise; Infinity retires an item. */
export class Heap {
  readonly keys: Float64Array;
  readonly items: Int32Array;

  /** Takes over both arrays. Call `order` once they are filled. */
  constructor(keys: Float64Array, items: Int32Array) {
    this.keys = keys;
    this.items = items;
  }

  order(): void {
    for (let at = (this.keys.length >> 1) - 1; at >= 0; at--) this.sink(at, this.keys[at], this.items[at]);
  }

  /** Replaces the entry at `position` with one that does not come before it. */
  sink(position: number, key: number, item: number): void {
    const { keys, items } = this;
    const size = keys.length;
    let at = position;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(keys[child + 1], items[child + 1], keys[child], items[child])) child++;
      if (!precedes(keys[child], items[child], key, item)) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = item;
  }

  /** Raises the key of every live entry whose key is at most `limit`, where `keyOf` gives a higher one. */
  rekeyUpTo(limit: number, keyOf: (item: number) => number): void {
    const { keys, items } = this;
    const positions = this.before(Math.min(limit, Number.MAX_VALUE), LAST_ITEM);
    // From the back, so that no entry moves before its turn.
    for (let index = positions.length - 1; index >= 0; index--) {
      const at = positions[index];
      this.sink(at, Math.max(keys[at], keyOf(items[at])), items[at]);
    }
  }

  /** The positions, ascending, of the entries that come before this one. */
  before(key: number, item: number): number[] {
    const { keys, items } = this;
    if (keys.length === 0 || !precedes(keys[0], items[0], key, item)) return [];
    const found = [0];
    for (let next = 0; next < found.length; next++) {
      const end = Math.min(2 * found[next] + 3, keys.length);
      for (let child = 2 * found[next] + 1; child < end; child++) {
        if (precedes(keys[child], items[child], key, item)) found.push(child);
      }
    }
    return found;
  }
}

export function precedes(key: number, item: number, otherKey: number, otherItem: number): boolean {
  return key < otherKey || (key === otherKey && item < otherItem);
}
