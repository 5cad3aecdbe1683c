/** Members here run from node to node, so a line is cut at each of its stations. */
import { rollToward, type Entry, type MemberEntry } from "@fixity/editing";
import { add, cross, GLOBAL_AXES, lookUp, memberAxes, norm, scale, subtract, toGlobal, toLocal } from "@fixity/model";
import type { Axes, Vector } from "@fixity/model";
import type { FreeNames } from "../names";
import type { Book } from "./book";
import type { Line, Nodes } from "./lines";

export interface Piece {
  id: string;
  nodes: [string, string];
  /** Along its line. */
  from: number;
  to: number;
  /** Its true length over that: unequal eccentricities tilt it. */
  stretch: number;
  fileAxes: Axes;
  axes: Axes;
  roll: number;
  offsets?: Entry;
}

/** The axes of the section's drawing, in the file's local ones. Ours differ from them only by the principal turn. */
export function drawnAxes({ settings }: Book): Axes {
  const { up } = settings.stance;
  return [GLOBAL_AXES[0], cross(up, GLOBAL_AXES[0]), up];
}

/** To a nanometre, so that what should be zero is. */
const rounded = (arm: Vector) => (norm(arm) < 1e-9 ? undefined : arm.map((leg) => (Math.abs(leg) < 1e-9 ? 0 : leg)));

export function piecesOf(line: Line, book: Book, nodes: Nodes, ids: FreeNames): Piece[] {
  const { up, right } = book.settings.stance;
  const turn = line.section.drawing?.turn ?? 0;
  const principalZ = subtract(scale(up, Math.cos(turn)), scale(right, Math.sin(turn)));
  const armAt = (at: number) => add(line.arms[0], scale(subtract(line.arms[1], line.arms[0]), at / line.length));
  return line.stations.slice(1).map((last, index) => {
    const first = line.stations[index];
    const [from, to] = [lookUp(nodes, first.node), lookUp(nodes, last.node)];
    const span = subtract(to, from);
    const fileAxes = line.axesOn(from, to);
    const roll = rollToward(span, toGlobal(fileAxes, principalZ));
    const axes = memberAxes(span, (roll * Math.PI) / 180);
    const arms = [first, last].map(({ at }) => toGlobal(fileAxes, armAt(at)));
    const [start, end] = arms.map((arm) => rounded(toLocal(axes, arm)));
    return {
      id: index === 0 ? line.name : ids.take(line.name),
      nodes: [first.node, last.node],
      from: first.at,
      to: last.at,
      stretch: norm(add(span, subtract(arms[1], arms[0]))) / (last.at - first.at),
      fileAxes,
      axes,
      roll,
      offsets: (start ?? end) && { start, end },
    };
  });
}

const ACTS: Partial<Record<Line["behaviour"], string>> = {
  "Tension only": "tension",
  "Compression only": "compression",
};

export const memberEntries = (
  line: Line,
  pieces: Piece[],
  stock: { section: string; material: string },
  [start, end]: unknown[],
) =>
  pieces.map(({ id, nodes, roll, offsets }, index): [string, MemberEntry] => [
    id,
    {
      from: nodes[0],
      to: nodes[1],
      ...stock,
      roll: roll || undefined,
      start: index === 0 ? start : undefined,
      end: index === pieces.length - 1 ? end : undefined,
      acts: ACTS[line.behaviour],
      offsets,
      group: line.row.text("Layer"),
    },
  ]);
