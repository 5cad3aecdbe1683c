import { Matrix, solve } from "ml-matrix";
import { addScaled, dot, plusScaled } from "./vectors";

/** One turn of the iteration x ← x + step, where step = K⁻¹·residual for a fixed positive definite K. */
export interface Iterate {
  x: Float64Array;
  residual: Float64Array;
  step: Float64Array;
}

/** Anderson's mixing: the step from `latest` that the blend of all iterates with the least residual would take. */
export function mixedStep(earlier: readonly Iterate[], latest: Iterate): Float64Array {
  const changes = earlier.map(({ x, residual, step }) => ({
    x: plusScaled(x, -1, latest.x),
    residual: plusScaled(residual, -1, latest.residual),
    step: plusScaled(step, -1, latest.step),
  }));
  const sizes = changes.map(({ step, residual }) => Math.sqrt(Math.abs(dot(step, residual))) || 1);
  const gram = new Matrix(
    changes.map((a, i) => changes.map((b, j) => dot(a.step, b.residual) / (sizes[i] * sizes[j]))),
  );
  const right = Matrix.columnVector(changes.map(({ step }, i) => -dot(step, latest.residual) / sizes[i]));
  // The iterates are often nearly dependent.
  const weights = solve(gram.add(Matrix.eye(changes.length).mul(1e-10)), right).to1DArray();
  return changes.reduce<Float64Array>(
    (sum, { x, step }, i) => addScaled(addScaled(sum, weights[i] / sizes[i], x), weights[i] / sizes[i], step),
    latest.step.slice(),
  );
}
