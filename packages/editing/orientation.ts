/** Local axes follow a member's direction by a rule that jumps at the vertical. These keep a section as it stood. */
import { centreLine, DIMENSIONS, dot, lookUp, memberAxes, subtract, type Model, type Vector } from "@fixity/model";
import { put, type MemberEntry, type ModelDocument } from "./document";
import { inSI } from "./written";

/** In degrees, from −180 to 180: the roll that brings local z of a member along `span` nearest to `z`. */
export function rollToward(span: Vector, z: Vector): number {
  const [, unrolledY, unrolledZ] = memberAxes(span, 0);
  const degrees = Math.round(((Math.atan2(-dot(z, unrolledY), dot(z, unrolledZ)) * 180) / Math.PI) * 1e8) / 1e8;
  return degrees === -180 ? 180 : degrees + 0;
}

export function pointIn({ nodes = {}, units }: ModelDocument, id: string): Vector {
  const [x, y, z] = nodes[id].map((written) => inSI(written, DIMENSIONS.length, units));
  return [x, y, z];
}

export const spanIn = (document: ModelDocument, { from, to }: MemberEntry) =>
  subtract(pointIn(document, to), pointIn(document, from));

/** cos 25°. A member that turns further than this is a different one, and takes its axes afresh. */
const NEARLY_THE_SAME = 0.9;

/** After nodes have moved: rolls each member whose axes would have jumped, as a column's do when it starts to lean. */
export function keepOrientations(document: ModelDocument, before: Model, moved: ReadonlySet<string>): string[] {
  const rolled: string[] = [];
  for (const [id, entry] of Object.entries(document.members ?? {})) {
    if (!before.members.has(id) || !(moved.has(entry.from) || moved.has(entry.to))) continue;
    const { axes, from, to } = centreLine(before, lookUp(before.members, id));
    const span = spanIn(document, entry);
    const now = memberAxes(span, 0);
    const then = memberAxes(subtract(lookUp(before.nodes, to), lookUp(before.nodes, from)), 0);
    const isSteep = Math.abs(now[0][2]) > NEARLY_THE_SAME;
    if (!(isSteep && dot(now[0], then[0]) > NEARLY_THE_SAME && dot(now[1], then[1]) < 1 - 1e-6)) continue;
    put(entry, "roll", rollToward(span, axes[2]) || undefined);
    rolled.push(id);
  }
  return rolled;
}
