import type { Factorisation } from "../sparse/factorise";
import { dot, randomVector } from "../vectors";
import { addCombination, Basis, divide, dotsWith } from "./basis";

const PROBES = 8;
/** Each shrinks another mode by the ratio of the shift's distances from the two. */
const ITERATIONS = 4;

type Multiply = (vector: Float64Array) => Float64Array;

/** Roughly, the root of the size of each row of G. Forces in that proportion stir stiff and soft parts alike. */
function forceScale(multiply: Multiply, size: number): Float64Array {
  const squares = new Float64Array(size);
  for (let probe = 0; probe < PROBES; probe++)
    multiply(randomVector(size, 1000 + probe)).forEach((entry, i) => (squares[i] += entry ** 2));
  return squares.map((square) => square ** 0.25);
}

/** Random G-orthonormal modes of a repeated root, by inverse iteration with a factorisation shifted just below it. */
export function sampleModes(multiply: Multiply, size: number, shifted: Factorisation, count: number): Float64Array[] {
  const scale = forceScale(multiply, size);
  const basis = new Basis();
  for (let seed = 0; seed < count; seed++) {
    let vector: Float64Array = randomVector(size, seed).map((entry, i) => entry * scale[i]);
    for (let step = 0; step < ITERATIONS; step++) {
      vector = shifted.solve(step ? multiply(vector) : vector);
      addCombination(vector, -1, dotsWith(basis.images, vector), basis.vectors);
      divide(vector, Math.sqrt(dot(vector, vector)));
    }
    const image = multiply(vector);
    const length = Math.sqrt(dot(vector, image));
    basis.push(divide(vector, length), divide(image, length));
  }
  return basis.vectors;
}
