import type { SparsePattern } from "./pattern";

export class SymmetricMatrix {
  readonly values: Float64Array;

  constructor(readonly pattern: SparsePattern) {
    this.values = new Float64Array(pattern.rowIndex.length);
  }

  /** Adds to the entry (i, j), which is also the entry (j, i). */
  add(i: number, j: number, value: number): void {
    this.values[this.pattern.indexOf(i, j)] += value;
  }
}
