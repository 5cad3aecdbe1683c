import { bendingAxes, type Member, type Model } from "@fixity/model";
import type { Force } from "../drawing/layers/diagram";
import type { ResultGauges } from "../gauges";

export const FORCE_NAMES: Record<Force, string> = {
  N: "Axial force",
  Vy: "Shear along local y",
  Vz: "Shear along local z",
  T: "Torsion",
  My: "Moment about local y",
  Mz: "Moment about local z",
};

/** The section forces that these members can carry. */
export function forcesOf(model: Model, members: Member[] = [...model.members.values()]): Force[] {
  const axes = new Set(members.flatMap((member) => bendingAxes(member, model.plane)));
  const carried = {
    N: true,
    Vy: axes.has("z"),
    Vz: axes.has("y"),
    T: !model.plane,
    My: axes.has("y"),
    Mz: axes.has("z"),
  };
  return (Object.keys(carried) as Force[]).filter((force) => carried[force]);
}

/** One diagram each serves a plane frame: rolled members lend it their other axis. */
const PLANE_FORCES: { id: Force; text: string }[] = [
  { id: "My", text: "Moment" },
  { id: "Vz", text: "Shear" },
  { id: "N", text: "Axial force" },
];

export const forceChoices = (model: Model) =>
  model.plane ? PLANE_FORCES : forcesOf(model).map((id) => ({ id, text: id, hint: FORCE_NAMES[id] }));

export const gaugeOf = (force: Force, gauges: ResultGauges) =>
  force === "N" || force.startsWith("V") ? gauges.force : gauges.moment;

/** For an index into COMPONENTS. */
export const movementGauge = (index: number, gauges: ResultGauges) => (index < 3 ? gauges.movement : gauges.rotation);
export const reactionGauge = (index: number, gauges: ResultGauges) => (index < 3 ? gauges.force : gauges.moment);
