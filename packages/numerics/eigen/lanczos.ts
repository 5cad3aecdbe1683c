import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Factorisation } from "../sparse/factorise";
import { addScaled, dot } from "../vectors";

const TOLERANCE = 1e-8;
/** Relative to the operator's largest eigenvalue, what is only round-off. */
const NOISE = 1e-12;

export interface LanczosProblem {
  /** Of a positive definite B. */
  factorisation: Factorisation;
  multiply(vector: Float64Array): Float64Array;
  /** Eigenvectors already known, with positive eigenvalues, to be left out. */
  known: readonly Float64Array[];
  start: Float64Array;
  wanted: number;
  mostSteps: number;
}

export interface LanczosOutcome {
  /** Converged, from the greatest down, with none between them unconverged. */
  pairs: { value: number; vector: Float64Array }[];
  /** The greatest Ritz value and the greatest in size, converged or not. */
  greatest: number;
  radius: number;
  /** The start vector's whole Krylov space was searched. */
  exhausted: boolean;
}

const divided = (vector: Float64Array, by: number) => addScaled(new Float64Array(vector.length), 1 / by, vector);

function ritzValues(diagonal: number[], beside: number[]) {
  const size = diagonal.length;
  const tridiagonal = Matrix.diag(diagonal);
  for (let i = 1; i < size; i++) tridiagonal.set(i, i - 1, beside[i - 1]).set(i - 1, i, beside[i - 1]);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(tridiagonal, { assumeSymmetric: true });
  return realEigenvalues
    .map((value, index) => ({ value, weights: eigenvectorMatrix.getColumn(index) }))
    .sort((a, b) => b.value - a.value);
}

/** The greatest positive θ of G·v = θ·B·v, by Lanczos with full reorthogonalisation. */
export function lanczos({ factorisation, multiply, known, start, wanted, mostSteps }: LanczosProblem): LanczosOutcome {
  // Each vector is kept with its image under B, so that B is never multiplied by.
  const basis = known.map((vector) => {
    const image = multiply(vector);
    const size = dot(vector, image);
    return { vector, image: divided(image, size) };
  });
  const diagonal: number[] = [];
  const beside: number[] = [];
  let radius = 0;
  let image: Float64Array = start.slice();
  let nextCheck = wanted + 2;

  for (let step = 0; ; step++) {
    for (let pass = 0; pass < 2; pass++)
      for (const earlier of basis) addScaled(image, -dot(earlier.vector, image), earlier.image);
    const vector = factorisation.solve(image);
    const size = Math.sqrt(Math.max(0, dot(vector, image)));
    const exhausted = step ? !(size > NOISE * radius) : dot(image, image) <= NOISE ** 2 * dot(start, start);

    if (exhausted || step >= Math.min(nextCheck, mostSteps)) {
      nextCheck = step + Math.max(3, Math.round(step / 6));
      const ritz = step ? ritzValues(diagonal, beside) : [];
      const pending = ritz.findIndex(
        ({ value, weights }) =>
          value <= NOISE * radius || (!exhausted && Math.abs(size * weights[step - 1]) > TOLERANCE * value),
      );
      const converged = ritz.slice(0, pending < 0 ? wanted : Math.min(pending, wanted));
      if (exhausted || converged.length === wanted || step >= mostSteps) {
        const pairs = converged.map(({ value, weights }) => ({
          value,
          vector: weights.reduce<Float64Array>(
            (sum, weight, index) => addScaled(sum, weight, basis[known.length + index].vector),
            new Float64Array(vector.length),
          ),
        }));
        return { pairs, greatest: ritz[0]?.value ?? 0, radius, exhausted };
      }
    }

    const next = { vector: divided(vector, size), image: divided(image, size) };
    basis.push(next);
    image = multiply(next.vector);
    diagonal.push(dot(next.vector, image));
    if (step > 0) beside.push(size);
    radius = Math.max(radius, Math.abs(diagonal[step]), step > 0 ? size : 0);
  }
}
