import type { Vector } from "@fixity/model";
import type { Point } from "@/packages/views/drawing/vector";
import { anglesOf, fitView, orientation, type Orientation, type Size, type View } from "@/packages/views/drawing/view";

/** Where the camera stands. With no `aim`, it keeps the whole frame fitted. */
export interface Pose {
  facing: Orientation;
  /** A link gives the metres that were on show, so that another window shows as much. */
  aim?: { centre: Vector; scale: number } | { centre: Vector; span: Point };
}

export const poseOf = ({ right, up, toward, centre, scale }: View): Pose => ({
  facing: { right, up, toward },
  aim: { centre, scale },
});

export function viewFrom({ facing, aim }: Pose, size: Size, extent: Vector[], margin: Point): View {
  if (!aim) return fitView(extent, facing, size, margin);
  const scale = "scale" in aim ? aim.scale : Math.min(size.width / aim.span[0], size.height / aim.span[1]);
  return { ...facing, ...size, centre: aim.centre, scale };
}

/** Azimuth and elevation in degrees; then, unless fitted, the centre and the width and height on show, in metres. */
export function writePose({ facing, aim }: Pose, size: Size): string {
  const angles = anglesOf(facing).map((angle) => Number(angle.toFixed(3)));
  if (!aim) return angles.join("_");
  const span = "span" in aim ? aim.span : [size.width / aim.scale, size.height / aim.scale];
  const centre = aim.centre.map((metres) => Number(metres.toFixed(4)));
  return [...angles, ...centre, ...span.map((metres) => Number(metres.toPrecision(6)))].join("_");
}

/** Anything but what `writePose` writes gives no pose. */
export function readPose(text: string | null | undefined): Pose | undefined {
  const numbers = (text ?? "").split("_").map((part) => (part.trim() ? Number(part) : NaN));
  const [azimuth, elevation, x, y, z, width, height] = numbers;
  if (!numbers.every((number) => Math.abs(number) < 1e8) || !(Math.abs(elevation) <= 90)) return undefined;
  const facing = orientation(azimuth, Math.max(-89.999, Math.min(89.999, elevation)));
  if (numbers.length === 2) return { facing };
  if (numbers.length !== 7 || !(width > 1e-4 && height > 1e-4)) return undefined;
  return { facing, aim: { centre: [x, y, z], span: [width, height] } };
}
