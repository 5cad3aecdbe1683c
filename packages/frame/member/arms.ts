/**
 * A rigid arm that is pushed along itself tips over, as a member does. Each of its three legs, along the member's
 * axes, stiffens its node's turn about the other two by its tension times its length.
 */
import { dot } from "@fixity/model";
import type { Member, Vector } from "@fixity/model";

/** For a member's start or end (0 or 1), the force that its arm exerts on it, in local axes. */
export type EndForce = (end: number) => Vector;

export const forcesIn =
  (endActions: readonly number[]): EndForce =>
  (end) => [endActions[6 * end], endActions[6 * end + 1], endActions[6 * end + 2]];

/** The geometric stiffness about local x, y and z at the start, and then at the end. */
export function armStiffnesses({ offsets }: Member, forceAt: EndForce): number[] {
  return (offsets ?? []).flatMap((arm, end) => {
    const force = forceAt(end);
    return arm.map((leg, axis) => force[axis] * leg - dot(force, arm));
  });
}
