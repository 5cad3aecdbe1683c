/** Any joint law as straight lines, for programs that know no other. */
import { backboneOf } from "@fixity/joints";
import type { JointCurve } from "@fixity/model";

export type CurvePoint = [rotation: number, moment: number];

/** In radians. A joint that turns this far is spent. */
const FAR = 1;
/** SAF's least step from one point to the next. */
const CLOSEST = 1.001e-6;

/** After the origin, and level past the last. Up to a radian, no chord misses the curve's moment by more than `tolerance` of it. */
export function curvePoints(curve: JointCurve, tolerance: number): CurvePoint[] {
  if (curve.law === "multilinear") return curve.points;
  const { at, range = FAR } = backboneOf(curve);
  const pointAt = (rotation: number): CurvePoint => [rotation, at(rotation).moment];
  if (curve.law === "bilinear") {
    const knee = curve.resistance / curve.stiffness;
    return (curve.hardening > 0 ? [knee, knee + FAR] : [knee]).map(pointAt);
  }

  const fits = ([from, low]: CurvePoint, [to, high]: CurvePoint) =>
    [0.05, 0.25, 0.5, 0.75, 0.95].every((share) => {
      const { moment } = at(from + share * (to - from));
      // A kink may lie between the shares that are tried.
      return Math.abs(low + share * (high - low) - moment) <= 0.6 * tolerance * moment;
    });
  const points: CurvePoint[] = [];
  for (let last: CurvePoint = [0, 0]; last[0] < range; points.push(last)) {
    const from = last;
    let [short, long] = [CLOSEST, range - from[0]];
    if (fits(from, pointAt(range))) short = Math.max(short, long);
    while (long > short * 1.01) {
      const step = Math.sqrt(short * long);
      if (fits(from, pointAt(from[0] + step))) short = step;
      else long = step;
    }
    last = pointAt(from[0] + short + 1e-15);
  }
  return points.filter(([, moment], index) => index === 0 || moment > points[index - 1][1]);
}
