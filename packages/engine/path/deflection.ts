/** How far members have left their chords, in a state of a fibre frame. */
import { isColumn, Sites } from "@fixity/frame";
import type { FibreTrial, Snapshot } from "@fixity/frame";
import { add, cross, lookUp, norm, scale, subtract } from "@fixity/model";
import type { Vector } from "@fixity/model";

export const moveAt = ({ members }: Snapshot, member: number, division: number): Vector => {
  const { moves } = members[member];
  return [moves[3 * division], moves[3 * division + 1], moves[3 * division + 2]];
};

export interface Gauge {
  /** Between supports or columns; twice the length of a cantilever. */
  span: number;
  deflection(snapshot: Snapshot): number;
  shortening(snapshot: Snapshot): number;
}

/** One for each member, in the frame's order. */
export function gaugesOf({ frame }: FibreTrial): Gauge[] {
  const sites = new Sites(frame.model);
  const indexOf = new Map(frame.members.map(({ member }, index) => [member.id, index]));
  return frame.members.map(({ member, places }, index) => {
    const run = isColumn(member) || member.tensionOnly ? sites.pieceOf(member) : sites.spanOf(member);
    const ends = [run.parts[0], run.parts[run.parts.length - 1]].map((part, side) => {
      const own = lookUp(indexOf, part.member.id);
      const division = (part.end === "start") === (side === 0) ? 0 : frame.members[own].places.length - 1;
      return (snapshot: Snapshot) => moveAt(snapshot, own, division);
    });
    const [from, to] = run.nodes.map((node) => lookUp(frame.model.nodes, node));
    const chord = subtract(to, from);
    const free = run.nodes.findIndex((node) => sites.isFree(node));
    const start = subtract(lookUp(frame.model.nodes, member.from), from);
    const alongs = places.map(
      (x) =>
        add(start, scale(member.axes[0], x)).reduce((sum, value, k) => sum + value * chord[k], 0) / norm(chord) ** 2,
    );
    return {
      span: run.length * (free < 0 ? 1 : 2),
      deflection(snapshot) {
        const [a, b] = [ends[free === 0 ? 1 : 0](snapshot), ends[free === 1 ? 0 : 1](snapshot)];
        const off = (along: number, division: number) =>
          norm(cross(subtract(moveAt(snapshot, index, division), add(a, scale(subtract(b, a), along))), chord));
        return Math.max(...alongs.map(off)) / norm(chord);
      },
      shortening: (snapshot) => norm(chord) - norm(add(chord, subtract(ends[1](snapshot), ends[0](snapshot)))),
    };
  });
}
