import { backboneOf } from "@fixity/joints";
import type { Bending, JointComponent } from "@fixity/joints";
import type { JointCurve, Units } from "@fixity/model";
import type { BendingResult, ComponentResult } from "../joint-result";
import { markIn, plotted, toForce, toLength, toMoment } from "./convert";

const NO_PARTS = { rows: [], components: [], governing: null, rotationCapacity: null, bilinear: null, law: null };

export const componentResult = (
  { name, mark, resistance, mode }: JointComponent,
  force: number,
  units: Units,
): ComponentResult => ({
  name,
  mark: markIn(mark, units),
  resistance: toForce(resistance, units),
  mode,
  utilisation: force < resistance ? force / resistance : 1,
});

export function lawResult(curve: JointCurve, units: Units, reach: number): BendingResult {
  const { initialStiffness, resistance } = backboneOf(curve);
  return {
    ...NO_PARTS,
    stiffness: toMoment(initialStiffness, units),
    resistance: resistance && toMoment(resistance, units),
    curve: plotted(curve, units, reach),
  };
}

/** `bending` is undefined where the joint takes no moment that way. */
export function bendingResult(bending: Bending | undefined, units: Units, reach: number): BendingResult {
  if (!bending)
    return {
      ...NO_PARTS,
      stiffness: 0,
      resistance: 0,
      curve: [
        [0, 0],
        [Math.max(0.02, 1.2 * reach), 0],
      ],
    };
  const { psi, eta, governing, rotationCapacity } = bending;
  const [stiffness, resistance] = [bending.stiffness, bending.resistance].map((value) => toMoment(value, units));
  return {
    stiffness,
    resistance,
    rows: bending.rows.map((row) => ({
      position: toLength(row.position, units),
      leverArm: toLength(row.leverArm, units),
      force: toForce(row.force, units),
      governing: row.governing,
    })),
    components: bending.components.map((component) => componentResult(component, component.force, units)),
    governing: componentResult(governing, governing.resistance, units),
    rotationCapacity,
    curve: plotted({ law: "ec3", stiffness: bending.stiffness, resistance: bending.resistance, psi }, units, reach),
    bilinear: { stiffness: stiffness / eta, resistance },
    law: { law: "ec3", stiffness, resistance, psi },
  };
}
