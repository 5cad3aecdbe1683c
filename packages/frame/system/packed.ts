import type { Part } from "./part";

/** Room for a square matrix for each part in turn. */
export const newPool = (parts: readonly Part[]) =>
  new Float64Array(parts.reduce((sum, { shapes }) => sum + shapes.length ** 2, 0));

/**
 * Every part's unknowns in one vector, part after part. An eigen-solver passes over the frame hundreds of times, and
 * flat arrays keep that in the processor's cache.
 */
export class PackedParts {
  /** Where each part starts in that vector, and lastly where they end. */
  readonly starts: Int32Array;
  readonly tapCounts: Int32Array;
  readonly firstInners: Int32Array;
  /** Each term adds one of the frame's unknowns, times a weight, to one of the parts'. */
  private readonly locals: Int32Array;
  private readonly globals: Int32Array;
  private readonly weights: Float64Array;

  constructor(parts: readonly Part[]) {
    this.starts = new Int32Array(parts.length + 1);
    this.tapCounts = Int32Array.from(parts, ({ taps }) => taps.length);
    this.firstInners = Int32Array.from(parts, ({ firstInner }) => firstInner);
    const [locals, globals, weights]: number[][] = [[], [], []];
    function add(local: number, global: number, weight: number) {
      if (weight === 0) return;
      locals.push(local);
      globals.push(global);
      weights.push(weight);
    }
    parts.forEach(({ taps, shapes, firstInner }, index) => {
      const start = this.starts[index];
      taps.forEach(({ at, direction, lever }, i) => {
        for (let k = 0; k < 3; k++) add(start + i, at + k, direction[k]);
        if (lever) for (let k = 0; k < 3; k++) add(start + i, at + 3 + k, lever[k]);
      });
      for (let i = taps.length; i < shapes.length; i++) add(start + i, firstInner + i - taps.length, 1);
      this.starts[index + 1] = start + shapes.length;
    });
    this.locals = Int32Array.from(locals);
    this.globals = Int32Array.from(globals);
    this.weights = Float64Array.from(weights);
  }

  zeros(): Float64Array {
    return new Float64Array(this.starts[this.starts.length - 1]);
  }

  gather(x: Float64Array): Float64Array {
    const { locals, globals, weights } = this;
    const unknowns = this.zeros();
    for (let term = 0; term < weights.length; term++) unknowns[locals[term]] += weights[term] * x[globals[term]];
    return unknowns;
  }

  /** Adds the forces on the parts' unknowns to the frame's. */
  scatter(forces: Float64Array, x: Float64Array): Float64Array {
    const { locals, globals, weights } = this;
    for (let term = 0; term < weights.length; term++) x[globals[term]] += weights[term] * forces[locals[term]];
    return x;
  }

  /** Adds the product with `vector` to `sum`. `matrices` is a pool, of which only the lower halves are read. */
  multiply(matrices: Float64Array, vector: Float64Array, sum: Float64Array): Float64Array {
    const { starts } = this;
    const [unknowns, forces] = [this.gather(vector), this.zeros()];
    for (let part = 0, row = 0; part < starts.length - 1; part++) {
      const start = starts[part];
      const size = starts[part + 1] - start;
      for (let i = 0; i < size; i++, row += size) {
        let force = matrices[row + i] * unknowns[start + i];
        for (let j = 0; j < i; j++) {
          force += matrices[row + j] * unknowns[start + j];
          forces[start + j] += matrices[row + j] * unknowns[start + i];
        }
        forces[start + i] += force;
      }
    }
    return this.scatter(forces, sum);
  }
}
