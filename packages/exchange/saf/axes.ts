import { add, dot, scale, subtract, type Axes, type Vector } from "@fixity/model";

/** With y and z turned about x by `angle` radians. */
export function rolled([x, y, z]: Axes, angle: number): Axes {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x, add(scale(y, cos), scale(z, sin)), subtract(scale(z, cos), scale(y, sin))];
}

/** Which of `axes` lies along `direction`, and which way it points. */
export function axisAlong(axes: Axes, direction: Vector): { index: number; sign: number } | undefined {
  const index = axes.findIndex((axis) => Math.abs(dot(axis, direction)) > 1 - 1e-12);
  return index < 0 ? undefined : { index, sign: Math.sign(dot(axes[index], direction)) };
}

/** The parts of a vector that are more than round-off, as [axis, value]. */
export function partsOf(vector: Vector): [number, number][] {
  const noise = 1e-9 * Math.max(...vector.map(Math.abs));
  return [...vector.entries()].filter(([, value]) => Math.abs(value) > noise);
}

export const along = (axis: number, size: number): Vector => [
  axis === 0 ? size : 0,
  axis === 1 ? size : 0,
  axis === 2 ? size : 0,
];
