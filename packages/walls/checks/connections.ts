/** One screw of each kind that the wall has, by both codes. */
import { Sheet } from "@fixity/joints";
import { warnAbout } from "@fixity/model";
import type { Wall } from "@fixity/model";
import { aisiTension, enTension, lapOf, outsideScrewRange, SHEAR_FORMULAS, weakerFraming } from "../screws";
import type { Lap, ScrewCode } from "../screws";

/** Nominal strengths, in newtons; or why the code gives none. */
export type ScrewRating = { shear: number; pullOut?: number; pullOver?: number } | { reason: string };

/** Over d²: about where the shanks of tested screws break, 5.2 kN for a No. 8. It only raises a warning. */
const SHANK_STRESS = 300e6;

function rate(code: ScrewCode, lap: Lap | undefined, headDiameter: number | undefined, sheet: Sheet): ScrewRating {
  const reason = lap && outsideScrewRange(code, lap);
  if (!lap || reason) return { reason: reason ?? "No code formula covers a screw in a board." };
  const shear = SHEAR_FORMULAS[code](lap, sheet);
  if (code === "AISI") return { shear, ...aisiTension(lap, headDiameter, sheet) };
  const [first, second] = lap.plies.map(({ thickness }) => Math.round(thickness * 1e6) / 1e3);
  return first >= 0.5 && first <= 1.5 && second >= 0.9 ? { shear, ...enTension(lap, headDiameter, sheet) } : { shear };
}

export function rateConnections(wall: Wall) {
  const { sheathing, straps, screws } = wall;
  const { diameter, shearStrength, headDiameter, tested } = screws;
  const kinds: { name: string; lap: Lap | undefined; tested?: number }[] = [];
  if (sheathing) kinds.push({ name: "Sheet to frame", lap: lapOf(wall, "sheet"), tested: tested.sheet });
  if (sheathing?.type === "corrugated-steel")
    kinds.push({ name: "Seam", lap: lapOf(wall, "seam"), tested: tested.seam });
  if (straps)
    kinds.push({ name: "Strap to frame", lap: { plies: [straps, weakerFraming(wall)], diameter, shearStrength } });
  kinds.push({ name: "Frame to frame", lap: lapOf(wall, "frame"), tested: tested.frame });

  const sheet = new Sheet();
  const connections = kinds.map(({ name, lap, tested: peak }) => ({
    name,
    tested: peak,
    AISI: rate("AISI", lap, headDiameter, sheet.section(name)),
    EN: rate("EN", lap, headDiameter, sheet.section(name)),
  }));
  const doubtful = connections.filter(
    ({ tested: peak, AISI }) => peak === undefined && "shear" in AISI && AISI.shear > SHANK_STRESS * diameter ** 2,
  );
  const warnings = warnAbout(
    shearStrength === undefined ? doubtful.map(({ name }) => name.toLowerCase()) : [],
    "screw-shank",
    (list) =>
      `In plies this thick (${list}) the screw itself may shear first, at half of the formula's strength: give screws.shearStrength.`,
  );
  return { connections, warnings, working: sheet.steps };
}
