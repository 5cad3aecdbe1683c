/** The racking curve that a wall has in a frame. */
import type { Wall, WallMethod } from "@fixity/model";
import { cutAt, lastPoint } from "./cycles/curve";
import type { Curve } from "./cycles/curve";
import { elasticStart, FOUR_POINT_RATIOS, fourPoint } from "./cycles/idealise";
import type { Finding } from "./finding";
import { strapLaw } from "./pushover/materials";
import { DRIFT_LIMIT } from "./pushover/pushover";
import type { Pushover } from "./pushover/pushover";

/** No method says what a wall carries past its curve's end. It is taken to be all but spent at twice that displacement. */
function spent(curve: Curve): Curve {
  const [end, force] = lastPoint(curve);
  return [...curve, [2 * end, 0.02 * force]];
}

export const pushoverBackbone = ({ curve, mesh }: Pushover) =>
  spent(elasticStart(cutAt(curve, DRIFT_LIMIT * mesh.wall.height)));

/**
 * The four-point backbone, through the method's own stiffness. Without a displacement at its strength a wall is linear
 * up to that; only a strap that yields first then holds it, up to the drift limit.
 */
export function designBackbone(
  wall: Wall,
  method: WallMethod,
  { strength, displacement }: Finding,
  stiffness: number,
): Curve {
  const linear = strength / stiffness;
  if (displacement === undefined || displacement <= 1.001 * linear) {
    const holds =
      method === "strap" && wall.straps && !strapLaw(wall, wall.straps).isBrittle && linear < DRIFT_LIMIT * wall.height;
    return spent([
      [0, 0],
      [linear, strength],
      ...(holds ? [[DRIFT_LIMIT * wall.height, strength] as [number, number]] : []),
    ]);
  }
  const ratios = { ...FOUR_POINT_RATIOS, elastic: displacement / (0.4 * linear) };
  const points = fourPoint(strength, displacement, ratios);
  // A second point above the elastic line would make the wall stiffen as it yields.
  if (points && points[2][1] <= stiffness * points[2][0]) return spent(points);
  return spent([
    [0, 0],
    [0.4 * linear, 0.4 * strength],
    [displacement, strength],
    [ratios.failure * displacement, 0.8 * strength],
  ]);
}
