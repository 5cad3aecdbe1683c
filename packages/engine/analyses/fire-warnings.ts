import { reductionAt } from "@fixity/fire";
import type { HotState } from "@fixity/frame";
import { formatNumber, lookUp, warnAbout } from "@fixity/model";
import type { FireBucklingAnalysis, Member, Model, Warning } from "@fixity/model";

export type HotStates = (HotState & { temperature: number })[];

/** From the lowest temperature at which any member's thermal stress passes its proportional limit. */
function thermalYield(model: Model, heated: ReadonlySet<string>, states: HotStates): Warning[] {
  for (const { temperature, thermalForces } of states.toSorted((a, b) => a.temperature - b.temperature)) {
    const isPast = ({ id, material, section }: Member) => {
      const kp = heated.has(id) ? reductionAt(temperature).kp : 1;
      return Math.abs(thermalForces.get(id) ?? 0) > kp * (material.fy ?? Infinity) * (section.A ?? Infinity);
    };
    const warnings = warnAbout(
      [...model.members.values()].filter(isPast).map(({ id }) => id),
      "thermal-yield",
      (list) =>
        `From ${formatNumber(temperature)} °C, restrained expansion stresses ${list} past the proportional limit: ` +
        "the steel would yield first.",
    );
    if (warnings.length) return warnings;
  }
  return [];
}

export function fireWarnings(model: Model, analysis: FireBucklingAnalysis, states: HotStates): Warning[] {
  const members = analysis.heated.map((id) => lookUp(model.members, id));
  const idsWhere = (test: (member: Member) => boolean) => members.filter(test).map(({ id }) => id);
  const hasJoint = ({ start, end }: Member) =>
    [...start, ...end].some(({ kind }) => kind !== "rigid" && kind !== "free");

  return [
    {
      code: "elastic-in-fire",
      message:
        "These are elastic critical loads, for finding buckling lengths. Hot steel softens long before it yields, " +
        "so all but very slender members fail well below them: they are not a fire resistance.",
    },
    ...thermalYield(model, new Set(analysis.heated), states),
    ...warnAbout(
      idsWhere(({ material }) => analysis.thermalForces && material.fy === undefined),
      "no-yield-strength",
      (list) => `With no fy for ${list}, the thermal stress cannot be checked against the proportional limit.`,
    ),
    ...warnAbout(
      idsWhere((member) => !analysis.heatedJoints && hasJoint(member)),
      "cold-joints",
      (list) =>
        `The joints of ${list} keep their cold stiffness, which is unsafe unless they are protected: set "heatedJoints".`,
    ),
  ];
}
