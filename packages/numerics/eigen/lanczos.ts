import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Factorisation } from "../sparse/factorise";
import { addScaled, dot } from "../vectors";
import { Basis, divide } from "./basis";
import type { Imaged } from "./basis";

const TOLERANCE = 1e-8;
/** Relative to the operator's largest eigenvalue, what is only round-off. */
const NOISE = 1e-12;
/** A purge that removes more than this share of what it leaves has left round-off of its own, and is repeated. */
const CLEAN = 0.01;
const MOST_PURGES = 4;

export interface LanczosProblem {
  /** Of a positive definite B. */
  factorisation: Factorisation;
  multiply(vector: Float64Array): Float64Array;
  /**
   * Eigenvectors to be left out, with their images under B; both are used up. G·v/θ would not do for an image: where θ
   * is small it magnifies the traces of other modes, which are then found twice.
   */
  known: readonly Imaged[];
  start: Float64Array;
  wanted: number;
  mostSteps: number;
  /** Of a residual, relative to its value. */
  tolerance?: number;
}

export interface LanczosOutcome {
  /** Converged, from the greatest down, with none between them unconverged. */
  pairs: { value: number; mode(): Imaged }[];
  /** The greatest Ritz value and the greatest in size, converged or not. */
  greatest: number;
  radius: number;
  /** The start vector's whole Krylov space was searched. */
  exhausted: boolean;
}

function ritzValues(diagonal: number[], beside: number[]) {
  const size = diagonal.length;
  const tridiagonal = Matrix.diag(diagonal);
  for (let i = 1; i < size; i++) tridiagonal.set(i, i - 1, beside[i - 1]).set(i - 1, i, beside[i - 1]);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(tridiagonal, { assumeSymmetric: true });
  return realEigenvalues
    .map((value, index) => ({ value, weights: eigenvectorMatrix.getColumn(index) }))
    .sort((a, b) => b.value - a.value);
}

/** Purges `image` in place, and gives its vector. One that never comes clean lay in the basis, and has no size. */
function purged(basis: Basis, factorisation: Factorisation, image: Float64Array) {
  for (let pass = 1; ; pass++) {
    const removed = basis.purge(image);
    const vector = factorisation.solve(image);
    const size = Math.sqrt(Math.max(0, dot(vector, image)));
    if (removed <= CLEAN * size) return { vector, size };
    if (pass === MOST_PURGES) return { vector, size: 0 };
  }
}

/** Looking costs about step³, and a step about the vectors' length. */
const stepsBeforeLooking = (step: number, length: number) =>
  Math.min(Math.ceil(step ** 3 / (5 * length)), Math.max(3, Math.round(step / 6)));

/** The greatest positive θ of G·v = θ·B·v, by Lanczos with full reorthogonalisation. */
export function lanczos(problem: LanczosProblem): LanczosOutcome {
  const { factorisation, multiply, known, start, wanted, mostSteps, tolerance = TOLERANCE } = problem;
  const basis = new Basis();
  for (const mode of known) basis.admit(mode);
  const diagonal: number[] = [];
  const beside: number[] = [];
  let radius = 0;
  let image: Float64Array = start.slice();
  let nextCheck = wanted + 2;

  for (let step = 0; ; step++) {
    const { vector, size } = purged(basis, factorisation, image);
    const exhausted = !(size > NOISE * radius) || (!step && dot(image, image) <= NOISE ** 2 * dot(start, start));

    if (exhausted || step >= Math.min(nextCheck, mostSteps)) {
      nextCheck = step + stepsBeforeLooking(step, start.length);
      const ritz = step ? ritzValues(diagonal, beside) : [];
      const pending = ritz.findIndex(
        ({ value, weights }) =>
          value <= NOISE * radius || (!exhausted && Math.abs(size * weights[step - 1]) > tolerance * value),
      );
      const converged = ritz.slice(0, pending < 0 ? wanted : Math.min(pending, wanted));
      if (exhausted || converged.length === wanted || step >= mostSteps) {
        const pairs = converged.map(({ value, weights }) => ({
          value,
          mode: () => basis.combine(weights, known.length),
        }));
        return { pairs, greatest: ritz[0]?.value ?? 0, radius, exhausted };
      }
    }

    basis.push(divide(vector, size), divide(image, size));
    image = multiply(vector);
    diagonal.push(dot(vector, image));
    // With the recurrence's two terms gone only round-off is left to purge, and one pass does that.
    addScaled(image, -diagonal[step], basis.images[known.length + step]);
    if (step > 0) {
      addScaled(image, -size, basis.images[known.length + step - 1]);
      beside.push(size);
    }
    radius = Math.max(radius, Math.abs(diagonal[step]), step > 0 ? size : 0);
  }
}
