/** The first-order state that a frame buckles from. */
import { COMPONENTS, formatList, warnAbout } from "@fixity/model";
import type { Warning } from "@fixity/model";
import type { Piecewise } from "@fixity/numerics";
import { AnalysisFailure, attempt } from "../failure";
import type { Progress } from "../failure";
import { siteKey } from "../joints/sites";
import type { FrameLoad } from "../member/loads";
import { solveStatic } from "../static/solve";
import type { StaticSolution } from "../static/solve";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import { atInitialStiffness, initialStiffnesses, mapRestraints, spring, withoutMembers } from "../variants";

/** With joints at their initial stiffness. */
export function firstOrder(structure: Structure, loads: readonly FrameLoad[], progress: Progress): StaticSolution {
  const linearised = { ...structure, model: atInitialStiffness(structure.model) };
  return solveStatic(linearised, [{ name: "", loads }], 1, progress);
}

export const axialFields = ({ members }: StaticSolution): Map<string, Piecewise> =>
  new Map(members.map(({ member, forces }) => [member.id, forces.N]));

/** An axial force below this is round-off. */
export const noiseOf = ({ forceScale, residual }: StaticSolution) => forceScale * Math.max(1e-9, 100 * residual);

/** The linear frame that stands in this state: slack ties are gone, and each joint has the stiffness of its sign. */
export function frameInState(
  structure: Structure,
  state: StaticSolution,
): { structure: Structure; warnings: Warning[] } {
  const { system, trial } = state;
  const noise = noiseOf(state);
  const slack = system.members
    .filter(({ member, axial }) => member.tensionOnly && trial.forces[axial.body.index] <= noise)
    .map(({ member }) => member.id);
  const gone = [...new Set([...state.slack, ...slack])];
  const moments = new Map(
    system.springs.flatMap(({ joint, index }) =>
      joint ? [[siteKey(joint.place, joint.component), trial.forces[index]]] : [],
    ),
  );
  if (gone.length === 0 && moments.size === 0)
    return { structure: { ...structure, model: system.model }, warnings: [] };

  const frozen = mapRestraints(withoutMembers(system.model, gone), (restraint, component, place) => {
    if (restraint.kind !== "joint") return restraint;
    const { hogging, sagging } = initialStiffnesses(restraint.joint);
    const moment = moments.get(siteKey(place, COMPONENTS[component])) ?? 0;
    const isUnloaded = Math.abs(moment) <= noise * state.meanLength;
    return spring(isUnloaded ? Math.min(hogging, sagging) : moment > 0 ? sagging : hogging);
  });
  const prepared = attempt(() => prepareStructure(frozen));
  if (prepared instanceof AnalysisFailure)
    throw gone.length && prepared.code === "mechanism"
      ? prepared.reworded(`With ${formatList(gone)} slack, `, " Add the horizontal load that draws a tie taut.")
      : prepared;
  const warnings = warnAbout(gone, "slack-ties", (list) => `Slack under this load, and left out: ${list}.`);
  return { structure: prepared, warnings };
}
