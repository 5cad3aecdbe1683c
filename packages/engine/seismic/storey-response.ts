/** A storey's shear, drift and P-Δ index. Each is combined from its own signed value in every mode. */
import { GRAVITY } from "@fixity/frame";
import type { ModalSolution } from "@fixity/frame";
import { GLOBAL_AXES } from "@fixity/model";
import type { Reader } from "./excitation";
import { sumOf } from "./floor-forces";
import { linearShear, shearAcross } from "./storey-shear";
import { heightOf, LEVEL } from "./storeys";
import type { Storey, Upright } from "./storeys";

export function driftOf({ system: { layout } }: ModalSolution, { foot, head }: Upright, axis: number): Reader {
  const [below, above] = [foot, head].map((node) => layout.freedomsOf(node) + axis);
  return ({ x }) => x[above] - x[below];
}

function shearOf({ system }: ModalSolution, { bottom }: Storey, axis: number): Reader {
  const across = shearAcross(system, bottom, GLOBAL_AXES[axis]);
  return ({ members, x }) => across(members, (panel) => linearShear(system, panel, x));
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
