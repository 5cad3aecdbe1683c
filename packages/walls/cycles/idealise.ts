/** Idealised curves of a wall: Rouaz (2019), eq. 1.80 to 1.87, with the sign in eq. 1.86 corrected. */
import { cutAt, fallsTo, forceAt, lastPoint, peakIndex, peakPoint, risesTo, workAlong } from "./curve";
import type { Curve } from "./curve";

/** Elastic, then level. */
export interface Bilinear {
  stiffness: number;
  yieldForce: number;
  yieldDisplacement: number;
  ultimateDisplacement: number;
  ductility: number;
  points: Curve;
}

export interface EqualEnergy extends Bilinear {
  /** Under the curve, up to the ultimate displacement. */
  energy: number;
  /** False where no plateau encloses that energy, and 0.85 of the peak stands in. */
  hasEqualAreas: boolean;
  /** False where the curve ends before it falls to 0.8 of its peak, so that the ductility is a lower bound. */
  hasFallen: boolean;
}

const [ELASTIC, PLATEAU, SPENT] = [0.4, 0.85, 0.8];

function bilinear(stiffness: number, yieldForce: number, end: number): Bilinear {
  const yieldDisplacement = yieldForce / stiffness;
  const ultimateDisplacement = Math.max(end, yieldDisplacement);
  const points: Curve = [
    [0, 0],
    [yieldDisplacement, yieldForce],
    [ultimateDisplacement, yieldForce],
  ];
  const ductility = ultimateDisplacement / yieldDisplacement;
  return { stiffness, yieldForce, yieldDisplacement, ultimateDisplacement, ductility, points };
}

/** The secant at 0.4 of the peak. */
export function elasticStiffness(curve: Curve): number {
  const force = ELASTIC * peakPoint(curve)[1];
  return force / risesTo(curve, force);
}

function equalEnergy(curve: Curve, stiffness: number): EqualEnergy {
  const [, peak] = peakPoint(curve);
  const fallen = fallsTo(curve, SPENT * peak);
  const end = fallen ?? lastPoint(curve)[0];
  const energy = workAlong(cutAt(curve, end));
  const radicand = end ** 2 - (2 * energy) / stiffness;
  // A straight line has a radicand of zero, which round-off must not turn negative.
  const hasEqualAreas = radicand >= -1e-12 * end ** 2;
  const yieldForce = hasEqualAreas ? stiffness * (end - Math.sqrt(Math.max(0, radicand))) : PLATEAU * peak;
  return { ...bilinear(stiffness, yieldForce, end), energy, hasEqualAreas, hasFallen: fallen !== undefined };
}

/** Equivalent energy, elastic-plastic. */
export const eeep = (curve: Curve) => equalEnergy(curve, elasticStiffness(curve));

/** Yield is where the elastic line meets the tangent of a tenth its slope. */
export function fulopDubinaI(curve: Curve): Bilinear {
  const stiffness = elasticStiffness(curve);
  const rising = curve.slice(0, peakIndex(curve) + 1);
  const intercept = rising.reduce((most, [at, force]) => Math.max(most, force - 0.1 * stiffness * at), 0);
  const yieldForce = Math.min(intercept / 0.9, peakPoint(curve)[1]);
  return bilinear(stiffness, yieldForce, fallsTo(curve, yieldForce) ?? lastPoint(curve)[0]);
}

/** The secant at h/400, and equal areas. There is none for a curve that ends before h/300 or is slack until h/400. */
export function fulopDubinaII(curve: Curve, height: number): (EqualEnergy & { allowable: number }) | undefined {
  const stiffness = forceAt(curve, height / 400) / (height / 400);
  if (lastPoint(curve)[0] < height / 300 || !(stiffness > 0)) return undefined;
  const allowable = Math.min((2 / 3) * peakPoint(curve)[1], forceAt(curve, height / 300));
  return { ...equalEnergy(curve, stiffness), allowable };
}

/** Δu/Δ0.4 and Δ0.8/Δu, from tests on wood panels. */
export const FOUR_POINT_RATIOS = { elastic: 9.25, failure: 1.4 };

/** From the peak alone. There is none where the ratios leave the second point out of order. */
export function fourPoint(strength: number, displacement: number, ratios = FOUR_POINT_RATIOS): Curve | undefined {
  const [first, last] = [displacement / ratios.elastic, displacement * ratios.failure];
  const yielded = (PLATEAU / ELASTIC) * first;
  const second =
    (PLATEAU * (displacement + yielded - 2 * last - first) + last + SPENT * (last - displacement)) / (1 - ELASTIC);
  if (!(first < second && second < displacement)) return undefined;
  return [
    [0, 0],
    [first, ELASTIC * strength],
    [second, PLATEAU * strength],
    [displacement, strength],
    [last, SPENT * strength],
  ];
}

/** The curve itself, but straight up to 0.4 of its peak. */
export function elasticStart(curve: Curve): Curve {
  const force = ELASTIC * peakPoint(curve)[1];
  const end = risesTo(curve, force);
  return [[0, 0], [end, force], ...curve.filter(([at]) => at > end)];
}
