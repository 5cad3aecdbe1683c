import type { Sheet } from "@fixity/joints";
import type { Connection, Wall, WallDesignBasis } from "@fixity/model";
import { notApplicable, outsideRange } from "../basis";
import { lapOf, outsideScrewRange, SHEAR_FORMULAS } from "../screws";
import type { Lap } from "../screws";

/** By the chosen code, within its range. */
export function codeScrew(lap: Lap, { screwCode }: WallDesignBasis, sheet: Sheet): number {
  const problem = outsideScrewRange(screwCode, lap);
  if (problem) throw outsideRange(problem);
  return SHEAR_FORMULAS[screwCode](lap, sheet);
}

/** As tested, or else by the chosen code. */
export function designScrew(wall: Wall, connection: Connection, basis: WallDesignBasis, sheet: Sheet): number {
  const tested = wall.screws.tested[connection];
  if (tested !== undefined) return sheet.state("force", "P", tested, "as tested", "Test");
  const lap = lapOf(wall, connection);
  if (!lap) throw notApplicable("No code formula covers a screw in a board: give screws.strength.");
  return codeScrew(lap, basis, sheet);
}
