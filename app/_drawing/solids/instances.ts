import { scale, toGlobal, type Member, type Model, type Section } from "@fixity/model";
import { along } from "@/packages/views/drawing/geometry";
import { step } from "@/packages/views/drawing/vector";
import { piecesOf, type Piece } from "./pieces";

/** Takes a unit cube or rod that lies along x to its place on a member, column by column. */
export function matrixOf(model: Model, member: Member, { y, z, width, depth, turn }: Piece): number[] {
  const { axes, length } = member;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const across = toGlobal(axes, [0, width * cos, width * sin]);
  const up = toGlobal(axes, [0, -depth * sin, depth * cos]);
  const centre = step(step(along(model, member, length / 2), axes[1], y), axes[2], z);
  return [...scale(axes[0], length), 0, ...across, 0, ...up, 0, ...centre, 1];
}

/** Every piece of every member, by kind: each kind takes one draw call. */
export function instancesOf(model: Model): Record<Piece["kind"], { member: Member; piece: Piece }[]> {
  const known = new Map<Section, Piece[]>();
  const instances: ReturnType<typeof instancesOf> = { box: [], rod: [] };
  for (const member of model.members.values()) {
    const pieces = known.get(member.section) ?? piecesOf(member.section);
    known.set(member.section, pieces);
    for (const piece of pieces) instances[piece.kind].push({ member, piece });
  }
  return instances;
}
