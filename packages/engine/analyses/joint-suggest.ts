import { AnalysisFailure, onJoint, settingOf } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { suggestJoints } from "@fixity/joints";
import type { Suggestion } from "@fixity/joints";
import { DIMENSIONS, formatNumber, lookUp } from "@fixity/model";
import type { JointSuggestAnalysis, Units } from "@fixity/model";
import type { Context } from "../context";
import type { JointSuggestResult } from "../joint-result";
import { toLength, toMoment } from "../joints/convert";
import { chosenSite } from "../joints/sites";
import { sayQuantity } from "../words";

function describe({ joint }: Suggestion): string {
  const { plate, bolts } = joint;
  const count = bolts.tensionRows.length;
  const parts = [
    `${bolts.tensionRows[0] < 0 ? "Extended" : "Flush"} ${formatNumber(1000 * plate.thickness)} mm plate`,
    `${count} tension ${count === 1 ? "row" : "rows"} of ${bolts.size} ${bolts.grade} at ${formatNumber(1000 * bolts.gauge)} mm gauge`,
  ];
  return [...parts, ...(joint.type === "end-plate" && joint.stiffeners ? ["stiffeners"] : [])].join(", ");
}

function changesOf({ joint }: Suggestion, units: Units): Record<string, object | null> {
  const length = (metres: number) => toLength(metres, units);
  const lengths = (values: Record<string, number>) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, length(value)]));
  const { thickness, width, above, below, steel } = joint.plate;
  const { size, grade, gauge, tensionRows, shearRows } = joint.bolts;
  const stiffeners = joint.type === "end-plate" && joint.stiffeners;
  return {
    plate: { ...lengths({ thickness, width, above, below }), material: steel.name },
    bolts: {
      size,
      grade,
      gauge: length(gauge),
      tensionRows: tensionRows.map(length),
      shearRows: shearRows.map(length),
    },
    welds: lengths({ flange: joint.welds.flange, web: joint.welds.web }),
    alpha: null,
    [joint.type === "splice" ? "otherPlate" : "stiffeners"]: stiffeners
      ? {
          ...lengths({ thickness: stiffeners.thickness, width: stiffeners.width, weld: stiffeners.weld }),
          material: steel.name,
        }
      : null,
  };
}

export function runJointSuggest(
  context: Context,
  analysis: JointSuggestAnalysis,
  progress: Progress,
): JointSuggestResult {
  const { model, joinery } = context;
  const { units } = model;
  const described = lookUp(model.joints, analysis.joint);
  const parts = "parts" in described ? described.parts : undefined;
  if (!parts || (parts.type !== "splice" && (parts.type !== "end-plate" || parts.slab)))
    throw new AnalysisFailure("not-applicable", "Suggestions are made for splices, and for end plates with no slab.");
  const site = chosenSite(joinery.sites, analysis);
  const { found, tried } = onJoint(analysis.joint, site, () =>
    suggestJoints(parts, settingOf(model, parts, site), analysis, progress),
  );
  const figures = ({ stiffness, resistance }: { stiffness: number; resistance: number }) =>
    `${sayQuantity(resistance, DIMENSIONS.moment, units)} and ${sayQuantity(stiffness, DIMENSIONS.rotationalStiffness, units)}`;
  if (found.length === 0)
    throw new AnalysisFailure(
      "none-found",
      `No standard ductile joint reaches ${figures(analysis)} with these members. Ask for less, or try a deeper beam, a heavier column or a doubler.`,
    );

  return {
    type: "joint-suggest",
    status: "ok",
    verdict: { level: "good", text: `${describe(found[0])}: ${figures(found[0].hogging)}.` },
    warnings: [
      {
        code: "hogging-only",
        message: "The search looks at hogging only. Check shear and sagging on the joint that you choose.",
      },
    ],
    joint: analysis.joint,
    tried,
    suggestions: found.map((suggestion) => ({
      description: describe(suggestion),
      cost: suggestion.cost,
      stiffness: toMoment(suggestion.hogging.stiffness, units),
      resistance: toMoment(suggestion.hogging.resistance, units),
      governing: suggestion.hogging.governing.name,
      changes: changesOf(suggestion, units),
    })),
  };
}
