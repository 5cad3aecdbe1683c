/** The first-order state that a frame buckles from. */
import { COMPONENTS, formatList, goesSlack, lookUp, warnAbout } from "@fixity/model";
import type { Model, Warning } from "@fixity/model";
import type { Piecewise } from "@fixity/numerics";
import { AnalysisFailure, attempt } from "../failure";
import type { Progress } from "../failure";
import { siteKey } from "../joints/sites";
import type { FrameLoad } from "../member/loads";
import { solveStatic } from "../static/solve";
import type { StaticSolution } from "../static/solve";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import { contactText } from "../system/part";
import { atInitialStiffness, initialStiffnesses, mapRestraints, spring, withContacts, withoutSlack } from "../variants";

/** With joints at their initial stiffness. */
export function firstOrder(structure: Structure, loads: readonly FrameLoad[], progress: Progress): StaticSolution {
  const linearised = { ...structure, model: atInitialStiffness(structure.model) };
  return solveStatic(linearised, [{ name: "", loads }], 1, progress);
}

export const axialFields = ({ members }: StaticSolution): Map<string, Piecewise> =>
  new Map(members.map(({ member, forces }) => [member.id, forces.N]));

/** An axial force below this is round-off. */
export const noiseOf = ({ forceScale, residual }: StaticSolution) => forceScale * Math.max(1e-9, 100 * residual);

/** What the arms exert on each member that has them. */
export const armForces = ({ members }: StaticSolution): Map<string, number[]> =>
  new Map(members.flatMap(({ member, endActions }) => (member.offsets ? [[member.id, endActions]] : [])));

/** `model` with each contact as it is in this state. One that touches but carries nothing counts as open. */
export function contactsInState(model: Model, state: StaticSolution) {
  const { supports, layout, springs } = state.system;
  const bears = (index: number) => Math.abs(state.trial.forces[index]) > noiseOf(state);
  const open = springs.flatMap(({ contact, index }) => (contact && !bears(index) ? contactText(contact) : []));
  const closed = springs.flatMap(({ contact, index }) => (contact && bears(index) ? contactText(contact) : []));
  const frozen = withContacts(model, (node, component) => {
    const own = supports.get(layout.freedomsOf(node) + component);
    return own !== undefined && bears(own.index);
  });
  const warnings = [
    ...warnAbout(open, "open-supports", (list) => `Supports that do not bear under this load are left out: ${list}.`),
    ...warnAbout(
      closed,
      "closed-supports",
      (list) =>
        `Supports that bear under this load hold both ways here: ${list}. Only a static analysis follows them as they open.`,
    ),
  ];
  return { model: frozen, open, warnings };
}

/** The linear frame that stands in this state: what is slack or open is gone, and each joint has the stiffness of its sign. */
export function frameInState(
  structure: Structure,
  state: StaticSolution,
): { structure: Structure; warnings: Warning[] } {
  const { system, trial } = state;
  const noise = noiseOf(state);
  const slack = system.members
    .filter(
      ({ member, axial }) =>
        goesSlack(member) && (member.tensionOnly ? 1 : -1) * trial.forces[axial.body.index] <= noise,
    )
    .map(({ member }) => member.id);
  const gone = [...new Set([...state.slack, ...slack])];
  const moments = new Map(
    system.springs.flatMap(({ joint, index }) =>
      joint ? [[siteKey(joint.place, joint.component), trial.forces[index]]] : [],
    ),
  );
  const contacts = contactsInState(system.model, state);
  if (gone.length === 0 && moments.size === 0 && contacts.warnings.length === 0)
    return { structure: { ...structure, model: system.model }, warnings: [] };

  const frozen = mapRestraints(withoutSlack(contacts.model, gone), (restraint, component, place) => {
    if (restraint.kind !== "joint") return restraint;
    const { hogging, sagging } = initialStiffnesses(restraint.joint);
    const moment = moments.get(siteKey(place, COMPONENTS[component])) ?? 0;
    const isUnloaded = Math.abs(moment) <= noise * state.meanLength;
    return spring(isUnloaded ? Math.min(hogging, sagging) : moment > 0 ? sagging : hogging);
  });
  const prepared = attempt(() => prepareStructure(frozen));
  if (prepared instanceof AnalysisFailure) {
    if (prepared.code !== "mechanism") throw prepared;
    if (contacts.open.length)
      throw prepared.reworded(`With ${formatList(contacts.open)} open, `, " Add the load that makes a support bear.");
    const remedy = gone.some((id) => lookUp(system.model.members, id).tensionOnly)
      ? "draws a tie taut"
      : "makes a strut bear";
    throw gone.length
      ? prepared.reworded(`With ${formatList(gone)} slack, `, ` Add the horizontal load that ${remedy}.`)
      : prepared;
  }
  const warnings = warnAbout(gone, "slack-ties", (list) => `Slack under this load, and left out: ${list}.`);
  return { structure: prepared, warnings: [...warnings, ...contacts.warnings] };
}
