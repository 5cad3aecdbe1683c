/** Force against displacement, straight between points. A curve starts at the origin, and its displacement rises. */
export type CurvePoint = [displacement: number, force: number];
export type Curve = readonly CurvePoint[];

export const between = ([d0, f0]: CurvePoint, [d1, f1]: CurvePoint, part: number): CurvePoint => [
  d0 + part * (d1 - d0),
  f0 + part * (f1 - f0),
];

export const forceOnLine = ([d0, f0]: CurvePoint, [d1, f1]: CurvePoint, at: number) =>
  d1 === d0 ? f1 : f0 + ((f1 - f0) * (at - d0)) / (d1 - d0);

/** Level past the last point. */
export function forceAt(curve: Curve, at: number): number {
  const next = curve.findIndex(([reach]) => reach >= at);
  if (next <= 0) return curve[next < 0 ? curve.length - 1 : 0][1];
  return forceOnLine(curve[next - 1], curve[next], at);
}

/** The first of the highest points. */
export const peakIndex = (curve: Curve) =>
  curve.reduce((best, [, force], index) => (force > curve[best][1] ? index : best), 0);

export const peakPoint = (curve: Curve) => curve[peakIndex(curve)];

export const lastPoint = (curve: Curve) => curve[curve.length - 1];

export const cutAt = (curve: Curve, end: number): Curve =>
  end >= lastPoint(curve)[0] ? curve : [...curve.filter(([at]) => at < end), [end, forceAt(curve, end)]];

/** Along any path, also one that turns back. */
export const workAlong = (path: readonly CurvePoint[]) =>
  path.reduce((sum, [at, force], k) => (k ? sum + ((force + path[k - 1][1]) / 2) * (at - path[k - 1][0]) : 0), 0);

function crossing(curve: Curve, next: number, force: number): number {
  const [from, to] = [curve[next - 1], curve[next]];
  return between(from, to, (force - from[1]) / (to[1] - from[1]))[0];
}

/** Where the curve first reaches a force that is no greater than its peak. */
export const risesTo = (curve: Curve, force: number) =>
  crossing(
    curve,
    curve.findIndex((point) => point[1] >= force),
    force,
  );

/** Where it first falls below `force` after its peak, if it does. */
export function fallsTo(curve: Curve, force: number): number | undefined {
  const peak = peakIndex(curve);
  const last = curve.length - 1;
  const next = curve.findIndex(([, own], k) => k > peak && (own < force || (k === last && own === force)));
  return next < 0 ? undefined : curve[next - 1][1] === force ? curve[next - 1][0] : crossing(curve, next, force);
}

/** Turned half round the origin. Subtracting from zero leaves no -0. */
export const mirrored = (path: readonly CurvePoint[]) => path.map(([at, force]): CurvePoint => [0 - at, 0 - force]);
