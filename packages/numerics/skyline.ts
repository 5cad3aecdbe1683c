/**
 * A small symmetric matrix, stored by rows from each row's first entry, whose leading equations are eliminated to
 * leave the Schur complement of the trailing ones.
 */
export class Skyline {
  private readonly values: Float64Array;
  /** Entry (i, j), with j ≤ i, is at `origin[i] + j`. */
  private readonly origin: Int32Array;
  private readonly first: Int32Array;

  /** Each group's equations are all coupled. A negative number in a group stands for no equation. */
  constructor(
    readonly size: number,
    readonly leading: number,
    groups: Iterable<ArrayLike<number>>,
  ) {
    this.first = Int32Array.from({ length: size }, (_, row) => Math.min(row, leading));
    for (const group of groups) {
      const rows = Array.from(group).filter((row) => row >= 0);
      for (const row of rows) this.first[row] = Math.min(this.first[row], ...rows);
    }
    let length = 0;
    this.origin = this.first.map((first, row) => (length += row - first + 1) - 1 - row);
    this.values = new Float64Array(length);
  }

  clear(): void {
    this.values.fill(0);
  }

  /** Adds to the entry (i, j), which is also the entry (j, i). */
  add(i: number, j: number, value: number): void {
    this.values[i > j ? this.origin[i] + j : this.origin[j] + i] += value;
  }

  at(i: number, j: number): number {
    return this.values[i > j ? this.origin[i] + j : this.origin[j] + i];
  }

  /** L·D·Lᵀ of the leading equations, in place. Returns how many pivots are not positive. */
  eliminate(): number {
    const { values, origin, first, size, leading } = this;
    let negatives = 0;
    for (let i = 0; i < size; i++) {
      const row = origin[i];
      const last = Math.min(i, leading);
      for (let j = first[i] + 1; j < i; j++) {
        const other = origin[j];
        let sum = 0;
        for (let k = Math.max(first[i], first[j]), end = Math.min(j, leading); k < end; k++)
          sum += values[row + k] * values[other + k];
        values[row + j] -= sum;
      }
      for (let k = first[i]; k < last; k++) {
        const factor = values[row + k] / values[origin[k] + k];
        values[row + i] -= factor * values[row + k];
        values[row + k] = factor;
      }
      if (i < leading && !(values[row + i] > 0)) negatives++;
    }
    return negatives;
  }

  /** Passes the leading part of a right side on to the trailing part, in place. */
  forward(side: Float64Array): void {
    const { values, origin, first, size, leading } = this;
    for (let i = 1; i < size; i++) {
      let sum = 0;
      for (let k = first[i], end = Math.min(i, leading); k < end; k++) sum += values[origin[i] + k] * side[k];
      side[i] -= sum;
    }
  }

  /** After `forward`, and with the trailing unknowns put in its place, finds the leading ones. */
  backward(side: Float64Array): void {
    const { values, origin, first, size, leading } = this;
    for (let i = 0; i < leading; i++) side[i] /= values[origin[i] + i];
    for (let i = size - 1; i > 0; i--)
      for (let k = first[i], end = Math.min(i, leading); k < end; k++) side[k] -= values[origin[i] + k] * side[i];
  }
}
