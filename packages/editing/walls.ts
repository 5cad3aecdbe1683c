/** Where an opening can go. All lengths are in metres. */
import { narrowestStrip, wallFaults } from "@fixity/model";
import type { Opening, Wall } from "@fixity/model";

const ANY_UNITS = { length: "m", force: "N" } as const;

const nearestTo = (wanted: number, values: number[]) =>
  values.toSorted((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));

/** The valid place nearest to the one wanted, or undefined if the wall has no room. A door stays on the floor. */
export function placeOpening(wall: Wall, wanted: Opening): Opening | undefined {
  const others = wall.openings.filter(({ id }) => id !== wanted.id);
  const least = narrowestStrip(wall);
  const [lastX, lastSill] = [wall.width - wanted.width, wall.height - wanted.height];
  const beside = others.flatMap(({ x, width }) => [x - wanted.width - least, x + width + least]);
  const xs = nearestTo(wanted.x, [wanted.x, 0, least, lastX - least, lastX, ...beside]);
  const sills = wanted.type === "door" ? [0] : nearestTo(wanted.sill, [wanted.sill, least, lastSill - least, lastSill]);
  const fits = (opening: Opening) =>
    (opening.type === "door" || opening.sill > 0) &&
    wallFaults({ ...wall, openings: [...others, opening].sort((a, b) => a.x - b.x) }, ANY_UNITS).length === 0;
  return xs.flatMap((x) => sills.map((sill) => ({ ...wanted, x, sill }))).find(fits);
}

/** Onto a stud, where either jamb is within `reach` of one; otherwise to a multiple of `step`. */
export function snapOpening({ studSpacing }: Wall, opening: Opening, step: number, reach: number): Opening {
  const to = (value: number, multiple: number) => Math.round(value / multiple) * multiple;
  const { x, width, sill } = opening;
  const [onStud] = nearestTo(x, [to(x, studSpacing), to(x + width, studSpacing) - width]);
  return { ...opening, x: Math.abs(onStud - x) <= reach ? onStud : to(x, step), sill: to(sill, step) };
}
