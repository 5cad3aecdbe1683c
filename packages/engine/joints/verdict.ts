import { backboneOf } from "@fixity/joints";
import type { JointDesign } from "@fixity/joints";
import { DIMENSIONS } from "@fixity/model";
import type { Joint, Units } from "@fixity/model";
import type { JointClass } from "../joint-result";
import type { Verdict } from "../verdict";
import { sayQuantity } from "../words";

function classText(found: JointClass | null): string {
  if (!found) return "";
  const { braced, unbraced, frame, strength } = found;
  const byStiffness = frame
    ? found[frame].stiffness
    : braced.stiffness === unbraced.stiffness
      ? braced.stiffness
      : `${braced.stiffness} if braced, else ${unbraced.stiffness}`;
  return ` It is ${byStiffness}${strength ? `, and ${strength === "pinned" ? "a pin by strength" : `of ${strength} strength`}` : ""}.`;
}

export function verdictOf(
  curves: Joint | undefined,
  design: JointDesign | undefined,
  found: JointClass | null,
  units: Units,
): Verdict {
  if (!curves) {
    const { resistance = 0, components = [] } = design?.shear ?? {};
    const weakest = components.find((component) => component.resistance === resistance)?.name;
    return {
      level: "neutral",
      text: `A pin with VRd = ${sayQuantity(resistance, DIMENSIONS.force, units)}, set by ${weakest}.`,
    };
  }
  const { initialStiffness, resistance } = backboneOf(curves.hogging);
  const stiffness = `Sj,ini = ${sayQuantity(initialStiffness, DIMENSIONS.rotationalStiffness, units)}`;
  const moment =
    resistance === null
      ? ""
      : `${design ? "Mj,Rd" : "Resistance"} = ${sayQuantity(resistance, DIMENSIONS.moment, units)} and `;
  const { governing, rotationCapacity } = design?.hogging ?? {};
  const weakest = governing ? ` Weakest: ${governing.name}${governing.mode ? ` (mode ${governing.mode})` : ""}.` : "";
  const level = rotationCapacity?.ductile ? "good" : governing?.mode === 3 ? "caution" : "neutral";
  return { level, text: `${moment}${stiffness}.${weakest}${classText(found)}` };
}
