/** Loops and their energy, from the pivot rules or from a record. */
import { workAlong } from "./curve";
import type { Curve, CurvePoint } from "./curve";
import { Pivot } from "./pivot";
import type { PivotParameters } from "./pivot";

export interface Loop {
  points: CurvePoint[];
  /** The work done on the wall, less what it has stored. */
  energy: number;
}

/** Each loop is a list of displacements to pass through. */
export function pivotLoops(envelopes: readonly [Curve, Curve], parameters: PivotParameters, loops: number[][]): Loop[] {
  const wall = new Pivot(envelopes, parameters);
  let last: CurvePoint = [0, 0];
  return loops.map((displacements) => {
    const stored = wall.storedEnergy;
    const points = [last, ...displacements.flatMap((at) => wall.moveTo(at))];
    last = points[points.length - 1];
    const energy = workAlong(points) - (wall.storedEnergy - stored);
    const scale = points.reduce((most, [at, force]) => Math.max(most, Math.abs(at * force)), 0);
    return { points, energy: Math.abs(energy) < 1e-10 * scale ? 0 : energy };
  });
}

/** The furthest point each way. */
export const tipsOf = (points: readonly CurvePoint[]) =>
  [1, -1].map((sign) => points.reduce((best, point) => (sign * point[0] > sign * best[0] ? point : best)));

/** Equivalent viscous damping: the loop's energy over 2π times that of the two triangles under its tips. */
export function dampingOf({ points, energy }: Loop): number {
  const triangles = tipsOf(points).reduce((sum, [at, force]) => sum + Math.abs(at * force) / 2, 0);
  return triangles > 0 ? energy / (2 * Math.PI * triangles) : 0;
}

/** The root of the mean square by which the rules miss a record's forces. */
export function misfit(envelopes: readonly [Curve, Curve], parameters: PivotParameters, record: readonly CurvePoint[]) {
  const wall = new Pivot(envelopes, parameters);
  let sum = 0;
  for (const [at, force] of record) {
    wall.moveTo(at);
    sum += (wall.force - force) ** 2;
  }
  return Math.sqrt(sum / record.length);
}

const RANGES = { alpha: [1, 100], beta: [0.01, 1] };

/** Least squares on ever finer grids, since the misfit has kinks. A parameter that is given is kept. */
export function fitPivot(
  envelopes: readonly [Curve, Curve],
  record: readonly CurvePoint[],
  given: Partial<PivotParameters>,
): PivotParameters {
  let best = { alpha: given.alpha ?? 10, beta: given.beta ?? 0.1 };
  let least = Infinity;
  for (let ratio = 10 ** (1 / 3); ratio > 1.002; ratio **= 0.4) {
    const near = (name: keyof PivotParameters) => {
      const [low, high] = RANGES[name];
      const powers = given[name] === undefined ? [-3, -2, -1, 0, 1, 2, 3] : [];
      const values = powers.map((power) => Math.min(high, Math.max(low, best[name] * ratio ** power)));
      return new Set([best[name], ...values]);
    };
    const [alphas, betas] = [near("alpha"), near("beta")];
    for (const alpha of alphas)
      for (const beta of betas) {
        const error = alpha >= beta ? misfit(envelopes, { alpha, beta }, record) : Infinity;
        if (error < least) [best, least] = [{ alpha, beta }, error];
      }
  }
  return best;
}
