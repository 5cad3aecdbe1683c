import { lookUp } from "@fixity/model";
import type { Joint } from "@fixity/model";
import type { StaticSolution } from "../static/solve";
import { amplitudesOf, gather } from "../system/part";
import type { JointUse } from "./joinery";
import { siteKey } from "./sites";

/** Sagging is positive. `curves` are those that the frame was solved with, and undefined for a pin. */
export interface WorkingPoint {
  use: JointUse;
  curves: Joint | undefined;
  moment: number;
  rotation: number;
}

export function workingPoints({ system, trial }: StaticSolution, uses: readonly JointUse[]): WorkingPoint[] {
  if (uses.length === 0) return [];
  const springs = new Map(
    system.springs.flatMap(({ joint, index }) =>
      joint ? [[siteKey(joint.place, joint.component), { ...joint, index }] as const] : [],
    ),
  );
  const partsOf = new Map(system.members.map((parts) => [parts.member.id, parts]));

  return uses.flatMap((use): WorkingPoint[] => {
    const { place, component } = use.site;
    const spring = springs.get(siteKey(place, component));
    if (spring)
      return [
        { use, curves: spring.joint, moment: trial.forces[spring.index], rotation: trial.deformations[spring.index] },
      ];
    const part =
      "member" in place && !use.curves && lookUp(partsOf, place.member).bending.find(({ beam }) => beam.axis === "y");
    if (!part) return [];
    // A pin turns by as much as the member's end does more than its node.
    const atNodes = new Float64Array(part.shapes.length);
    gather(part, trial.x, atNodes);
    const [shape, sign] = place.end === "start" ? [1, 1] : [3, -1];
    return [
      { use, curves: undefined, moment: 0, rotation: sign * (amplitudesOf(part, trial.x)[shape] - atNodes[shape]) },
    ];
  });
}
