/** Whether a wall's parts fit together. */
import type { Fault, Path } from "../../fault";
import { formatNumber } from "../../format";
import { DIMENSIONS, fromSI } from "../../units";
import type { Units } from "../../units";
import type { Wall } from "../../walls";

const ROUND_OFF = 1e-7;
/** A 4 ft sheet goes onto studs at 610 mm. */
export const SHEET_TOLERANCE = 1.005;

/** The narrowest strip of wall that can be framed: beside an opening, above it or below it. */
export const narrowestStrip = ({ stud, chords }: Pick<Wall, "stud" | "chords">) =>
  Math.max(chords.studs, 2) * stud.flange;

type Report = (path: Path, message: string) => void;
type Say = (metres: number) => string;

function checkScrews({ screws, sheathing, straps, blocking, stud, track }: Wall, report: Report, say: Say): void {
  const { diameter, edgeDistance } = screws;
  const spaced = (path: Path, spacing: number) => {
    if (spacing < 3 * diameter - ROUND_OFF)
      report(path, `screws at ${say(spacing)} are closer than allowed: the least is 3 diameters, ${say(3 * diameter)}`);
  };
  if (straps && straps.width < 3 * diameter * straps.holes - ROUND_OFF)
    report(
      ["straps", "holes"],
      `${straps.holes} screws across the strap are closer than allowed: they need a width of ${say(3 * diameter * straps.holes)}`,
    );
  if (!sheathing) return;
  for (const key of ["edgeSpacing", "fieldSpacing", "trackSpacing", "seamSpacing"] as const) {
    const isInherited = key !== "edgeSpacing" && key !== "fieldSpacing" && screws[key] === screws.edgeSpacing;
    if (isInherited) continue;
    if (screws[key] === 0) report(["screws", key], "is missing: a sheathed wall needs it");
    else if (screws[key] > 1) report(["screws", key], `must be at most ${say(1)}: is it in the model's units?`);
    else spaced(["screws", key], screws[key]);
  }
  if (blocking?.screwSpacing !== undefined) spaced(["blocking", "screwSpacing"], blocking.screwSpacing);
  const furthest = Math.min(stud.flange, track.flange) - 1.5 * diameter;
  if (edgeDistance < 1.5 * diameter - ROUND_OFF)
    report(
      ["screws", "edgeDistance"],
      `screws ${say(edgeDistance)} from the edge are closer than allowed: the least is 1.5 diameters, ${say(1.5 * diameter)}`,
    );
  else if (edgeDistance > furthest + ROUND_OFF)
    report(
      ["screws", "edgeDistance"],
      `screws ${say(edgeDistance)} from the edge come within 1.5 diameters of the flange's tip: the most is ${say(furthest)}`,
    );
}

function checkOpenings(wall: Wall, report: Report, say: Say): void {
  const least = narrowestStrip(wall);
  const isSliver = (gap: number) => gap > ROUND_OFF && gap < least - ROUND_OFF;
  const noRoom = (gap: number, where: string) =>
    `leaves ${say(gap)} ${where}, too little to frame: leave at least ${say(least)}, or none`;
  wall.openings.forEach(({ id, x, sill, width, height }, index) => {
    const fault = (key: string, message: string) => report(["openings", id, key], message);
    const [right, top] = [x + width, sill + height];
    if (x < -ROUND_OFF) fault("x", `the opening starts outside the wall, at ${say(x)}: the least is 0`);
    else if (right > wall.width + ROUND_OFF)
      fault("x", `the opening ends outside the wall, at ${say(right)}: the wall is ${say(wall.width)} wide`);
    else if (isSliver(x)) fault("x", noRoom(x, "at the wall's left end"));
    else if (isSliver(wall.width - right)) fault("x", noRoom(wall.width - right, "at the wall's right end"));
    if (top > wall.height + ROUND_OFF)
      fault("height", `the opening's top is outside the wall, at ${say(top)}: the wall is ${say(wall.height)} high`);
    else if (isSliver(wall.height - top)) fault("height", noRoom(wall.height - top, "above the opening"));
    if (isSliver(sill)) fault("sill", noRoom(sill, "below the opening"));
    if (width > wall.width - ROUND_OFF && width < wall.width + ROUND_OFF)
      fault("width", `the opening leaves no full-height wall: the most is ${say(wall.width - least)}`);

    const other = wall.openings.slice(0, index).find((before) => x < before.x + before.width + least - ROUND_OFF);
    if (!other) return;
    const end = other.x + other.width;
    const clash = x < end - ROUND_OFF ? "lies over" : "leaves no room for jambs beside";
    fault(
      "x",
      `the opening ${clash} opening ${JSON.stringify(other.id)}, which ends at ${say(end)}: the least x is ${say(end + least)}`,
    );
  });
  if (wall.straps && wall.openings.length > 0)
    report(
      ["straps"],
      "straps run from corner to corner, so the wall can have no opening: make each braced bay a wall",
    );
}

export function wallFaults(wall: Wall, units: Units): Fault[] {
  const faults: Fault[] = [];
  const report: Report = (path, message) => faults.push({ path, message });
  const say: Say = (metres) => `${formatNumber(fromSI(metres, DIMENSIONS.length, units), 5)} ${units.length}`;
  const { sheathing, studSpacing, width, height, holdDowns, chords } = wall;

  if (!sheathing && !wall.straps) report(["sheathing"], "is missing: a wall needs sheathing or straps");
  const least = narrowestStrip(wall);
  if (studSpacing < least) report(["studSpacing"], `the studs do not fit: the least is ${say(least)}`);
  if (width < 2 * least) report(["width"], `the chords do not fit: the least is ${say(2 * least)}`);
  if (holdDowns.offset > width / 4)
    report(["holdDowns", "offset"], `must be at most a quarter of the wall's width, ${say(width / 4)}`);
  if (chords.arrangement === "boxed" && chords.studs !== 2) report(["chords", "studs"], "a boxed chord has 2 studs");
  if ((chords.bucklingLength ?? 0) > 2 * height)
    report(["chords", "bucklingLength"], `must be at most twice the wall's height, ${say(2 * height)}`);
  if (sheathing) {
    const key = sheathing.orientation === "vertical" ? "sheetWidth" : "sheetLength";
    const isLapped = sheathing.type === "corrugated-steel" && key === "sheetWidth";
    const bay = Math.min(studSpacing, width);
    if (!isLapped && (sheathing[key] ?? Infinity) * SHEET_TOLERANCE < bay)
      report(["sheathing", key], `a sheet must reach from stud to stud: the least is ${say(bay)}`);
  }
  checkScrews(wall, report, say);
  checkOpenings(wall, report, say);
  return faults;
}
