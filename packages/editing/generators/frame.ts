import { EditRefused, type Entry, type MemberEntry, type ModelDocument, type Written } from "../document";
import {
  diagonal,
  downOn,
  endOf,
  headOf,
  jointsOf,
  letterOf,
  linesOf,
  loadingOf,
  requireModest,
  requirePositive,
} from "./parts";
import type { Base, Jointing, Loading } from "./parts";

/** Loads are in kN/m on every beam, and wind in kN at each floor. */
export interface Frame extends Jointing, Loading {
  bays: number[];
  storeys: number[];
  column: string;
  beam: string;
  material: string;
  base: Base;
  /** The bay, from 1, that has a diagonal; 0 for none. */
  bracedBay: number;
  brace: string;
  wind: number;
}

export function frame(given: Frame): ModelDocument {
  const { bays, storeys, material, bracedBay, wind } = given;
  requirePositive({ "bay widths": bays, "storey heights": storeys });
  requireModest(storeys.length * (2 * bays.length + 3));
  if (!Number.isInteger(bracedBay) || bracedBay < 0 || bracedBay > bays.length)
    throw new EditRefused(`The braced bay must be from 1 to ${bays.length}.`);
  const node = (line: number, level: number) => `${letterOf(line)}${level}`;
  const nodes: Record<string, Written[]> = {};
  const members: Record<string, MemberEntry> = {};
  const beams: string[] = [];
  const winds: Entry[] = [];
  const end = endOf(given);

  for (const [level, z] of linesOf(storeys).entries())
    for (const [line, x] of linesOf(bays).entries()) {
      const here = node(line, level);
      nodes[here] = [x, 0, z];
      if (level === 0) continue;
      members[`C${level}${letterOf(line)}`] = {
        from: node(line, level - 1),
        to: here,
        section: given.column,
        material,
        group: "Columns",
      };
      if (line === 0) {
        if (wind) winds.push({ node: here, fx: wind });
        continue;
      }
      const [left, beam] = [node(line - 1, level), `B${level}${letterOf(line - 1)}`];
      members[beam] = { from: left, to: here, section: given.beam, material, start: end, end, group: "Beams" };
      beams.push(beam);
      if (line !== bracedBay) continue;
      members[`D${level}`] = diagonal(node(line - 1, level - 1), here, given);
    }
  return {
    ...headOf(`${storeys.length}-storey frame`, true),
    ...jointsOf(given),
    ...{ nodes, members },
    supports: Object.fromEntries(linesOf(bays).map((_, line) => [node(line, 0), given.base])),
    ...loadingOf({ dead: downOn(beams, given.dead), live: downOn(beams, given.live), wind: { x: winds } }),
  };
}
