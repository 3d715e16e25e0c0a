import { Heap, precedes } from './heap.ts';
import type { Patterns } from './patterns.ts';

/** Scores each pattern. A score depends on who has been taken so far, never on when it is asked for. */
export interface Scorer {
  score(pattern: number): number;
  /** A limit, rounding allowed for, that the pattern's score will not pass on its way toward the queue's front. */
  limit(pattern: number): number;
}

/** Least cost / score first, ties to the earliest in the draw; or the exact reverse. */
export const CHEAPEST_FIRST = 1;
export const DEAREST_FIRST = -1;
type Direction = typeof CHEAPEST_FIRST | typeof DEAREST_FIRST;

interface Line {
  costs: Float64Array;
  patternOf: Int32Array;
  direction: Direction;
  /** The next person of the same pattern, or -1. */
  behind: Int32Array;
}

/**
 * Hands out people by cost / score while scores only move away from the front. The heap holds the first of
 * each pattern under an old score, so few are rescored, yet the answer is exactly that of rescoring everyone.
 */
export class Queue {
  /** The cost / score of the person last taken. */
  level = 0;
  readonly #line: Line;
  readonly #heap: Heap;

  private constructor(line: Line, heap: Heap) {
    this.#line = line;
    this.#heap = heap;
  }

  static of(
    { patternOf, sizes }: Patterns,
    costs: Float64Array,
    direction: Direction,
    scorer: Scorer,
    people: Iterable<number> = costs.keys(),
  ): Queue {
    const behind = new Int32Array(costs.length);
    const fronts = new Int32Array(sizes.length).fill(-1);
    const backToFront = Int32Array.from(people);
    if (sizes.length < costs.length) backToFront.sort((a, b) => direction * (costs[b] - costs[a] || b - a));
    for (const person of backToFront) {
      behind[person] = fronts[patternOf[person]];
      fronts[patternOf[person]] = person;
    }
    const items = fronts.filter((person) => person >= 0).map((person) => direction * person);
    const queue = new Queue(
      { costs, patternOf, direction, behind },
      new Heap(new Float64Array(items.length), items),
    );
    queue.rescore(scorer);
    return queue;
  }

  clone(): Queue {
    return new Queue(this.#line, new Heap(this.#heap.keys.slice(), this.#heap.items.slice()));
  }

  /** A copy that holds only some patterns. */
  select(isKept: (pattern: number) => boolean): Queue {
    const { keys, items } = this.#heap;
    const kept: number[] = [];
    for (let at = 0; at < keys.length; at++) {
      if (keys[at] !== Infinity && isKept(this.#line.patternOf[Math.abs(items[at])])) kept.push(at);
    }
    const heap = new Heap(new Float64Array(kept.length), new Int32Array(kept.length));
    kept.forEach((from, to) => {
      heap.keys[to] = keys[from];
      heap.items[to] = items[from];
    });
    heap.order();
    return new Queue(this.#line, heap);
  }

  /** The patterns whose first person may be at `level` or in front of it. */
  patternsWithin(level: number, scorer: Scorer): number[] {
    const { patternOf, direction } = this.#line;
    const patterns: number[] = [];
    this.#heap.rekeyUpTo(direction * level, (item) => {
      const key = this.#key(Math.abs(item), scorer);
      if (key <= direction * level) patterns.push(patternOf[Math.abs(item)]);
      return key;
    });
    return patterns;
  }

  /** Orders the queue afresh, since the scores' earlier upper limits no longer hold. */
  rescore(scorer: Scorer): void {
    const { keys, items } = this.#heap;
    for (let at = 0; at < keys.length; at++) {
      if (keys[at] !== Infinity) keys[at] = this.#key(Math.abs(items[at]), scorer);
    }
    this.#heap.order();
  }

  /** Removes and returns the person at the front, or -1 when nobody is left. */
  take(scorer: Scorer): number {
    const heap = this.#heap;
    const { keys, items } = heap;
    if (keys.length === 0 || keys[0] === Infinity) return -1;
    for (let key = this.#key(Math.abs(items[0]), scorer); key > keys[0];) {
      heap.sink(0, key, items[0]);
      key = this.#key(Math.abs(items[0]), scorer);
    }
    let front = 0;
    let least = this.#ratio(Math.abs(items[0]), scorer);
    for (const at of heap.before(least, items[0])) {
      const ratio = this.#ratio(Math.abs(items[at]), scorer);
      if (!precedes(ratio, items[at], least, items[front])) continue;
      front = at;
      least = ratio;
    }
    const person = Math.abs(items[front]);
    const next = this.#line.behind[person];
    if (next < 0) heap.sink(front, Infinity, 0);
    else heap.sink(front, Math.max(keys[front], this.#key(next, scorer)), this.#line.direction * next);
    this.level = Math.abs(least);
    return person;
  }

  #key(person: number, scorer: Scorer): number {
    const { costs, patternOf, direction } = this.#line;
    return (direction * costs[person]) / scorer.limit(patternOf[person]);
  }

  #ratio(person: number, scorer: Scorer): number {
    const { costs, patternOf, direction } = this.#line;
    return (direction * costs[person]) / scorer.score(patternOf[person]);
  }
}
