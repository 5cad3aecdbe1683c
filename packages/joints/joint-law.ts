import type { Joint } from "@fixity/model";
import { bisect } from "@fixity/numerics";
import type { Backbone } from "./laws/backbone";
import { backboneOf } from "./laws/table";

/** How far one sign's curve has been followed, and the rotation that would stay on unloading from there. */
interface Progress {
  reach: number;
  set: number;
  unloading: number;
}

export interface JointState {
  readonly hogging: Progress;
  readonly sagging: Progress;
}

/** Sagging is positive. A trial changes nothing: keep `next` to commit it, drop it to revert. */
export interface JointLaw {
  readonly initial: JointState;
  trial(rotation: number, committed: JointState): { moment: number; tangent: number; next: JointState };
}

/**
 * A joint unloads and reloads along its initial stiffness. Once the moment changes sign it follows the other sign's
 * curve from the rotation that stayed, each sign remembering its own past (independent hardening).
 */
export function jointLaw(joint: Pick<Joint, "hogging" | "sagging">): JointLaw {
  const curves = { hogging: backboneOf(joint.hogging), sagging: backboneOf(joint.sagging) };
  const unused = ({ initialStiffness }: Backbone): Progress => ({ reach: 0, set: 0, unloading: initialStiffness });
  return {
    initial: { hogging: unused(curves.hogging), sagging: unused(curves.sagging) },
    trial(rotation, committed) {
      const elastic = rotation - committed.sagging.set + committed.hogging.set;
      const [side, sign] = elastic > 0 ? (["sagging", 1] as const) : (["hogging", -1] as const);
      const past = committed[side];
      const reach = Math.abs(elastic) + past.set;
      const { moment, tangent } = curves[side].at(reach);
      if (reach <= past.reach) {
        const onLine = past.unloading * Math.abs(elastic);
        return onLine <= moment
          ? { moment: sign * onLine, tangent: past.unloading, next: committed }
          : { moment: sign * moment, tangent, next: committed };
      }
      // A curve that has stiffened would give back more work than it took if it unloaded more softly than its secant.
      const unloading = Math.max(curves[side].initialStiffness, moment / reach);
      const next = { ...committed, [side]: { reach, set: reach - moment / unloading, unloading } };
      return { moment: sign * moment, tangent, next };
    },
  };
}

/** A joint's past, restated for other curves: as it heats or cools, it keeps the rotation that would stay. */
export function carriedOver(state: JointState, joint: Pick<Joint, "hogging" | "sagging">): JointState {
  const restated = (side: keyof JointState): Progress => {
    const [{ set }, { initialStiffness, at }] = [state[side], backboneOf(joint[side])];
    const isInside = (reach: number) => initialStiffness * (reach - set) < at(reach).moment;
    return { set, unloading: initialStiffness, reach: set > 0 ? bisect(isInside, set, set + 1, 40) : 0 };
  };
  return { hogging: restated("hogging"), sagging: restated("sagging") };
}
