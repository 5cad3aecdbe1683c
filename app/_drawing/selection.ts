import type { Model } from "@fixity/model";
import { nodeAt } from "./geometry";
import { gap, shift, type Point } from "./vector";
import { project, type View } from "./view";

/** What the drawing, the tables and the inspector point at together. */
export interface Selection {
  kind: "node" | "member";
  id: string;
}

export const isSame = (a: Selection | null | undefined, b: Selection | null | undefined) =>
  a?.kind === b?.kind && a?.id === b?.id;

const REACH = 9;

function distanceToSegment(point: Point, start: Point, end: Point): number {
  const run = shift(end, start, -1);
  const offset = shift(point, start, -1);
  const fraction = (offset[0] * run[0] + offset[1] * run[1]) / (run[0] ** 2 + run[1] ** 2 || 1);
  return gap(point, shift(start, run, Math.min(1, Math.max(0, fraction))));
}

/** What lies under the pointer. A node wins over the members that meet there. */
export function pick(model: Model, view: View, pointer: Point): Selection | null {
  let nearest: Selection | null = null;
  let reach = REACH;
  const consider = (kind: Selection["kind"], id: string, distance: number) => {
    if (distance < reach) [nearest, reach] = [{ kind, id }, distance];
  };
  for (const [id, position] of model.nodes) consider("node", id, gap(pointer, project(view, position)));
  if (reach < REACH) return nearest;
  for (const { id, from, to } of model.members.values()) {
    const [start, end] = [project(view, nodeAt(model, from)), project(view, nodeAt(model, to))];
    consider("member", id, distanceToSegment(pointer, start, end));
  }
  return nearest;
}
