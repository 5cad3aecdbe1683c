import { lawOf, rackingOf } from "@fixity/frame";
import type { MemberFields, ModalSolution } from "@fixity/frame";
import { dot, toGlobal } from "@fixity/model";
import type { Vector, WallPanel } from "@fixity/model";
import { sumOf } from "./floor-forces";
import { heightOf, LEVEL } from "./storeys";

type System = ModalSolution["system"];

/** Of a wall at its stiffness, under the displacements `x`. */
export const linearShear = ({ model, layout }: System, panel: WallPanel, x: Float64Array) =>
  lawOf(panel).stiffness * rackingOf(model, panel, (node) => x.subarray(layout.freedomsOf(node)));

/** What all the members and walls that rise from the height `bottom`, or pass it, carry along a level direction. */
export function shearAcross({ model, members }: System, bottom: number, direction: Vector) {
  const crosses = (from: number, to: number) =>
    Math.min(from, to) <= bottom + LEVEL && Math.max(from, to) > bottom + LEVEL;
  const cuts = members.flatMap(({ member }, index) => {
    const [from, to] = [member.from, member.to].map((node) => heightOf(model, node));
    if (!crosses(from, to)) return [];
    return { index, at: Math.min(1, Math.max(0, (bottom - from) / (to - from))), isFalling: to < from };
  });
  const panels = [...model.wallPanels.values()].filter(({ nodes }) =>
    crosses(heightOf(model, nodes[0]), heightOf(model, nodes[3])),
  );
  return (fields: readonly MemberFields[], shearOf: (panel: WallPanel) => number) =>
    sumOf(panels, (panel) => shearOf(panel) * dot(panel.along, direction)) +
    sumOf(cuts, ({ index, at, isFalling }) => {
      const { member, forces } = fields[index];
      const [N, Vy, Vz] = [forces.N, forces.Vy, forces.Vz].map((force) => force.at(at, isFalling));
      return (isFalling ? -1 : 1) * dot(toGlobal(member.axes, [N, -Vy, -Vz]), direction);
    });
}
