/**
 * Going down the values from the largest, the one at which the weights first add up to more than `capacity`;
 * 0 if they never do. Quickselect, O(n) expected. It reorders `candidates`, which index the values.
 */
export function cutValue(
  candidates: Int32Array,
  values: Float64Array,
  weights: Float64Array | null,
  capacity: number,
): number {
  let start = 0;
  let end = candidates.length;
  let room = capacity;
  while (start < end) {
    const pivot = values[candidates[(start + end) >> 1]];
    let aboveEnd = start;
    let belowStart = end;
    let above = 0;
    let level = 0;
    for (let at = start; at < belowStart;) {
      const item = candidates[at];
      const value = values[item];
      if (value < pivot) {
        candidates[at] = candidates[--belowStart];
        candidates[belowStart] = item;
      } else if (value > pivot) {
        above += weights ? weights[item] : 1;
        candidates[at++] = candidates[aboveEnd];
        candidates[aboveEnd++] = item;
      } else {
        level += weights ? weights[item] : 1;
        at++;
      }
    }
    if (above > room) end = aboveEnd;
    else if (above + level > room) return pivot;
    else {
      room -= above + level;
      start = belowStart;
    }
  }
  return 0;
}

/** The `count` candidates with the largest values. */
export function largest(candidates: readonly number[], values: Float64Array, count: number): number[] {
  if (candidates.length <= count) return [...candidates];
  const cut = cutValue(Int32Array.from(candidates), values, null, count);
  const reaching = candidates.filter((item) => values[item] >= cut);
  const chosen = reaching.filter((item) => values[item] > cut);
  return chosen.concat(reaching.filter((item) => values[item] === cut).slice(0, count - chosen.length));
}
