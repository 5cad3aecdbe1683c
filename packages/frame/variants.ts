/** Frames derived from the user's: an analysis changes the model rather than the solver. */
import { backboneOf } from "@fixity/joints";
import { FREE, goesSlack, RIGID, supportAxesAt, warnAbout } from "@fixity/model";
import type { Joint, Member, Model, Restraint, Restraints } from "@fixity/model";
import { initialStiffness } from "./member/rigidity";
import type { JointPlace } from "./system/part";

export const spring = (stiffness: number): Restraint => ({ kind: "spring", stiffness });

/** A member for which `change` gives undefined is left out. */
export function mapMembers(model: Model, change: (member: Member) => Member | undefined): Model {
  const members = new Map<string, Member>();
  for (const member of model.members.values()) {
    const changed = change(member);
    if (changed) members.set(changed.id, changed);
  }
  return { ...model, members };
}

/** What does not change is not copied, the model included. */
export function mapRestraints(
  model: Model,
  change: (restraint: Restraint, component: number, place: JointPlace, member?: Member) => Restraint,
): Model {
  let hasChanged = false;
  function changed(given: Restraints, place: JointPlace, member?: Member): Restraints {
    let own = given;
    for (let component = 0; component < given.length; component++) {
      const restraint = change(given[component], component, place, member);
      if (restraint !== given[component]) own = own.with(component, restraint);
    }
    hasChanged ||= own !== given;
    return own;
  }
  const supports = new Map(Array.from(model.supports, ([node, given]) => [node, changed(given, { node })]));
  const mapped = mapMembers(model, (member) => {
    const start = changed(member.start, { member: member.id, end: "start" }, member);
    const end = changed(member.end, { member: member.id, end: "end" }, member);
    return start === member.start && end === member.end ? member : { ...member, start, end };
  });
  return hasChanged ? { ...mapped, supports } : model;
}

/** A slack tie is left out. A slack strut slides at one end, and still bends. */
export function withoutSlack(model: Model, ids: readonly string[]): Model {
  const slack = new Set(ids);
  return mapMembers(model, (member) => {
    if (!slack.has(member.id)) return member;
    if (member.tensionOnly) return undefined;
    return member.end[0].kind === "free" ? member : { ...member, start: member.start.with(0, FREE) };
  });
}

/** Every contact either holds both ways, or is gone. */
export function withContacts(model: Model, bears: (node: string, component: number) => boolean): Model {
  const supports = [...model.supports].map(([node, restraints]): [string, Restraint[]] => [
    node,
    restraints.map((own, component) => {
      if (own.kind !== "contact") return own;
      return !bears(node, component) ? FREE : own.stiffness === Infinity ? RIGID : spring(own.stiffness);
    }),
  ]);
  return { ...model, supports: new Map(supports) };
}

export const halfStrutWarnings = ({ members }: Model) =>
  warnAbout(
    [...members.values()].flatMap(({ id, compressionOnly }) => (compressionOnly ? id : [])),
    "half-struts",
    (list) =>
      `Compression-only members have half their axial stiffness here, as for crossed pairs: ${list}. The one that bears carries the force of both.`,
  );

export const initialStiffnesses = ({ hogging, sagging }: Joint) => ({
  hogging: backboneOf(hogging).initialStiffness,
  sagging: backboneOf(sagging).initialStiffness,
});

/** Every joint keeps its initial stiffness for each sign, and every fixity becomes the spring that it stands for. */
export function atInitialStiffness(model: Model): Model {
  return mapRestraints(model, (restraint, component, _, member) => {
    if (restraint.kind === "fixity") return spring(initialStiffness(restraint, component, member));
    if (restraint.kind !== "joint") return restraint;
    const { hogging, sagging } = initialStiffnesses(restraint.joint);
    if (hogging === sagging) return spring(hogging);
    const curve = (stiffness: number) => ({ law: "linear", stiffness }) as const;
    return { kind: "joint", joint: { id: restraint.joint.id, hogging: curve(hogging), sagging: curve(sagging) } };
  });
}

/**
 * For work that has no load to go by: each joint takes its softer side, and each tie or strut half its area, as one of
 * a pair. A contact bears if weight would close it; one at the side does not count as bracing.
 */
export const withoutOneWayParts = (model: Model) =>
  bothWays(
    withContacts(model, (node, component) => Math.abs(supportAxesAt(model, node)[component][2]) > 0.5),
    ({ hogging, sagging }) => Math.min(hogging, sagging),
  );

/** The same for members, but joints take their hogging side, which is the one that gravity holds them on. */
export const forVibration = (model: Model) => bothWays(model, ({ hogging }) => hogging);

function bothWays(model: Model, pick: (sides: ReturnType<typeof initialStiffnesses>) => number): Model {
  const linear = mapRestraints(atInitialStiffness(model), (restraint) =>
    restraint.kind === "joint" ? spring(pick(initialStiffnesses(restraint.joint))) : restraint,
  );
  return mapMembers(linear, (member) =>
    goesSlack(member) ? { ...member, section: { ...member.section, A: (member.section.A ?? NaN) / 2 } } : member,
  );
}

/** Named joints anywhere, and springs and fixities that turn a member's end. */
const isJoint = ({ kind }: Restraint, component: number, member?: Member) =>
  kind === "joint" || (member !== undefined && component > 3 && (kind === "spring" || kind === "fixity"));

export const hasJoints = ({ members, supports }: Model) =>
  [...members.values()].some((member) =>
    [member.start, member.end].some((end) => end.some((given, k) => isJoint(given, k, member))),
  ) || [...supports.values()].some((support) => support.some((given, k) => isJoint(given, k)));

/** Every joint `by` times as stiff and as strong as before: 0 makes it a hinge, and Infinity rigid. */
export function withJointStiffness(model: Model, by: number): Model {
  const scaled = new Map<Joint, Joint>();
  return mapRestraints(model, (restraint, component, _, member) => {
    if (!isJoint(restraint, component, member)) return restraint;
    if (by === 0 || by === Infinity) return by ? RIGID : FREE;
    if (restraint.kind !== "joint") return spring(by * initialStiffness(restraint, component, member));
    const { id, hogging, sagging } = restraint.joint;
    const joint: Joint = scaled.get(restraint.joint) ?? {
      id,
      hogging: { law: "scaled", curve: hogging, by },
      sagging: { law: "scaled", curve: sagging, by },
    };
    scaled.set(restraint.joint, joint);
    return { kind: "joint", joint };
  });
}
