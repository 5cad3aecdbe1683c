/** Products with many long vectors, four at a time: a quarter of the passes, and sums that do not wait on each other. */
import { addScaled, dot } from "../vectors";

export function dotsWith(basis: readonly Float64Array[], vector: Float64Array): number[] {
  const dots: number[] = [];
  while (dots.length + 4 <= basis.length) {
    const [a, b, c, d] = basis.slice(dots.length, dots.length + 4);
    // prettier-ignore
    let onA = 0, onB = 0, onC = 0, onD = 0;
    for (let i = 0; i < vector.length; i++) {
      const entry = vector[i];
      onA += a[i] * entry;
      onB += b[i] * entry;
      onC += c[i] * entry;
      onD += d[i] * entry;
    }
    dots.push(onA, onB, onC, onD);
  }
  while (dots.length < basis.length) dots.push(dot(basis[dots.length], vector));
  return dots;
}

/** target += by · Σ weights[k] · basis[k] */
export function addCombination(target: Float64Array, by: number, weights: number[], basis: readonly Float64Array[]) {
  let k = 0;
  for (; k + 4 <= basis.length; k += 4) {
    const [a, b, c, d] = basis.slice(k, k + 4);
    const [ofA, ofB, ofC, ofD] = weights.slice(k, k + 4).map((weight) => by * weight);
    for (let i = 0; i < target.length; i++) target[i] += ofA * a[i] + ofB * b[i] + (ofC * c[i] + ofD * d[i]);
  }
  for (; k < basis.length; k++) addScaled(target, by * weights[k], basis[k]);
  return target;
}

/** In place. */
export function divide(vector: Float64Array, by: number): Float64Array {
  const inverse = 1 / by;
  for (let i = 0; i < vector.length; i++) vector[i] *= inverse;
  return vector;
}

/** A vector, and its product with the matrix that the context names. */
export interface Imaged {
  vector: Float64Array;
  image: Float64Array;
}

/** Vectors that are orthonormal under a matrix. Each is kept with its image, so the matrix is never multiplied by. */
export class Basis {
  readonly vectors: Float64Array[] = [];
  readonly images: Float64Array[] = [];

  push(vector: Float64Array, image: Float64Array): void {
    this.vectors.push(vector);
    this.images.push(image);
  }

  /** In place: makes a vector orthonormal to the others, and keeps it. */
  admit({ vector, image }: Imaged): void {
    const shares = dotsWith(this.vectors, image);
    addCombination(vector, -1, shares, this.vectors);
    addCombination(image, -1, shares, this.images);
    const size = Math.sqrt(dot(vector, image));
    this.push(divide(vector, size), divide(image, size));
  }

  combine(weights: number[], first: number): Imaged {
    const [vector, image] = [this.vectors, this.images].map((own) =>
      addCombination(new Float64Array(own[0].length), 1, weights, own.slice(first, first + weights.length)),
    );
    return { vector, image };
  }

  /** In place: makes the vector whose image this is orthogonal to the basis. Returns the size of what went. */
  purge(image: Float64Array): number {
    const shares = dotsWith(this.vectors, image);
    addCombination(image, -1, shares, this.images);
    return Math.hypot(...shares);
  }
}
