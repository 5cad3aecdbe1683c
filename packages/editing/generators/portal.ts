import { EditRefused, type ModelDocument } from "../document";
import { tidy } from "../written";
import { downOn, endOf, headOf, jointsOf, loadingOf, requirePositive } from "./parts";
import type { Base, Jointing, Loading } from "./parts";

/** Loads are in kN/m: dead along the rafters, snow on plan, and wind up the left column. */
export interface Portal extends Jointing, Loading {
  span: number;
  height: number;
  /** Of the ridge above the eaves; 0 for a flat roof. */
  rise: number;
  column: string;
  beam: string;
  material: string;
  base: Base;
  wind: number;
}

export function portal(given: Portal): ModelDocument {
  const { span, height, rise, material, base, wind } = given;
  requirePositive({ "a span": span, "a height": height });
  if (rise < 0) throw new EditRefused("Give a rise of zero or more.");
  const column = { section: given.column, material, group: "Columns" };
  const beam = { section: given.beam, material, group: "Beams" };
  const end = endOf(given);
  const roof: ModelDocument["members"] = rise
    ? { B1: { from: "B", to: "E", ...beam, start: end }, B2: { from: "E", to: "C", ...beam, end } }
    : { B1: { from: "B", to: "C", ...beam, start: end, end } };
  return {
    ...headOf(rise ? "Pitched portal" : "Portal", true),
    ...jointsOf(given),
    nodes: {
      ...{ A: [0, 0, 0], B: [0, 0, height], C: [span, 0, height], D: [span, 0, 0] },
      ...(rise > 0 && { E: [span / 2, 0, tidy(height + rise)] }),
    },
    members: { C1: { from: "A", to: "B", ...column }, C2: { from: "D", to: "C", ...column }, ...roof },
    supports: { A: base, D: base },
    ...loadingOf({
      dead: downOn(Object.keys(roof), given.dead),
      live: downOn(Object.keys(roof), given.live, rise ? { axes: "projected" } : {}),
      liveCategory: "snow",
      wind: { x: wind ? [{ member: "C1", direction: "x", q: wind }] : [] },
    }),
  };
}
