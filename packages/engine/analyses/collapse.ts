import { solveCollapse } from "@fixity/frame";
import type { CollapseSolution, Progress } from "@fixity/frame";
import { resolveLoads } from "@fixity/model";
import type { CollapseAnalysis } from "@fixity/model";
import type { Context } from "../context";
import type { CollapseResult } from "../path-result";
import { originOf, pathOf, sayCulprit } from "../path/path";
import { fibreWarnings } from "../path/warnings";
import { panelsAtCollapse } from "../walls/in-frame";
import { sayFactor } from "../words";

const CAUSES: Record<CollapseSolution["cause"], (culprit: string) => string> = {
  peak: (culprit) => `The load peaks as ${culprit} gives way`,
  bifurcation: (culprit) => `${culprit} buckles, at a bifurcation`,
  ductility: (culprit) => `The load has no peak: the limit is where ${culprit} has used up its plastic deformation`,
  deformation: (culprit) => `The load has no peak: the limit is where ${culprit} has turned by 0.3 rad`,
  "joint-shear": (culprit) => `The shear passes the resistance of ${culprit}`,
};

export function runCollapse(context: Context, analysis: CollapseAnalysis, progress: Progress): CollapseResult {
  const { structure, uses, warnings } = context.frame(analysis.load, progress);
  const loads = resolveLoads(structure.model, analysis.load);
  const { trial, limit, cause, culprit } = solveCollapse(structure, uses, loads, analysis, progress);
  const { snapshots } = trial.trace;
  const limitFactor = snapshots[limit].factor;
  const carries = `${limitFactor < 1 ? "The frame collapses at" : "The frame carries"} ${sayFactor(limitFactor)} times its load`;
  const held = "Support movements and warming act in full from the start. The factor is on the forces alone.";
  return {
    type: "collapse",
    status: "ok",
    verdict: {
      level: limitFactor < 1 ? "danger" : "neutral",
      text: `${carries}${context.model.plane ? ", in plane only" : ""}. ${CAUSES[cause](sayCulprit(culprit))}.`,
    },
    warnings: [
      ...fibreWarnings(structure.model, trial, limit),
      ...(trial.frame.hasStrains ? [{ code: "strains-held", message: held }] : []),
      ...trial.structure.warnings,
      ...warnings,
    ],
    load: analysis.load,
    limitFactor,
    cause,
    origin: originOf(culprit),
    ...panelsAtCollapse(context, trial, limit),
    ...pathOf(context, { trial, limit, last: snapshots.length - 1 }),
  };
}
