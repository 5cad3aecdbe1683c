import { COMPONENTS, formatList, formatNumber } from "@fixity/model";
import type { Analysis, Model, Restraint, Restraints } from "@fixity/model";
import type { ModelGauges } from "../_lib/gauges";
import { counted, formatInput } from "../_lib/numbers";

export function describeRestraint(restraint: Restraint, index: number, gauges: ModelGauges): string {
  switch (restraint.kind) {
    case "spring":
      return (index < 3 ? gauges.stiffness : gauges.rotationalStiffness).text(restraint.stiffness);
    case "fixity":
      return `γ = ${formatNumber(restraint.fixity)}`;
    case "joint":
      return `joint ${restraint.joint.id}`;
    default:
      return restraint.kind;
  }
}

/** A member's end, by what is not rigid in it. */
export function describeEnd(restraints: Restraints, gauges: ModelGauges): string {
  const loose = restraints.flatMap((restraint, index) =>
    restraint.kind === "rigid" ? [] : `${COMPONENTS[index]}: ${describeRestraint(restraint, index, gauges)}`,
  );
  const text = loose.join(", ");
  return text === "ry: free, rz: free" ? "pinned" : text || "rigid";
}

export function describeCombination(factors: Map<string, number>): string {
  const terms = Array.from(
    factors,
    ([id, factor]) => `${factor < 0 ? "−" : "+"} ${formatInput(Math.abs(factor))} × ${id}`,
  );
  return terms.join(" ").replace(/^\+ /, "");
}

const ANALYSIS_NAMES: Partial<Record<string, string>> = {
  static: "Static",
  buckling: "Buckling",
  "isolated-column": "Isolated column",
  "fire-buckling": "Buckling in fire",
};

export const analysisName = (type: string) => ANALYSIS_NAMES[type] ?? type;

export function describeAnalysis(analysis: Analysis): string {
  switch (analysis.type) {
    case "static": {
      const after = analysis.after.length ? ` after ${formatList(analysis.after)}` : "";
      return `${analysis.order === 1 ? "First" : "Second"} order, ${analysis.load}${after}`;
    }
    case "buckling":
      return `Buckling, ${analysis.load}, ${counted(analysis.modes, "mode")}`;
    case "isolated-column":
      return `Isolated column ${analysis.member}`;
    case "fire-buckling":
      return `Buckling in fire, ${analysis.load}`;
    default:
      return analysis.type;
  }
}

/** The global axes, as indices, that a model's nodes can differ in. */
export const axesOf = (model: Model) => (model.plane ? [0, 2] : [0, 1, 2]);

/** Indices into COMPONENTS of the movements that a model's nodes have. */
export const componentsOf = (model: Model) => (model.plane ? [0, 2, 4] : [0, 1, 2, 3, 4, 5]);
