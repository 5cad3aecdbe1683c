import { lookUp } from "./lookup";
import type { Axes, Member, Model, Vector } from "./model";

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

// Indexed, as taking arrays apart is slow until the engine has warmed up, and these run for every member and load.
export const toLocal = (axes: Axes, global: Vector): Vector => [
  dot(axes[0], global),
  dot(axes[1], global),
  dot(axes[2], global),
];
export const toGlobal = (axes: Axes, local: Vector): Vector => [
  axes[0][0] * local[0] + axes[1][0] * local[1] + axes[2][0] * local[2],
  axes[0][1] * local[0] + axes[1][1] * local[1] + axes[2][1] * local[2],
  axes[0][2] * local[0] + axes[1][2] * local[1] + axes[2][2] * local[2],
];

export const GLOBAL_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Right angles must be exact, or a plane frame would leak out of its plane. */
const cosAndSin = (angle: number) =>
  [Math.cos(angle), Math.sin(angle)].map((value) => (Math.abs(value) < 1e-12 ? 0 : value));

/** The global axes, turned by these radians about global X, then Y, then Z. */
export function turnedAxes(angles: Vector): Axes {
  const turned = (vector: Vector) =>
    angles.reduce((before, angle, about) => {
      const [cos, sin] = cosAndSin(angle);
      const [a, b] = [(about + 1) % 3, (about + 2) % 3];
      return before.with(a, cos * before[a] - sin * before[b]).with(b, sin * before[a] + cos * before[b]) as Vector;
    }, vector);
  return [turned(GLOBAL_AXES[0]), turned(GLOBAL_AXES[1]), turned(GLOBAL_AXES[2])];
}

export const supportAxesAt = ({ supportAxes }: Pick<Model, "supportAxes">, node: string) =>
  supportAxes.get(node) ?? GLOBAL_AXES;

const PLUMB = Math.sin(0.001);

/** Local axes for a member along `span`, with y and z turned about x by `roll` radians. */
export function memberAxes(span: Vector, roll: number): Axes {
  const x = unit(span);
  const isVertical = Math.hypot(x[0], x[1]) <= PLUMB;
  const y = unit(isVertical ? subtract([0, 1, 0], scale(x, x[1])) : cross([0, 0, 1], x));
  const z = cross(x, y);
  if (roll === 0) return [x, y, z];
  const [cos, sin] = cosAndSin(roll);
  return [x, add(scale(y, cos), scale(z, sin)), subtract(scale(z, cos), scale(y, sin))];
}

/** The local axes that a member bends about: both in space, and in a plane frame the one square to the plane. */
export function bendingAxes(member: Member, plane: boolean): ("y" | "z")[] {
  if (!plane) return ["y", "z"];
  return Math.abs(member.axes[1][1]) > 0.5 ? ["y"] : ["z"];
}

/** `axes` tilted to lie along `span`. The section keeps its stance, where `memberAxes` could jump at the vertical. */
export function tiltedAxes(axes: Axes, span: Vector): Axes {
  const x = unit(span);
  const y = unit(subtract(axes[1], scale(x, dot(axes[1], x))));
  return [x, y, cross(x, y)];
}

/** How much of the member's line is rigid, before its start and past its end: up to where it draws level with each node. */
export function rigidEnds({ offsets, length }: Member): [number, number] {
  if (!offsets) return [0, 0];
  const betweenNodes = add(subtract(offsets[0], offsets[1]), [length, 0, 0]);
  const [start, end] = offsets.map((arm) => dot(arm, betweenNodes) / betweenNodes[0]);
  return [Math.max(0, start), Math.max(0, -end)];
}

/** With its rigid ends: the length that loads are placed along. */
export const fullLength = (member: Member) =>
  member.offsets ? rigidEnds(member).reduce((sum, part) => sum + part, member.length) : member.length;

/** The global place of the point on a member's axis that is `at` from the start of the part that strains. */
export function pointAlong({ nodes }: Pick<Model, "nodes">, { from, axes, offsets }: Member, at: number): Vector {
  const start = lookUp(nodes, from);
  return add(offsets ? add(start, toGlobal(axes, offsets[0])) : start, scale(axes[0], at));
}

/** The member as it would be with no offsets: from node to node. */
export function centreLine({ nodes }: Pick<Model, "nodes">, member: Member): Member {
  if (!member.offsets) return member;
  const span = subtract(lookUp(nodes, member.to), lookUp(nodes, member.from));
  const [x, [tilted, across]] = [unit(span), member.axes];
  const y = unit(subtract(across, scale(tilted, dot(across, x) / dot(tilted, x))));
  return { ...member, offsets: undefined, length: norm(span), axes: [x, y, cross(x, y)] };
}
