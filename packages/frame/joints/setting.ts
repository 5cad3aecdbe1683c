/** What a joint given by its parts is worked out for: its own entries first, then the frame's members and forces. */
import { InvalidJoint } from "@fixity/joints";
import type { Setting } from "@fixity/joints";
import { dot, formatNumber, rolledOf } from "@fixity/model";
import type { JointParts, Member, Model, Rolled, Warning } from "@fixity/model";
import type { JointSite } from "./sites";

/** What the frame's forces ask of a joint. */
export interface Demand {
  beta: number;
  axialForce: number;
}

const SQUARE = Math.sin((5 * Math.PI) / 180);

const refusal = (rule: string, message: string, role: "beam" | "column") =>
  new InvalidJoint([{ rule, message, path: [role], mark: { part: role === "beam" ? "beam-web" : "column-web" } }]);

function fromFrame(role: "beam" | "column", member: Member | undefined): Rolled | undefined {
  const rolled = member && rolledOf(member);
  if (typeof rolled === "string") throw refusal("unfit-member", `For ${member?.id}, ${rolled}.`, role);
  return rolled;
}

const needsColumn = ({ type }: JointParts) => type !== "splice" && type !== "fin-plate";

/** The method is for the strong axes of both members. */
function checkAxes(parts: JointParts, { isStrongAxis, beam, column }: JointSite): void {
  if (isStrongAxis === false)
    throw refusal(
      "weak-axis",
      "A joint's parts describe bending about the member's strong axis only.",
      parts.type === "base" ? "column" : "beam",
    );
  if (parts.type === "base" && beam)
    throw refusal("not-a-base", `A base goes under a column, and ${beam.id} is not one.`, "column");
  if (needsColumn(parts) && beam && column && Math.abs(dot(beam.axes[1], column.axes[1])) < 0.99)
    throw refusal(
      "weak-axis",
      `${beam.id} does not meet ${column.id} square on its flange, which the method needs.`,
      "column",
    );
}

export function settingOf(model: Model, parts: JointParts, site?: JointSite, demand?: Demand): Setting {
  if (site) checkAxes(parts, site);
  const isBase = parts.type === "base";
  const given = { beam: undefined, column: undefined, beta: 1, axialForce: 0, ...parts };
  const column = isBase || site?.beam ? site?.column : undefined;
  return {
    factors: model.partialFactors,
    beam: isBase ? undefined : (given.beam ?? fromFrame("beam", site?.own?.member)),
    column: needsColumn(parts) ? (given.column ?? fromFrame("column", column)) : undefined,
    beta: given.beta === "auto" ? (demand?.beta ?? 1) : given.beta,
    axialForce: given.axialForce === "auto" ? (demand?.axialForce ?? 0) : given.axialForce,
  };
}

/** Where the joint as described is not the joint that the frame has there. */
export function siteWarnings(parts: JointParts, setting: Setting, site: JointSite): Warning[] {
  const warnings: Warning[] = [];
  const { beam, column, own, opposite } = site;
  for (const [role, member] of [
    ["beam", parts.type === "base" ? undefined : own?.member],
    ["column", column],
  ] as const) {
    const [given, real] = [setting[role], member?.section];
    const differs = (a: number, b = a) => Math.abs(a / b - 1) > 0.02;
    if (given && real && (differs(given.Iy, real.Iy) || differs(given.steel.fy, member?.material.fy)))
      warnings.push({
        code: "other-member",
        message: `Its ${role} is ${given.name} in ${given.steel.name}, but the frame has ${member?.sectionName} in ${member?.materialName}.`,
      });
  }
  if ("beta" in parts && site.columnEnds && parts.columnTop === undefined)
    warnings.push({
      code: "column-ends",
      message: 'It is worked out for a column that runs on, but in the frame the column ends there: give "columnTop".',
    });
  const skew = beam && column ? Math.abs(dot(beam.axes[0], column.axes[0])) : 0;
  if (skew > SQUARE)
    warnings.push({
      code: "sloping-beam",
      message: `It is worked out as square, but its beam is ${formatNumber((Math.asin(skew) * 180) / Math.PI, 2)}° off.`,
    });
  if (parts.type === "splice" && beam && column)
    warnings.push({
      code: "splice-at-column",
      message: `A splice leaves out the column, yet ${column.id} meets it. On a column, use an "end-plate".`,
    });
  const across = opposite?.member[opposite.end][4];
  if (parts.type === "splice" && across?.kind === "parts")
    warnings.push({
      code: "double-splice",
      message: "A splice holds both its plates, so it belongs on only one of the two member ends.",
    });
  return warnings;
}
