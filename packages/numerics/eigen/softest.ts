import type { Factorisation } from "../sparse/factorise";
import { dot, randomVector } from "../vectors";

/**
 * The least eigenvalue of K·v = μ·diag(scale)·v, roughly, and its vector, by inverse iteration. With K's own diagonal
 * as the scale, a solution loses about -log10 μ digits.
 */
export function softestMode(factorisation: Factorisation, scale: Float64Array, iterations: number) {
  const { length } = scale;
  const vector = randomVector(length, 0);
  for (let i = 0; i < length; i++) vector[i] /= Math.sqrt(scale[i]);
  let stiffness = Infinity;
  for (let step = 0; step < iterations && length > 0; step++) {
    const force = new Float64Array(length);
    for (let i = 0; i < length; i++) force[i] = vector[i] * scale[i];
    const next = factorisation.solve(force);
    let size = 0;
    for (let i = 0; i < length; i++) size += next[i] * next[i] * scale[i];
    stiffness = dot(next, force) / size;
    for (let i = 0; i < length; i++) vector[i] = next[i] / Math.sqrt(size);
  }
  return { stiffness, vector };
}
