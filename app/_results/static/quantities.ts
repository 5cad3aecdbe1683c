import type { Model } from "@fixity/model";
import { isRolled } from "../../_drawing/geometry";
import type { Force } from "../../_drawing/layers/diagram";
import type { ResultGauges } from "../../_lib/gauges";

export const FORCE_NAMES: Record<Force, string> = {
  N: "Axial force",
  Vy: "Shear along local y",
  Vz: "Shear along local z",
  T: "Torsion",
  My: "Moment about local y",
  Mz: "Moment about local z",
};

/** The section forces that a model's members can carry. */
export function forcesOf(model: Model): Force[] {
  if (!model.plane) return ["N", "Vy", "Vz", "T", "My", "Mz"];
  const hasRolled = [...model.members.values()].some((member) => isRolled(model, member));
  return hasRolled ? ["N", "Vy", "Vz", "My", "Mz"] : ["N", "Vz", "My"];
}

export const gaugeOf = (force: Force, gauges: ResultGauges) =>
  force === "N" || force.startsWith("V") ? gauges.force : gauges.moment;

/** For an index into COMPONENTS. */
export const movementGauge = (index: number, gauges: ResultGauges) => (index < 3 ? gauges.movement : gauges.rotation);
export const reactionGauge = (index: number, gauges: ResultGauges) => (index < 3 ? gauges.force : gauges.moment);
