import { EditRefused, type MemberEntry, type ModelDocument, type Written } from "../document";
import { tidy } from "../written";
import { headOf, loadingOf, requireModest, requirePositive, type Loading } from "./parts";

/** Loads are in kN per metre of span, and reach the top chord's nodes as through purlins. */
export interface Truss extends Loading {
  pattern: "pratt" | "howe" | "warren";
  span: number;
  /** At the supports. */
  depth: number;
  /** Of the top chord, from the supports to midspan. */
  rise: number;
  panels: number;
  chord: string;
  web: string;
  material: string;
}

/** The chords are continuous, and the web members pinned to them. */
export function truss(given: Truss): ModelDocument {
  const { pattern, span, depth, rise, panels, material } = given;
  requirePositive({ "a span": span, "a depth": depth });
  if (rise < 0) throw new EditRefused("Give a rise of zero or more.");
  if (!(panels >= 2 && panels % 2 === 0)) throw new EditRefused("Give an even number of panels.");
  requireModest(4 * panels);
  const nodes: Record<string, Written[]> = {};
  const members: Record<string, MemberEntry> = {};
  const chord = { section: given.chord, material };
  const web = { section: given.web, material, start: "pinned", end: "pinned" };

  for (let at = 0; at <= panels; at++) {
    const x = tidy((span * at) / panels);
    nodes[`L${at}`] = [x, 0, 0];
    nodes[`U${at}`] = [x, 0, tidy(depth + rise * (1 - Math.abs((2 * at) / panels - 1)))];
    members[`V${at}`] = { from: `L${at}`, to: `U${at}`, ...web, group: "Posts" };
    if (at === 0) continue;
    members[`T${at}`] = { from: `U${at - 1}`, to: `U${at}`, ...chord, group: "Top chord" };
    members[`B${at}`] = { from: `L${at - 1}`, to: `L${at}`, ...chord, group: "Bottom chord" };
    const falls = { pratt: at <= panels / 2, howe: at > panels / 2, warren: at % 2 === 0 }[pattern];
    members[`D${at}`] = {
      from: `${falls ? "U" : "L"}${at - 1}`,
      to: `${falls ? "L" : "U"}${at}`,
      ...web,
      group: "Diagonals",
    };
  }
  const onTop = (q: number) =>
    Array.from({ length: q ? panels + 1 : 0 }, (_, at) => ({
      node: `U${at}`,
      fz: tidy(((-q * span) / panels) * (at % panels === 0 ? 0.5 : 1)),
    }));
  const loading = loadingOf({
    dead: onTop(given.dead),
    live: onTop(given.live),
    liveCategory: "snow",
    hasColumns: false,
  });
  return {
    ...headOf(`${pattern[0].toUpperCase()}${pattern.slice(1)} truss`, true),
    ...{ nodes, members },
    supports: { L0: "pinned", [`L${panels}`]: { uz: "rigid" } },
    ...loading,
    analyses: { ...loading.analyses, stability: { type: "buckling", load: "ULS", modes: 3 } },
  };
}
