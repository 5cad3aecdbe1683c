import type { Factorisation } from "../sparse/factorise";
import { dot, randomVector } from "../vectors";

/**
 * The least eigenvalue of K·v = μ·diag(scale)·v, roughly, and its vector, by inverse iteration. With K's own diagonal
 * as the scale, a solution loses about -log10 μ digits.
 */
export function softestMode(factorisation: Factorisation, scale: Float64Array, iterations: number) {
  let vector: Float64Array = randomVector(scale.length, 0).map((value, i) => value / Math.sqrt(scale[i]));
  let stiffness = Infinity;
  for (let step = 0; step < iterations && scale.length > 0; step++) {
    const force = vector.map((value, i) => value * scale[i]);
    const next = factorisation.solve(force);
    const size = next.reduce((sum, value, i) => sum + value * value * scale[i], 0);
    stiffness = dot(next, force) / size;
    vector = next.map((value) => value / Math.sqrt(size));
  }
  return { stiffness, vector };
}
