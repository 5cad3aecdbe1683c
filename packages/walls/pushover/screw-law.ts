/** One screw's force against its slip, and the damage law of Rouaz (2019), eq. 2.4 and 2.5. */
import { bisect } from "@fixity/numerics";
import { forceAt, lastPoint, peakIndex, risesTo } from "../cycles/curve";
import type { Curve, CurvePoint } from "../cycles/curve";

/** `onset` and `failure` are plastic slips. A positive `exponent` loses strength early, and a negative one late. */
export interface DamageLaw {
  onset: number;
  failure: number;
  exponent: number;
}

export function damageAt({ onset, failure, exponent }: DamageLaw, plasticSlip: number): number {
  const part = Math.min(1, Math.max(0, (plasticSlip - onset) / (failure - onset)));
  return Math.abs(exponent) < 1e-9 ? part : Math.expm1(-exponent * part) / Math.expm1(-exponent);
}

/** The inverse: how far from onset to failure a damage is reached. */
const partAt = (exponent: number, damage: number) =>
  Math.abs(exponent) < 1e-9 ? damage : -Math.log1p(damage * Math.expm1(-exponent)) / exponent;

export interface ScrewLaw {
  /** From the origin; level past the last point. */
  curve: Curve;
  strength: number;
  slipAtPeak: number;
  /** Of a tested curve that passes its peak. `misfit` is the root of the mean square, as a part of the peak. */
  damage?: DamageLaw & { misfit: number };
}

/** What a spent screw keeps, so that no sheet comes loose from the equations. */
const RESIDUAL = 0.02;
const SHARES = [0.4, 0.8, 1, 0.8, 0.3];
/** Slips in mm at those shares of the peak: rounded medians of tests by Tao, Peterman and Zhang, and their co-authors. */
const SLIPS = {
  steel: [0.25, 1.6, 4.8, 10, 22],
  "board-on-thick-steel": [0.5, 3, 6.5, 8.5, 11],
  "board-on-thin-steel": [0.45, 1.2, 4.9, 10.5, 28],
};
export type ScrewFamily = keyof typeof SLIPS;

export function typicalLaw(family: ScrewFamily, strength: number): ScrewLaw {
  const points = SLIPS[family].map((slip, k): CurvePoint => [slip / 1000, SHARES[k] * strength]);
  const curve: Curve = [[0, 0], ...points, [2 * lastPoint(points)[0], RESIDUAL * strength]];
  return { curve, strength, slipAtPeak: points[2][0] };
}

const MOST_EXPONENT = 12;

/** Least squares over the falling points, held to the last so that the law carries on from it. */
function fitDamage(falling: Curve, strength: number, plastic: (point: CurvePoint) => number) {
  const [onset, last] = [plastic(falling[0]), lastPoint(falling)];
  const lawWith = (exponent: number): DamageLaw => ({
    ...{ onset, exponent },
    failure: onset + (plastic(last) - onset) / partAt(exponent, 1 - last[1] / strength),
  });
  const error = (exponent: number) => {
    const law = lawWith(exponent);
    return falling.reduce((sum, point) => sum + (1 - damageAt(law, plastic(point)) - point[1] / strength) ** 2, 0);
  };
  let exponent = 0;
  if (falling.length > 2) {
    for (let tried = -MOST_EXPONENT; tried <= MOST_EXPONENT; tried++)
      if (error(tried) < error(exponent)) exponent = tried;
    const [low, high] = [Math.max(-MOST_EXPONENT, exponent - 1), Math.min(MOST_EXPONENT, exponent + 1)];
    exponent = bisect((at) => error(at + 1e-6) < error(at - 1e-6), low, high, 30);
  }
  return { ...lawWith(exponent), misfit: Math.sqrt(error(exponent) / (falling.length - 1)) };
}

/**
 * It follows the test as far as that goes, and then the damage law fitted to it. A test that stops at its peak has
 * nothing to fit: it falls like its family's typical curve.
 */
export function testedLaw(tested: Curve, family: ScrewFamily): ScrewLaw {
  const peak = peakIndex(tested);
  const [slipAtPeak, strength] = tested[peak];
  const [end, left] = lastPoint(tested);
  const kept = tested.map(([slip, force], k): CurvePoint => [slip, k ? Math.max(force, 0) : 0]);
  if (left > 0.98 * strength) {
    const typical = typicalLaw(family, left);
    const tail = typical.curve.slice(4).map(([slip, force]): CurvePoint => [(slip * end) / typical.slipAtPeak, force]);
    return { curve: [...kept, ...tail], strength, slipAtPeak };
  }

  const stiffness = (0.4 * strength) / risesTo(tested, 0.4 * strength);
  const damage = fitDamage(kept.slice(peak), strength, ([slip, force]) => slip - force / stiffness);
  const tail = [0.8, 0.6, 0.45, 0.3, 0.15, 0].flatMap((part): CurvePoint[] => {
    const force = RESIDUAL * strength + part * (left - RESIDUAL * strength);
    const plastic = damage.onset + partAt(damage.exponent, 1 - force / strength) * (damage.failure - damage.onset);
    return force < left ? [[plastic + force / stiffness, force]] : [];
  });
  const curve = kept.map(([slip, force], k): CurvePoint => [
    slip,
    k > peak ? Math.max(force, RESIDUAL * strength) : force,
  ]);
  // A law that drops faster than the screw unloads would turn back: that is a sudden fracture.
  for (const [slip, force] of tail) curve.push([Math.max(slip, 1.001 * lastPoint(curve)[0]), force]);
  return { curve, strength, slipAtPeak, damage };
}

export const scaledLaw = (law: ScrewLaw, by: number): ScrewLaw => ({
  ...law,
  curve: law.curve.map(([slip, force]) => [slip, by * force]),
  strength: by * law.strength,
});

/** The part of its strength that a screw has lost once it has slipped so far. */
export const strengthLost = ({ curve, strength, slipAtPeak }: ScrewLaw, slip: number) =>
  slip > slipAtPeak ? 1 - forceAt(curve, slip) / strength : 0;
