import type { Vector } from "@fixity/model";

/** A place or a direction on the screen, in pixels, with y down. */
export type Point = [number, number];

export { GLOBAL_AXES } from "@fixity/model";

/** The point `distance` times `direction` away from `origin`. */
export const step = (origin: Vector, direction: Vector, distance: number): Vector => [
  origin[0] + direction[0] * distance,
  origin[1] + direction[1] * distance,
  origin[2] + direction[2] * distance,
];

export const shift = (origin: Point, direction: Point, distance: number): Point => [
  origin[0] + direction[0] * distance,
  origin[1] + direction[1] * distance,
];
export const gap = (a: Point, b: Point) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const square = ([x, y]: Point): Point => [-y, x];
export const reversed = ([x, y]: Point): Point => [-x, -y];

/** Falls back to straight up, for a direction that is seen end on. */
export function unit([x, y]: Point): Point {
  const length = Math.hypot(x, y);
  return length < 1e-6 ? [0, -1] : [x / length, y / length];
}

export function turned([x, y]: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos - y * sin, x * sin + y * cos];
}

const crossOf = (origin: Point, a: Point, b: Point) =>
  (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);

/** Twice a polygon's signed area. */
export const windingOf = (corners: Point[]) =>
  corners.reduce((sum, corner, index) => sum + crossOf(corners[0], corner, corners[index + 1] ?? corner), 0);

/** Leaves out each point that lies on the way between its neighbours, to a twentieth of a pixel. */
export function withoutStraights(points: Point[]): Point[] {
  let last = points[0];
  return points.filter((point, index) => {
    const next = points[index + 1];
    const span = index > 0 && next ? gap(last, next) : 0;
    const isBetween = span > 0 && gap(last, point) <= span && gap(point, next) <= span;
    if (isBetween && Math.abs(crossOf(last, next, point)) < 0.05 * span) return false;
    last = point;
    return true;
  });
}
