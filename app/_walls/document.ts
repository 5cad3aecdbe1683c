/** Reads and changes the walls in a model's text. */
import { placeOpening, writtenLength } from "@fixity/editing";
import type { Opening, Units, Wall } from "@fixity/model";
import { asEntry, freeId, readDocument, setValue, valueAt, type Entry } from "../_joints/document";

const STEELS = {
  "grade 345": { E: "203 GPa", fy: "345 MPa", fu: "448 MPa" },
  "grade 230": { E: "203 GPa", fy: "230 MPa", fu: "310 MPa" },
};

const STARTER = {
  ...{ height: "2440 mm", width: "2440 mm", studSpacing: "610 mm" },
  stud: { web: "92.1 mm", flange: "41.3 mm", lip: "12.7 mm", thickness: "1.09 mm", material: "grade 345" },
  track: { web: "92.1 mm", flange: "31.8 mm", thickness: "1.09 mm", material: "grade 345" },
  sheathing: { type: "flat-steel", thickness: "0.76 mm", sheetWidth: "1220 mm", material: "grade 230" },
  screws: { diameter: "4.17 mm", edgeSpacing: "101.6 mm", fieldSpacing: "305 mm" },
};

/** The wall's analyses; or, if it has none, the one that the designer would add. */
export function analysesOf(document: Entry | undefined, wall: string): [id: string, entry: Entry][] {
  const own = Object.entries(asEntry(document?.analyses))
    .map(([id, entry]): [string, Entry] => [id, asEntry(entry)])
    .filter(([, entry]) => entry.type === "wall" && entry.wall === wall);
  return own.length ? own : [[freeId(document?.analyses, wall), { type: "wall", wall }]];
}

/** A copy of `entry`, or else a common wall with its steels. It has an analysis, so that a run keeps its working. */
export function addWall(text: string, id: string, entry?: Entry): string {
  const document = readDocument(text);
  const steels = Object.entries(entry ? {} : STEELS).filter(([name]) => !valueAt(document, ["materials", name]));
  const stocked = steels.reduce((left, [name, steel]) => setValue(left, ["materials", name], steel), text);
  const [[analysis, asked]] = analysesOf(document, id);
  return setValue(setValue(stocked, ["walls", id], entry ?? STARTER), ["analyses", analysis], asked);
}

const SIZES = { door: { width: 0.9, height: 2.1, sill: 0 }, window: { width: 0.9, height: 1, sill: 1 } };

/** A new opening as near the middle as there is room for, or undefined if there is none. */
export function newOpening(wall: Wall, type: Opening["type"], units: Units): [id: string, entry: Entry] | undefined {
  const taken = Object.fromEntries(wall.openings.map(({ id }) => [id, true]));
  const x = Math.round(50 * (wall.width - SIZES[type].width)) / 100;
  const placed = placeOpening(wall, { id: freeId(taken, type), type, x, ...SIZES[type] });
  if (!placed) return undefined;
  const keys = (["x", "width", "height", "sill"] as const).slice(0, type === "door" ? 3 : 4);
  return [placed.id, { type, ...Object.fromEntries(keys.map((key) => [key, writtenLength(placed[key], units)])) }];
}

/** Its lengths stay in the units that they were written in. */
export const movedOpening = (entry: Entry, { type, x, sill }: Opening, units: Units): Entry => ({
  ...entry,
  x: writtenLength(x, units, entry.x),
  ...(type === "window" && { sill: writtenLength(sill, units, entry.sill) }),
});
