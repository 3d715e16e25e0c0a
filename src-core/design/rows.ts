/** A dense matrix with one person a row, stored flat for the hot loops. */
export interface Rows {
  count: number;
  width: number;
  data: Float64Array;
}

export function rowAt({ width, data }: Rows, index: number): Float64Array {
  return data.subarray(index * width, (index + 1) * width);
}

/** The numbers under `count` that pass the test. A typed array's `from` and `filter` take ten times as long. */
export function placesWhere(count: number, isKept: (place: number) => boolean): Int32Array {
  const places = new Int32Array(count);
  let kept = 0;
  for (let place = 0; place < count; place++) if (isKept(place)) places[kept++] = place;
  return places.subarray(0, kept);
}

export function selectRows(rows: Rows, indices: ArrayLike<number>): Rows {
  const { width } = rows;
  const data = new Float64Array(indices.length * width);
  for (let target = 0; target < indices.length; target++) {
    const from = indices[target] * width;
    for (let column = 0; column < width; column++) data[target * width + column] = rows.data[from + column];
  }
  return { count: indices.length, width, data };
}

export function squaredLength({ width, data }: Rows, index: number): number {
  let total = 0;
  for (let at = index * width; at < (index + 1) * width; at++) total += data[at] * data[at];
  return total;
}

export function longestSquaredLength(rows: Rows): number {
  let longest = 0;
  for (let index = 0; index < rows.count; index++) longest = Math.max(longest, squaredLength(rows, index));
  return longest;
}

export function areRowsEqual({ width, data }: Rows, first: number, second: number): boolean {
  for (let column = 0; column < width; column++) {
    if (data[first * width + column] !== data[second * width + column]) return false;
  }
  return true;
}
