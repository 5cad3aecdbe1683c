import type { SparsePattern } from "./pattern";

export class SymmetricMatrix {
  readonly values: Float64Array;

  constructor(readonly pattern: SparsePattern) {
    this.values = new Float64Array(pattern.rowIndex.length);
  }

  /** Adds to the entry (i, j), which is also the entry (j, i). */
  add(i: number, j: number, value: number): void {
    const { place, columnStart, rowIndex } = this.pattern;
    const row = Math.max(place[i], place[j]);
    const column = Math.min(place[i], place[j]);
    let low = columnStart[column];
    let high = columnStart[column + 1] - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rowIndex[middle] < row) low = middle + 1;
      else high = middle;
    }
    if (rowIndex[low] !== row) throw new RangeError(`Entry (${i}, ${j}) is outside the pattern.`);
    this.values[low] += value;
  }
}
