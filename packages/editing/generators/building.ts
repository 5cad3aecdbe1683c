import type { Entry, MemberEntry, ModelDocument, Written } from "../document";
import { applied, checked } from "../document";
import { floorLoad } from "../floors/floor-load";
import type { Span } from "../floors/tributary";
import { tidy } from "../written";
import {
  diagonal,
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

/** Loads are in kN/m², on every floor and on the windward face. Frames run along X, the columns' strong way. */
export interface Building extends Jointing, Loading {
  baysX: number[];
  baysY: number[];
  storeys: number[];
  column: string;
  beam: string;
  /** Of the beams along Y, which are pinned where there is bracing to hold them. */
  crossBeam: string;
  material: string;
  base: Base;
  /** A diagonal in the first bay: of every line along Y, or of every line both ways. No floor diaphragm is assumed. */
  bracing: "y" | "both" | "none";
  brace: string;
  floors: Span;
  wind: number;
}

/** Half of the spacing on each side of a line. */
const shareOf = (spacings: number[], line: number) => ((spacings[line - 1] ?? 0) + (spacings[line] ?? 0)) / 2;

export function building(given: Building): ModelDocument {
  const { baysX, baysY, storeys, material, bracing } = given;
  requirePositive({ "bay widths along X": baysX, "bay widths along Y": baysY, "storey heights": storeys });
  requireModest(3 * storeys.length * (baysX.length + 1) * (baysY.length + 1));
  const node = (i: number, j: number, level: number) => `${letterOf(i)}${j + 1}-${level}`;
  const nodes: Record<string, Written[]> = {};
  const members: Record<string, MemberEntry> = {};
  const supports: Record<string, Base> = {};
  const wind = { x: [] as Entry[], y: [] as Entry[] };
  const [end, crossEnd] = [endOf(given), bracing === "none" ? endOf(given) : "pinned"];

  for (const [level, z] of linesOf(storeys).entries())
    for (const [j, y] of linesOf(baysY).entries())
      for (const [i, x] of linesOf(baysX).entries()) {
        const here = node(i, j, level);
        nodes[here] = [x, y, z];
        if (level === 0) {
          supports[here] = given.base;
          continue;
        }
        const below = node(i, j, level - 1);
        members[`C ${here}`] = { from: below, to: here, section: given.column, material, group: "Columns" };
        if (i > 0)
          members[`BX ${here}`] = {
            from: node(i - 1, j, level),
            to: here,
            section: given.beam,
            material,
            start: end,
            end,
            group: "Beams X",
          };
        if (j > 0)
          members[`BY ${here}`] = {
            from: node(i, j - 1, level),
            to: here,
            section: given.crossBeam,
            material,
            start: crossEnd,
            end: crossEnd,
            group: "Beams Y",
          };
        if (j === 1 && bracing !== "none") members[`DY ${here}`] = diagonal(node(i, 0, level - 1), here, given);
        if (i === 1 && bracing === "both") members[`DX ${here}`] = diagonal(node(0, j, level - 1), here, given);
        const perWidth = given.wind * shareOf(storeys, level);
        if (i === 0 && perWidth) wind.x.push({ node: here, fx: tidy(perWidth * shareOf(baysY, j)) });
        if (j === 0 && perWidth) wind.y.push({ node: here, fy: tidy(perWidth * shareOf(baysX, i)) });
      }

  const bare = checked({
    ...headOf(`${storeys.length}-storey building`, false),
    ...jointsOf(given),
    ...{ nodes, members, supports },
    ...loadingOf({ dead: [], live: [], wind }),
  });
  return Object.entries({ G: given.dead, Q: given.live })
    .filter(([, pressure]) => pressure !== 0)
    .reduce(
      (state, [id, pressure]) => applied(state, floorLoad(Object.keys(members), id, pressure * 1e3, given.floors)),
      bare,
    ).document;
}
