/** Chen's simplified strength model: a rigid panel on a rigid pinned frame, with linear screws. */
import { Sheet } from "@fixity/joints";
import type { SlipCurve } from "@fixity/model";
import { BORROWED_FACTOR, factoredWall, notApplicable, warnIf } from "../basis";
import type { DesignMethod } from "../basis";
import { panelsOf, sumOf } from "./panels";

export interface ScrewGroup {
  xMax: number;
  yMax: number;
  sumX2: number;
  sumY2: number;
}

/** `sheet` knows the height `h` and one screw's strength `S_conn`. A corner screw governs. */
export function chenPanel({ xMax, yMax, sumX2, sumY2 }: ScrewGroup, sheet: Sheet): number {
  sheet.given("length", { x_max: xMax, y_max: yMax });
  sheet.state("area", "Sxx", sumX2, "Σx² over all of the panel's screws");
  sheet.state("area", "Syy", sumY2, "Σy² over all of the panel's screws");
  return sheet.find("force", "V_u = S_conn / (h * sqrt((x_max / Sxx)^2 + (y_max / Syy)^2))");
}

/** At 40 % of the peak. */
function secantOf(curve: SlipCurve, peak: number): number {
  const index = curve.findIndex(([, force]) => force >= 0.4 * peak);
  const [[slip0, force0], [slip1, force1]] = [curve[index - 1] ?? [0, 0], curve[index]];
  return (0.4 * peak) / (slip0 + ((slip1 - slip0) * (0.4 * peak - force0)) / (force1 - force0));
}

export const chen: DesignMethod = (wall, basis) => {
  const { board, panels } = panelsOf(wall);
  const { tested, curves } = wall.screws;
  if (tested.sheet === undefined)
    throw notApplicable("It needs one screw's tested strength in this board: give screws.strength.");

  const sheet = new Sheet([], "", "Chen").given("length", { h: wall.height }).given("force", { S_conn: tested.sheet });
  const k = curves.sheet && secantOf(curves.sheet, tested.sheet);
  const found = panels.map(({ screws }, index) => {
    const part = sheet.section(`Panel ${index + 1}`);
    const [xMax, yMax] = [0, 1].map((axis) => Math.max(...screws.map((point) => Math.abs(point[axis]))));
    const [sumX2, sumY2] = [0, 1].map((axis) => sumOf(screws, (point) => point[axis] ** 2));
    return {
      strength: chenPanel({ xMax, yMax, sumX2, sumY2 }, part),
      stiffness: k ? part.given("perLength", { k }).find("perLength", "K = k / (h^2 * (1 / Sxx + 1 / Syy))") : 0,
    };
  });
  const total = sheet.section("Strength").given("ratio", { faces: board.faces, rho: basis.chenFactor });
  total.state(
    "force",
    "V_u",
    sumOf(found, ({ strength }) => strength),
    "the sum over the panels",
  );
  const strength = total.find("force", "V_n = rho * faces * V_u");
  return {
    strength,
    designStrength: factoredWall(total, basis),
    stiffness: k && board.faces * sumOf(found, ({ stiffness }) => stiffness),
    governs: "a corner screw",
    warnings: [
      BORROWED_FACTOR,
      ...warnIf(k !== undefined, "screw-slip-only", "Chen's stiffness counts the slip of the screws alone."),
    ],
    working: sheet.steps,
  };
};
