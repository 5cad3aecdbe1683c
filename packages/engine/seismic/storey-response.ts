/** A storey's shear, drift and P-Δ index. Each is combined from its own signed value in every mode. */
import { GRAVITY } from "@fixity/frame";
import type { ModalSolution } from "@fixity/frame";
import { toGlobal } from "@fixity/model";
import type { Reader } from "./excitation";
import { sumOf } from "./floor-forces";
import { heightOf, LEVEL } from "./storeys";
import type { Storey, Upright } from "./storeys";

export function driftOf({ system: { layout } }: ModalSolution, { foot, head }: Upright, axis: number): Reader {
  const [below, above] = [foot, head].map((node) => layout.freedomsOf(node) + axis);
  return ({ x }) => x[above] - x[below];
}

/** What all the members that cross the storey's bottom carry, braces too. */
function shearOf({ system: { model, members } }: ModalSolution, { bottom }: Storey, axis: number): Reader {
  const cuts = members.flatMap(({ member }, index) => {
    const [from, to] = [member.from, member.to].map((node) => heightOf(model, node));
    if (Math.min(from, to) > bottom + LEVEL || Math.max(from, to) <= bottom + LEVEL) return [];
    return { index, at: Math.min(1, Math.max(0, (bottom - from) / (to - from))), isFalling: to < from };
  });
  return (state) =>
    sumOf(cuts, ({ index, at, isFalling }) => {
      const { member, forces } = state.members[index];
      const [N, Vy, Vz] = [forces.N, forces.Vy, forces.Vz].map((force) => force.at(at, isFalling));
      return (isFalling ? -1 : 1) * toGlobal(member.axes, [N, -Vy, -Vz])[axis];
    });
}

/** `sway` gives peaks under the earthquake along `axis` alone, and `factor` makes its displacements real. */
export function stabilityOf(
  solution: ModalSolution,
  storey: Storey,
  axis: number,
  sway: (read: Reader) => number,
  factor: number,
) {
  const { model } = solution.system;
  const above = [...solution.massAtNodes].filter(([node]) => heightOf(model, node) > storey.bottom + LEVEL);
  const weight = GRAVITY * sumOf(above, ([, mass]) => mass);
  const shear = sway(shearOf(solution, storey, axis));
  const { columns } = storey;
  const lean = sumOf(columns, (column) => sway(driftOf(solution, column, axis)) / column.height) / columns.length;
  return { weight, shear, theta: shear > 1e-7 * weight ? (weight * factor * lean) / shear : 0 };
}
