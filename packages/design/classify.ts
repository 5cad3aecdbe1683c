/** Cross-section classes by EN 1993-1-1:2005 table 5.2. */
import type { Shape } from "@fixity/model";

export type SectionClass = 1 | 2 | 3 | 4;

/** The sizes of the forces on a section. `compression` is negative for tension. */
export interface Stressing {
  compression: number;
  My: number;
  Mz: number;
}

const classFor = (ratio: number, limits: number[]) =>
  (1 + limits.filter((limit) => ratio > limit).length) as SectionClass;
const COMPRESSED = [33, 38, 42];
const OUTSTAND = [9, 10, 14];

/** Limits on c/(t·ε) where the part `alpha` is compressed in the plastic state, and `psi` is the elastic stress ratio. */
function webLimits(alpha: number, psi: number): number[] {
  const plastic = alpha > 0.5 ? [396, 456].map((k) => k / (13 * alpha - 1)) : [36, 41.5].map((k) => k / alpha);
  const elastic = psi > -1 ? 42 / (0.67 + 0.33 * psi) : 62 * (1 - psi) * Math.sqrt(-psi);
  return [...plastic, Math.max(elastic, plastic[1])];
}

/** In fire, ε is 0.85 of its cold value (EN 1993-1-2 4.2.2). */
export function classOf(
  shape: Shape,
  A: number,
  fy: number,
  { compression, My, Mz }: Stressing,
  isInFire: boolean,
): SectionClass {
  const depth = shape.shape === "CHS" ? shape.d : shape.h;
  // A moment counts once it moves the force off the middle tenth of the depth.
  const [bendsY, bendsZ] = [My, Mz].map((moment) => moment > 0.05 * depth * Math.abs(compression));
  if (compression <= 0 && !bendsY && !bendsZ) return 1;
  const eps = (isInFire ? 0.85 : 1) * Math.sqrt(235e6 / fy);
  const web = (c: number, t: number, count: number, isBent: boolean) => {
    const alpha = Math.min(1, Math.max(0, 0.5 * (1 + compression / (count * c * t * fy))));
    return classFor(c / t / eps, isBent ? webLimits(alpha, Math.min(1, (2 * compression) / (A * fy) - 1)) : COMPRESSED);
  };
  const worst = (...classes: SectionClass[]) => Math.max(...classes) as SectionClass;
  switch (shape.shape) {
    case "I":
    case "channel": {
      const { h, b, tw, tf, r } = shape;
      const outstand = shape.shape === "I" ? (b - tw - 2 * r) / 2 : b - tw - r;
      // An I section's web lies on the neutral axis of weak-axis bending, but a channel's does not.
      const isBent = shape.shape === "I" ? bendsY || bendsZ : bendsY && !bendsZ;
      return worst(classFor(outstand / tf / eps, OUTSTAND), web(h - 2 * tf - 2 * r, tw, 1, isBent));
    }
    case "RHS": {
      const { h, b, t } = shape;
      return worst(web(h - 3 * t, t, 2, bendsY && !bendsZ), web(b - 3 * t, t, 2, bendsZ && !bendsY));
    }
    case "CHS":
      return classFor(shape.d / shape.t / eps ** 2, [50, 70, 90]);
    case "angle":
      return Math.max(shape.h, shape.b) <= 15 * eps * shape.t && shape.h + shape.b <= 23 * eps * shape.t ? 3 : 4;
  }
}
