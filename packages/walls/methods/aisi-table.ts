import { Sheet } from "@fixity/joints";
import { formatList, formatNumber } from "@fixity/model";
import type { Sheathing, Wall, WallDesignBasis } from "@fixity/model";
import { factoredWall, isAtLeast, isAtMost, outsideRange, perimeterSpacing, requireWithin } from "../basis";
import { sayMm, solidSheathing, warnIf } from "../basis";
import type { DesignMethod } from "../basis";
import { fourTerms, responseAt } from "../deflection";
import { COLUMNS, MILS, TABLES } from "./aisi-rows";
import type { TableRow } from "./aisi-rows";

const POUNDS_PER_FOOT = 4.4482216152605 / 0.3048;
/** In mm: the least diameters that these screws are sold and measured at. */
export const [NO_8, NO_10] = [4.06, 4.72];
/** A row stands for sheathing and framing up to this much thicker than its own. */
const THICKER = 1.1;

function milOf({ stud, track }: Wall): number {
  const thickness = Math.min(stud.thickness, track.thickness);
  requireWithin("The framing's thickness", thickness, [MILS[0][1], Infinity], "mm");
  if (thickness * 1e3 > THICKER * MILS[MILS.length - 1][1]) return Infinity;
  return Math.max(...MILS.filter(([, least]) => isAtLeast(thickness * 1e3, least)).map(([mil]) => mil));
}

/** Each step keeps the rows that fit one more thing about the wall, so that a refusal names what did not fit. */
function chooseCell(wall: Wall, sheathing: Sheathing, all: TableRow[]) {
  const thicknesses = all.map(({ thickness }) => thickness);
  const range = [Math.min(...thicknesses), Number((THICKER * Math.max(...thicknesses)).toPrecision(3))];
  requireWithin("The sheathing's thickness", sheathing.thickness, range, "mm");
  const thickness = Math.max(...thicknesses.filter((least) => isAtLeast(sheathing.thickness * 1e3, least)));
  const column = COLUMNS.findLastIndex((spacing) => isAtMost(perimeterSpacing(wall) * 1e3, spacing));
  const mil = milOf(wall);
  const slenderness = wall.height / wall.width;
  const has = {
    "No. 10 screws": wall.screws.diameter * 1e3 >= NO_10,
    blocking: wall.blocking !== undefined,
    "strands across the studs": sheathing.orientation === "horizontal",
  };

  let rows = all.filter((row) => row.thickness === thickness);
  const keep = (fits: (row: TableRow) => boolean, problem: () => string) => {
    if (!rows.some(fits)) throw outsideRange(`For ${thickness} mm sheathing the table ${problem()}.`);
    rows = rows.filter(fits);
  };
  const framing = mil === Infinity ? "framing thicker than 68 mil" : `${mil} mil framing`;
  keep(
    ({ framing: [least, most] }) => mil >= least && mil <= most,
    () => `has no row for ${framing}`,
  );
  keep(
    ({ strengths }) => strengths[column] > 0,
    () => `does not permit screws at ${COLUMNS[column]} mm on ${framing}`,
  );
  keep(
    ({ needs }) => needs.every((need) => has[need]),
    () => `needs ${formatList(rows[0].needs)} on ${framing}`,
  );
  keep(
    ({ mostSlender }) => isAtMost(slenderness, mostSlender),
    () => `stops at h/w = 2 with these screws and this framing, and the wall has ${formatNumber(slenderness, 3)}`,
  );
  const [row] = rows.toSorted((a, b) => b.strengths[column] - a.strengths[column]);
  return { row, column };
}

function standardOf({ edition, action }: WallDesignBasis, { type }: Sheathing): string {
  if (edition === "S213") return "AISI S213-07";
  if (action === "wind") return "AISI S240";
  return type === "flat-steel" ? "AISI S400" : "AISI S213-07";
}

export const aisiTable: DesignMethod = (wall, basis) => {
  const sheathing = solidSheathing(wall, ["flat-steel", "osb", "plywood"], "flat steel sheet, OSB and plywood");
  const spacing = perimeterSpacing(wall);
  requireWithin("h/w", wall.height / wall.width, [0, 4]);
  requireWithin("The spacing of edge screws", spacing, [50.8, 152.4], "mm");
  requireWithin("The spacing of field screws", wall.screws.fieldSpacing, [0, 305], "mm");
  requireWithin("The stud spacing", Math.min(wall.studSpacing, wall.width), [0, 610], "mm");
  requireWithin("The screws' diameter", wall.screws.diameter, [NO_8, Infinity], "mm");
  const { row, column } = chooseCell(wall, sheathing, TABLES[basis.edition][basis.action][sheathing.type]);

  const standard = standardOf(basis, sheathing);
  const sheet = new Sheet([], "", standard).given("length", { h: wall.height, w: wall.width });
  const cell = `${row.thickness} mm sheathing, ${row.framing[0]} mil framing, screws at ${COLUMNS[column]} mm`;
  const table = sheet.section(`Tabulated strength, ${basis.action}`).given("ratio", { faces: sheathing.faces });
  const source = `${row.strengths[column]} lb/ft, for ${[cell, ...row.needs].join(", ")}`;
  table.state("perLength", "v_n", row.strengths[column] * POUNDS_PER_FOOT, source);
  table.find("ratio", "k_ar = min(1, 2 * w / h)");
  const strength = table.find("force", "V_n = v_n * w * k_ar * faces");

  const steels = [wall.stud, wall.track, ...("steel" in sheathing ? [sheathing] : [])].map(({ steel }) => steel.fy);
  const isWeakSteel =
    !isAtLeast(Math.min(...steels), 227.5e6) ||
    (row.framing[0] >= 54 && !isAtLeast(Math.min(steels[0], steels[1]), 345e6));
  return {
    strength,
    designStrength: factoredWall(sheet.given("force", { V_n: strength }), basis),
    ...responseAt(strength, fourTerms(wall, sheathing, basis, sheet)),
    governs: `the row for ${cell}`,
    warnings: [
      ...warnIf(
        !isAtMost(sheathing.thickness * 1e3, row.thickness) || !isAtLeast(spacing * 1e3, COLUMNS[column]),
        "between-rows",
        `The table has no ${sayMm(sheathing.thickness)} sheathing with screws at ${sayMm(spacing)}, so it is read at ${row.thickness} mm and ${COLUMNS[column]} mm, with no interpolation.`,
      ),
      ...warnIf(
        isWeakSteel,
        "weak-steel",
        "The tables assume steel of grade 230 or more, and 345 for framing of 54 mil and up. This wall's is weaker.",
      ),
      ...warnIf(
        standard === "AISI S400",
        "unverified",
        "The S400 values for steel sheet have not been checked against the standard.",
      ),
    ],
    working: sheet.steps,
  };
};
