import type { Factorisation } from "../sparse/factorise";
import { randomVector } from "../vectors";
import { lanczos } from "./lanczos";

/** K·v = λ·G·v, with K positive definite and G symmetric. */
export interface Pencil {
  size: number;
  /** G·v */
  multiply(vector: Float64Array): Float64Array;
  /** Of K - shift·G. */
  factorise(shift: number): Factorisation;
}

export interface Eigenpair {
  value: number;
  vector: Float64Array;
}

export interface LowestEigenpairs {
  /** Rising. Fewer than wanted if there are no more; more if some repeat the last one wanted. */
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

/** A shift just below the lowest eigenvalue, which spreads a cluster out and tames negative eigenvalues. */
function shiftBelowLowest(pencil: Pencil, guess: number, closeness: number): number {
  let [low, high] = [0, Infinity];
  for (let trial = guess, step = 0; high > low * (1 + closeness); step++) {
    if (step > 80) throw new EigenFailure("no eigenvalue could be bracketed");
    if (pencil.factorise(trial).negatives === 0) low = trial;
    else high = trial;
    trial = low === 0 ? high / 8 : high === Infinity ? low * 8 : Math.sqrt(low * high);
  }
  return low * (1 - closeness / 4);
}

/** The lowest positive eigenvalues, with a count that proves that none was skipped. */
export function lowestEigenpairs(pencil: Pencil, wanted: number, unshifted = pencil.factorise(0)): LowestEigenpairs {
  const counts = new Map<number, number>();
  const countBelow = (limit: number) => {
    const count = counts.get(limit) ?? pencil.factorise(limit).negatives;
    counts.set(limit, count);
    return count;
  };
  const found: Eigenpair[] = [];
  const foundBelow = (limit: number) => found.filter(({ value }) => value < limit);
  let [shift, factorisation, stalls, missing] = [0, unshifted, 0, wanted];

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const outcome = lanczos({
      factorisation,
      multiply: pencil.multiply,
      known: found.map(({ vector }) => vector),
      start: pencil.multiply(factorisation.solve(randomVector(pencil.size, round))),
      wanted: missing,
      mostSteps: Math.min(400, (60 + 3 * missing) * 1.6 ** stalls),
    });
    found.push(...outcome.pairs.map(({ value, vector }) => ({ value: shift + 1 / value, vector })));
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
    const [pairs, count] = [foundBelow(limit), countBelow(limit)];
    missing = Math.min(count - pairs.length, wanted + ENOUGH_TIES);
    const lacksOnlyTies = () => countBelow(last * (1 - TIE)) === foundBelow(last * (1 - TIE)).length;
    if (missing === 0 || (missing > 0 && pairs.length >= ENOUGH_TIES && lacksOnlyTies()))
      return { pairs, limit, count };
    if (missing < 0 || isAll) throw new EigenFailure("the count of negative pivots disagrees with the modes found");
  }
  throw new EigenFailure("the iteration did not converge");
}
