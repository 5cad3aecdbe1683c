/** A member's loads as forces on its unknowns. They keep their direction as the member moves. */
import { add, scale } from "@fixity/model";
import type { Vector } from "@fixity/model";
import { gaussPoints } from "@fixity/numerics";
import type { MemberLoads } from "../member/loads";
import { PLANES } from "../member/rigidity";
import type { Numbering } from "./numbering";

const GAUSS = gaussPoints(3);
const NONE: Vector = [0, 0, 0];

/** `places` are the divisions' distances from the member's start. */
export function forcesOnMember(
  { inner, stations }: Numbering,
  places: readonly number[],
  loads: MemberLoads,
): Float64Array {
  const forces = new Float64Array(inner + 12);
  const last = places.length - 1;
  const put = (unknown: number, value: number) => unknown >= 0 && (forces[unknown] += value);

  function apply(at: number, force: Vector, moment: Vector): void {
    const index = Math.max(
      0,
      places.findLastIndex((place, k) => k < last && place <= at),
    );
    const [a, b, length] = [stations[index], stations[index + 1], places[index + 1] - places[index]];
    const s = (at - places[index]) / length;
    const share = (component: number, value: number) => [
      put(a[component], (1 - s) * value),
      put(b[component], s * value),
    ];
    share(0, force[0]);
    put(stations[0][3], moment[0] * (1 - at / places[last]));
    put(stations[last][3], (moment[0] * at) / places[last]);
    for (const { across, about, sign } of Object.values(PLANES)) {
      const [P, C] = [force[across], sign * moment[about - 3]];
      const bends = a[about] >= 0;
      const toFar = bends ? P * s * s * (3 - 2 * s) + (C * 6 * s * (1 - s)) / length : P * s + C / length;
      put(a[across], P - toFar);
      put(b[across], toFar);
      put(a[about], sign * (P * length * s * (1 - s) ** 2 + C * (1 - s) * (1 - 3 * s)));
      put(b[about], sign * (P * length * s * s * (s - 1) + C * s * (3 * s - 2)));
    }
  }

  for (const { at, force, moment } of loads.points) apply(at, force, moment);
  for (const { from, to, q } of loads.distributed)
    for (let index = 0; index < last; index++) {
      const [start, end] = [Math.max(from, places[index]), Math.min(to, places[index + 1])];
      for (const { t, weight } of end > start ? GAUSS : []) {
        const at = (start + end + t * (end - start)) / 2;
        const along = (at - from) / (to - from);
        apply(at, scale(add(scale(q[0], 1 - along), scale(q[1], along)), (weight * (end - start)) / 2), NONE);
      }
    }
  return forces;
}
