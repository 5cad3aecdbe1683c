import type { Factorisation } from "../sparse/factorise";
import { addScaled, dot, randomVector } from "../vectors";
import { divide, dotsWith } from "./basis";
import type { Imaged } from "./basis";
import { lanczos } from "./lanczos";
import { sampleModes } from "./sample";

/** K·v = λ·G·v, with K positive definite and G symmetric. */
export interface Pencil {
  size: number;
  /** G·v, as a new vector. */
  multiply(vector: Float64Array): Float64Array;
  /** Of K - shift·G. */
  factorise(shift: number): Factorisation;
  /** That factorisation's `negatives`, where they can be had for less. */
  countBelow?(shift: number): number;
}

export interface Eigenpair {
  value: number;
  vector: Float64Array;
}

export interface LowestEigenpairs {
  /**
   * Rising. Fewer than wanted if there are no more; more if some repeat the last one wanted. Where the
   * lowest root repeats more often than it is returned, the vectors are a random sample of its modes.
   */
  pairs: Eigenpair[];
  /** By negative pivots, `count` eigenvalues lie below `limit`. */
  limit: number;
  count: number;
}

export class EigenFailure extends Error {}

/** Eigenvalues closer than this, relatively, are one repeated root. */
export const TIE = 1e-5;
const ENOUGH_TIES = 12;
const MOST_ROUNDS = 80;
const MOST_STALLS = 4;
const ROUGH = 0.3;
const MOST_OVERLAP = 1e-3;

const negativesAt = (pencil: Pencil, shift: number) => pencil.countBelow?.(shift) ?? pencil.factorise(shift).negatives;

/** With its image under K. */
type Found = Eigenpair & Imaged;

/** In place: the image under a matrix becomes that under the matrix less `by`·G. */
function reshifted(pencil: Pencil, mode: Imaged, by: number): Imaged {
  if (by !== 0) addScaled(mode.image, -by, pencil.multiply(mode.vector));
  return mode;
}

/** A mode found twice could make up the count for one that was skipped. */
function distinct(found: Found[]): Eigenpair[] {
  const vectors = found.map(({ vector }) => vector);
  const sizes = found.map(({ vector, image }) => Math.sqrt(dot(vector, image)));
  return found.map(({ value, vector, image }, own) => {
    const overlaps = dotsWith(vectors.slice(0, own), image);
    if (!overlaps.every((overlap, other) => Math.abs(overlap) <= MOST_OVERLAP * sizes[own] * sizes[other]))
      throw new EigenFailure("the modes found are not orthogonal");
    return { value, vector };
  });
}

const startOf = ({ size, multiply }: Pencil, factorisation: Factorisation, seed: number) =>
  multiply(factorisation.solve(randomVector(size, seed)));

/**
 * Upper bounds on the lowest positive eigenvalues, mostly close ones, for choosing a mesh. Nothing is counted, so some
 * may be skipped, and there may be fewer than wanted.
 */
export function roughEigenvalues(pencil: Pencil, wanted: number, factorisation: Factorisation): number[] {
  const start = startOf(pencil, factorisation, 0);
  const search = { factorisation, multiply: pencil.multiply, known: [], start, wanted };
  return lanczos({ ...search, mostSteps: 10 + 2 * wanted, tolerance: ROUGH }).pairs.map(({ value }) => 1 / value);
}

/** A shift just below the lowest eigenvalue, which spreads a cluster out and tames negative eigenvalues. */
function shiftBelowLowest(pencil: Pencil, guess: number, closeness: number): number {
  let [low, high] = [0, Infinity];
  for (let trial = guess, step = 0; high > low * (1 + closeness); step++) {
    if (step > 80) throw new EigenFailure("no eigenvalue could be bracketed");
    if (negativesAt(pencil, trial) === 0) low = trial;
    else high = trial;
    trial = low === 0 ? high / 8 : high === Infinity ? low * 8 : Math.sqrt(low * high);
  }
  return low * (1 - closeness / 4);
}

/** The copies of a root that Lanczos meets come from round-off, and favour some members. These are drawn fairly. */
function redrawn(pencil: Pencil, pairs: Eigenpair[]): Eigenpair[] {
  const vectors = sampleModes(pencil.multiply, pencil.size, pencil.factorise(pairs[0].value * (1 - TIE)), pairs.length);
  return pairs.map(({ value }, index) => ({ value, vector: divide(vectors[index], Math.sqrt(value)) }));
}

/** The lowest positive eigenvalues, with a count that proves that none was skipped. */
export function lowestEigenpairs(pencil: Pencil, wanted: number, unshifted = pencil.factorise(0)): LowestEigenpairs {
  const counts = new Map<number, number>();
  const countBelow = (limit: number) => {
    const count = counts.get(limit) ?? negativesAt(pencil, limit);
    counts.set(limit, count);
    return count;
  };
  const found: Found[] = [];
  const foundBelow = (limit: number) => found.filter(({ value }) => value < limit);
  let [shift, factorisation, stalls, missing] = [0, unshifted, 0, wanted];

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const outcome = lanczos({
      factorisation,
      multiply: pencil.multiply,
      known: found.map(({ vector, image }) =>
        reshifted(pencil, { vector: vector.slice(), image: image.slice() }, shift),
      ),
      start: startOf(pencil, factorisation, round),
      wanted: missing,
      mostSteps: Math.min(400, (60 + 3 * missing) * 1.6 ** stalls),
    });
    for (const { value, mode } of outcome.pairs)
      found.push({ value: shift + 1 / value, ...reshifted(pencil, mode(), -shift) });
    found.sort((a, b) => a.value - b.value);

    if (!outcome.exhausted && outcome.pairs.length < missing) {
      if (++stalls > MOST_STALLS) break;
      const guess = found[0]?.value ?? shift + 1 / (outcome.greatest > 0 ? outcome.greatest : outcome.radius);
      shift = shiftBelowLowest(pencil, guess * 0.95, 0.1 ** stalls);
      factorisation = pencil.factorise(shift);
    }
    const isAll = outcome.exhausted && outcome.pairs.length === 0;
    if (found.length < wanted && !isAll) {
      missing = wanted - found.length;
      continue;
    }
    if (found.length === 0) return { pairs: [], limit: 0, count: 0 };

    const last = found[Math.min(wanted, found.length) - 1].value;
    const limit = last * (1 + TIE);
    const [pairs, count] = [distinct(foundBelow(limit)), countBelow(limit)];
    missing = Math.min(count - pairs.length, wanted + ENOUGH_TIES);
    const lacksOnlyTies = () => countBelow(last * (1 - TIE)) === foundBelow(last * (1 - TIE)).length;
    if (missing === 0) return { pairs, limit, count };
    if (missing > 0 && pairs.length >= ENOUGH_TIES && lacksOnlyTies())
      return { pairs: last < pairs[0].value * (1 + TIE) ? redrawn(pencil, pairs) : pairs, limit, count };
    if (missing < 0 || isAll) throw new EigenFailure("the count of negative pivots disagrees with the modes found");
  }
  throw new EigenFailure("the iteration did not converge");
}
