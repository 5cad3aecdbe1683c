import type { Vector } from "@fixity/model";
import { step, type Point } from "./vector";
import { unproject, type View } from "./view";

/** Where the pointer lands: the plane in which global coordinate `axis` is `at`. All in metres. */
export interface WorkPlane {
  axis: number;
  at: number;
  /** The spacing that points snap to; 0 for none. */
  grid: number;
}

/** Seen more nearly edge on than this, a pixel would stand for too long a stretch of the plane. */
const EDGE_ON = 0.05;

export const axesIn = ({ axis }: WorkPlane) => [0, 1, 2].filter((other) => other !== axis);

export function pointIn(plane: WorkPlane, first: number, second: number): Vector {
  const point: Vector = [plane.at, plane.at, plane.at];
  const [a, b] = axesIn(plane);
  [point[a], point[b]] = [first, second];
  return point;
}

export function landOn(plane: WorkPlane, view: View, pointer: Point): Vector | null {
  const slope = view.toward[plane.axis];
  if (Math.abs(slope) < EDGE_ON) return null;
  const seen = unproject(view, pointer);
  const point = step(seen, view.toward, (plane.at - seen[plane.axis]) / slope);
  point[plane.axis] = plane.at;
  return point;
}

export function snap(plane: WorkPlane, point: Vector): Vector {
  if (!(plane.grid > 0)) return point;
  // Three steps of 0.1 must be 0.3, and none must not be -0.
  const [first, second] = axesIn(plane).map(
    (axis) => Number((Math.round(point[axis] / plane.grid) * plane.grid).toPrecision(12)) + 0,
  );
  return pointIn(plane, first, second);
}
