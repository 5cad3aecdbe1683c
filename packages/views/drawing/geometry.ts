import { bendingAxes, pointAlong, type Member, type Model, type Vector } from "@fixity/model";
import { step } from "./vector";

export function nodeAt(model: Model, id: string): Vector {
  const position = model.nodes.get(id);
  if (!position) throw new Error(`The model has no node "${id}".`);
  return position;
}

/** The point `distance` metres from the member's start, which is past any rigid arm. */
export const along = (model: Model, member: Member, distance: number) => pointAlong(model, member, distance);

/** Where the part that strains starts and ends. */
export const endsOf = (model: Model, member: Member): Vector[] =>
  member.offsets
    ? [along(model, member, 0), along(model, member, member.length)]
    : [nodeAt(model, member.from), nodeAt(model, member.to)];

/** The median member length, which sets the size of diagrams and shapes. */
export function typicalLength(model: Model): number {
  const lengths = Array.from(model.members.values(), (member) => member.length).sort((a, b) => a - b);
  return lengths[Math.floor(lengths.length / 2)] ?? 1;
}

/** Whether a plane frame's member is rolled so that it bends about its local z. */
export const isRolled = (model: Model, member: Member) => bendingAxes(member, model.plane)[0] === "z";

/** For each node, a direction that leads away from its members. */
export function freeSides(model: Model): Map<string, Vector> {
  const sides = new Map<string, Vector>();
  for (const { from, to, axes } of model.members.values()) {
    sides.set(from, step(sides.get(from) ?? [0, 0, 0], axes[0], -1));
    sides.set(to, step(sides.get(to) ?? [0, 0, 0], axes[0], 1));
  }
  return sides;
}

/** The entries of a result table whose members are in the model, each with its member. */
export function withMembers<Value>(model: Model, table: Record<string, Value>): [Member, Value][] {
  return Object.entries(table).flatMap(([id, value]): [Member, Value][] => {
    const member = model.members.get(id);
    return member ? [[member, value]] : [];
  });
}
