/** The component method's prediction for a flush end plate of the SRConED database, with no partial factors. */
import { BOLT_SIZES, catalogueBolt } from "@fixity/model";
import type { BoltedPlate, Rolled, Steel } from "@fixity/model";
import { uncheckedHogging } from "./component/end-plate";

const UNFACTORED = { gammaM0: 1, gammaM1: 1, gammaM2: 1, gammaC: 1, gammaS: 1 };

/** `value` reads a column of the specimen's row, in mm and MPa. */
export function predictSpecimen(setup: "one-sided" | "two-sided" | "splice", value: (column: string) => number) {
  const length = (column: string) => value(column) / 1000;
  // No specimen is predicted to fail in a weld or by punching, so fu is put out of reach.
  const steel = (column: string): Steel => ({ name: column, E: 210e9, fy: 1e6 * value(column), fu: 1e15 });
  const member = (suffix: "b" | "c", r: number, fy: string): Rolled => {
    const [h, b, tw, tf] = ["h", "b", "tw", "tf"].map((name) => length(name + suffix));
    const A = 2 * b * tf + (h - 2 * tf) * tw + (4 - Math.PI) * r * r;
    return { name: suffix, h, b, tw, tf, r, A, Iy: (b * h ** 3 - (b - tw) * (h - 2 * tf) ** 3) / 12, steel: steel(fy) };
  };

  const beam = member("b", 0, "fy_beam");
  const column = setup === "splice" ? undefined : member("c", length("rc"), "fy_column");
  const [thickness, above, d] = [length("tp"), length("plate_past_tension_flange"), length("bolt_d")];
  const first = length("row1_from_plate_edge") - above;
  const [flange, web] = [length("weld_flange") / Math.SQRT2, length("weld_web") / Math.SQRT2];
  const nearest = BOLT_SIZES.map((size) => catalogueBolt(size, "8.8")).reduce((a, b) =>
    Math.abs(b.d - d) < Math.abs(a.d - d) ? b : a,
  );
  const parts: BoltedPlate = {
    plate: {
      thickness,
      width: length("bp"),
      above,
      below: Math.max(0, length("plate_past_compression_flange")),
      steel: steel("fy_plate"),
    },
    bolts: {
      ...nearest,
      d,
      As: value("bolt_As") / 1e6,
      fub: 1e6 * value("fub"),
      gauge: length("gauge"),
      length: thickness + (column?.tf ?? thickness) + d,
      tensionRows: Array.from({ length: value("tension_rows") }, (_, row) => first + row * length("pitch")),
      shearRows: [],
    },
    welds: { flange, compressionFlange: flange, web },
    method: 1,
  };
  const beta = setup === "one-sided" ? 1 : 0;
  const joint = column ? ({ type: "end-plate", beta, ...parts } as const) : ({ type: "splice", ...parts } as const);
  return uncheckedHogging(joint, { factors: UNFACTORED, beam, column, beta, axialForce: 0 }, beam);
}
