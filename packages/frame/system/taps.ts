import type { Vector } from "@fixity/model";

function doubled<List extends Int32Array | Float64Array>(list: List, longer: List): List {
  longer.set(list);
  return longer;
}

/**
 * A tap reads the nodes: it is a weighted sum of their freedoms. A frame has a dozen for each member and passes over
 * them hundreds of times, so they stand in flat arrays.
 */
export class Taps {
  count = 0;
  /** Where each tap's terms start, and lastly where they end. */
  starts: Int32Array;
  freedoms: Int32Array;
  weights: Float64Array;

  constructor(expected: number) {
    this.starts = new Int32Array(expected + 2);
    this.freedoms = new Int32Array(expected + 6);
    this.weights = new Float64Array(expected + 6);
  }

  /** The three freedoms from `at`, dotted with `direction` times `by`. At the tip of a rigid arm, `lever` takes the next three. */
  add(at: number, direction: Vector, by = 1, lever?: Vector): void {
    let end = this.starts[this.count++];
    if (this.count === this.starts.length) this.starts = doubled(this.starts, new Int32Array(2 * this.count));
    if (end + 6 > this.weights.length) {
      this.freedoms = doubled(this.freedoms, new Int32Array(2 * this.weights.length));
      this.weights = doubled(this.weights, new Float64Array(2 * this.weights.length));
    }
    for (let k = 0; k < (lever ? 6 : 3); k++) {
      const weight = lever && k >= 3 ? lever[k - 3] : direction[k];
      if (weight === 0) continue;
      this.freedoms[end] = at + k;
      this.weights[end++] = by * weight;
    }
    this.starts[this.count] = end;
  }
}
