import type { Member, Vector } from "./model";

type Axes = Member["axes"];

export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const norm = (a: Vector) => Math.sqrt(dot(a, a));
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const unit = (a: Vector) => scale(a, 1 / norm(a));

export const toLocal = ([x, y, z]: Axes, global: Vector): Vector => [dot(x, global), dot(y, global), dot(z, global)];
export const toGlobal = ([x, y, z]: Axes, [a, b, c]: Vector): Vector => [
  x[0] * a + y[0] * b + z[0] * c,
  x[1] * a + y[1] * b + z[1] * c,
  x[2] * a + y[2] * b + z[2] * c,
];

const PLUMB = Math.sin(0.001);

/** Local axes for a member along `span`, with y and z turned about x by `roll` radians. */
export function memberAxes(span: Vector, roll: number): Axes {
  const x = unit(span);
  const isVertical = Math.hypot(x[0], x[1]) <= PLUMB;
  const y = unit(isVertical ? subtract([0, 1, 0], scale(x, x[1])) : cross([0, 0, 1], x));
  const z = cross(x, y);
  // Right angles must be exact, or a plane frame would leak out of its plane.
  const [cos, sin] = [Math.cos(roll), Math.sin(roll)].map((value) => (Math.abs(value) < 1e-12 ? 0 : value));
  return [x, add(scale(y, cos), scale(z, sin)), subtract(scale(z, cos), scale(y, sin))];
}

/** The local axes that a member bends about: both in space, and in a plane frame the one square to the plane. */
export function bendingAxes(member: Member, plane: boolean): ("y" | "z")[] {
  if (!plane) return ["y", "z"];
  return Math.abs(member.axes[1][1]) > 0.5 ? ["y"] : ["z"];
}
