import type { BoltedPlate, Rolled } from "@fixity/model";
import type { Mark } from "./design";
import { legOf, mm } from "./rules";
import type { Rules } from "./rules";

export const allRows = ({ bolts }: BoltedPlate) => [...bolts.tensionRows, ...bolts.shearRows].sort((a, b) => a - b);
export const rowPath = ({ bolts }: BoltedPlate, row: number) =>
  bolts.tensionRows.includes(row) ? "bolts.tensionRows" : "bolts.shearRows";

export function checkEndPlate(rules: Rules, joint: BoltedPlate, beam: Rolled): void {
  const { plate, bolts, welds } = joint;
  const rows = allRows(joint);
  const all: Mark = { part: "bolts", rows };
  rules.welds(welds);
  rules.atLeast("plate-width", "The plate's width", plate.width, beam.b, "the beam's flange", "plate.width", {
    part: "plate",
  });
  rules.edge("The edge distance at the plate's side", (plate.width - bolts.gauge) / 2, bolts, "bolts.gauge", all);
  rules.pitch("The gauge", bolts.gauge, bolts, "bolts.gauge", all, 2.4);
  rules.clearance(
    "The distance from the bolts to the beam's web",
    (bolts.gauge - beam.tw) / 2,
    legOf(welds.web),
    bolts,
    "bolts.gauge",
    all,
  );

  rows.forEach((row, index) => {
    const [path, name] = [rowPath(joint, row), `the row at ${mm(row)}`];
    const mark: Mark = { part: "bolts", rows: [row] };
    rules.edge(
      `The edge distance from ${name} to the plate's end`,
      Math.min(plate.above + row, beam.h + plate.below - row),
      bolts,
      path,
      mark,
    );
    if (index > 0) rules.pitch(`The pitch above ${name}`, row - rows[index - 1], bolts, path, mark);
    const isUpper = row < beam.h / 2;
    const toFlange = Math.abs(row - (isUpper ? beam.tf / 2 : beam.h - beam.tf / 2)) - beam.tf / 2;
    const corner = legOf(isUpper ? welds.flange : welds.compressionFlange);
    if (toFlange < 0)
      rules.breaks(
        "in-flange",
        `The row at ${mm(row)} lies in the beam's flange, and must be ${mm(corner + bolts.d0 / 2)} clear of it.`,
        path,
        mark,
      );
    else rules.clearance(`The distance from ${name} to the beam's flange`, toFlange, corner, bolts, path, mark);
    if (row > beam.h && bolts.tensionRows.includes(row))
      rules.breaks(
        "tension-row",
        `The row at ${mm(row)} lies below the centre of compression: make it a shear row. Sagging will use it.`,
        path,
        mark,
      );
  });
  for (const outer of [rows.filter((row) => row < 0), rows.filter((row) => row > beam.h)])
    if (outer.length > 1)
      rules.breaks(
        "extension-rows",
        "An extension may hold one row only (EN 1993-1-8 table 6.6).",
        rowPath(joint, outer[0]),
        { part: "bolts", rows: outer },
      );
}
