import { dot, type Vector } from "@fixity/model";
import { step, type Point } from "./vector";

/** The screen's axes as global unit vectors; `toward` points at the reader. */
export interface Orientation {
  right: Vector;
  up: Vector;
  toward: Vector;
}

export interface Size {
  width: number;
  height: number;
}

/** A parallel projection. `scale` is in pixels per metre. */
export interface View extends Orientation, Size {
  centre: Vector;
  scale: number;
}

export function orientation(azimuthDegrees: number, elevationDegrees: number): Orientation {
  const [a, e] = [azimuthDegrees, elevationDegrees].map((degrees) => (degrees * Math.PI) / 180);
  return {
    right: [Math.cos(a), Math.sin(a), 0],
    up: [-Math.sin(a) * Math.sin(e), Math.cos(a) * Math.sin(e), Math.cos(e)],
    toward: [Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e)],
  };
}

/** The azimuth and the elevation, in degrees. */
export const anglesOf = ({ right, toward, up }: Orientation) =>
  [Math.atan2(right[1], right[0]), Math.atan2(toward[2], up[2])].map((radians) => (radians * 180) / Math.PI);

export const ORIENTATIONS = {
  "3D": orientation(34, 17),
  XZ: orientation(0, 0),
  YZ: orientation(90, 0),
  // An orbiting camera has no heading when it looks straight down.
  XY: orientation(0, 89.999),
};
export type OrientationName = keyof typeof ORIENTATIONS;

export function project({ centre, right, up, scale, width, height }: View, point: Vector): Point {
  const x = point[0] - centre[0];
  const y = point[1] - centre[1];
  const z = point[2] - centre[2];
  return [
    width / 2 + scale * (x * right[0] + y * right[1] + z * right[2]),
    height / 2 - scale * (x * up[0] + y * up[1] + z * up[2]),
  ];
}

/** The point under a pixel, at the depth of the view's centre. */
export const unproject = (view: View, [x, y]: Point): Vector =>
  step(step(view.centre, view.right, (x - view.width / 2) / view.scale), view.up, (view.height / 2 - y) / view.scale);

/** A global direction as the reader sees it: shorter than 1 where it leaves the screen's plane. */
export const heading = (view: Orientation, direction: Vector): Point => [
  dot(direction, view.right),
  -dot(direction, view.up),
];

function range(points: Vector[], axis: Vector) {
  let [low, high] = [Infinity, -Infinity];
  for (const point of points) {
    const along = dot(point, axis);
    low = Math.min(low, along);
    high = Math.max(high, along);
  }
  return points.length ? { middle: (low + high) / 2, span: high - low } : { middle: 0, span: 0 };
}

export function fitView(points: Vector[], { right, up, toward }: Orientation, size: Size, margin: Point): View {
  const [across, tall, deep] = [right, up, toward].map((axis) => range(points, axis));
  const room = (whole: number, edge: number) => Math.max(whole - 2 * edge, whole / 2);
  const scale = Math.min(room(size.width, margin[0]) / across.span, room(size.height, margin[1]) / tall.span);
  const centre = step(step(step([0, 0, 0], right, across.middle), up, tall.middle), toward, deep.middle);
  return { right, up, toward, ...size, centre, scale: scale > 0 && scale < 1e7 ? scale : 50 };
}
