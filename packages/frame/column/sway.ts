/** Tells a braced column from one that the frame holds up by bending. */
import { bendingAxes, dot, isPlainTie, lookUp, scale } from "@fixity/model";
import type { Member, Model } from "@fixity/model";
import { axialRigidity, bendingRigidity, PLANES } from "../member/rigidity";
import type { Axis } from "../member/rigidity";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import { mapMembers, mapRestraints, spring } from "../variants";
import { flexibility } from "./probe";
import type { Probe } from "./probe";

/** A member this many times stiffer in bending than the column is a core: it braces, and is not part of the frame. */
const CORE = 50;
/** EN 1993-1-8:2005 5.2.2.5: bracing takes away at least 80 % of the sway. */
const BRACED = 5;

/** The force that shifts one end of the member sideways past the other by a unit length. */
export function swayStiffness(structure: Structure, member: Member, axis: Axis): number {
  const direction = member.axes[PLANES[axis].across];
  const pair: Probe[] = [
    { node: member.to, kind: "force", direction },
    { node: member.from, kind: "force", direction: scale(direction, -1) },
  ];
  return 1 / Math.abs(flexibility(structure, pair));
}

/** The most that bending can give against sway in the column's storey: Σ 12EI/L³ over the members that cross it. */
function frameActions(model: Model): (column: Member, axis: Axis) => number {
  const bending = [...model.members.values()]
    .filter((member) => !isPlainTie(member, model.plane))
    .map((member) => ({
      member,
      ends: [member.from, member.to].map((node) => lookUp(model.nodes, node)),
      rigidity: Math.max(...bendingAxes(member, model.plane).map((own) => bendingRigidity(member, own))),
    }));
  return (column, axis) => {
    const [up] = column.axes;
    const middle = dot(lookUp(model.nodes, column.from), up) + column.length / 2;
    const core = CORE * bendingRigidity(column, axis);
    let sum = 0;
    for (const { member, ends, rigidity } of bending) {
      const crosses = (dot(ends[0], up) - middle) * (dot(ends[1], up) - middle) <= 0;
      if (crosses && (member === column || rigidity <= core)) sum += (12 * rigidity) / member.length ** 3;
    }
    return sum;
  };
}

/**
 * Judged with members and support springs made all but inextensible, so that the stretching of beams on the way to
 * the bracing does not hide it. `model` is linear.
 */
export function bracingTest(model: Model, columns: readonly Member[]): (column: Member, axis: Axis) => boolean {
  const frameAction = frameActions(model);
  const actions = new Map(
    columns.flatMap((column) =>
      bendingAxes(column, model.plane).map((axis) => [axis + column.id, frameAction(column, axis)] as const),
    ),
  );
  const stiff = 1e4 * [...actions.values()].reduce((a, b) => Math.max(a, b), 0);
  const propped = mapRestraints(model, (restraint, component, place) =>
    "node" in place && component < 3 && restraint.kind === "spring"
      ? spring(Math.max(stiff, restraint.stiffness))
      : restraint,
  );
  const structure = prepareStructure(
    mapMembers(propped, (member) => {
      const gain = Math.max(1, (stiff * member.length) / axialRigidity(member));
      return { ...member, section: { ...member.section, A: gain * (member.section.A ?? NaN) } };
    }),
  );
  const verdicts = new Map<string, boolean>();
  return (column, axis) => {
    const key = axis + column.id;
    const slides = [column.start, column.end].some((end) => end[PLANES[axis].across].kind === "free");
    const verdict =
      verdicts.get(key) ?? (!slides && swayStiffness(structure, column, axis) >= BRACED * lookUp(actions, key));
    verdicts.set(key, verdict);
    return verdict;
  };
}
