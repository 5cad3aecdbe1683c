import type { JointParts } from "@fixity/model";
import { finPlateDesign, webAnglesDesign } from "../hand/pins";
import { baseDesign } from "./base";
import type { Setting } from "./basis";
import { cleatDesign } from "./cleats";
import { contactPlateDesign } from "./contact-plate";
import type { JointDesign } from "./design";
import { endPlateDesign } from "./end-plate";
import { weldedDesign } from "./welded";

type Types = { [Parts in JointParts as Parts["type"]]: Parts };

const DESIGNS: { [Type in keyof Types]: (parts: Types[Type], setting: Setting) => JointDesign } = {
  welded: weldedDesign,
  "end-plate": endPlateDesign,
  splice: endPlateDesign,
  "flange-cleats": cleatDesign,
  "contact-plate": contactPlateDesign,
  base: baseDesign,
  "web-angles": webAnglesDesign,
  "fin-plate": finPlateDesign,
};

/** The beam, column, β and axial force are those of `setting`. Throws `InvalidJoint`. */
export const designJoint = <Type extends keyof Types>(
  parts: Types[Type] & { type: Type },
  setting: Setting,
): JointDesign => DESIGNS[parts.type](parts, setting);
