/** A slab's bars as a tension row, after EN 1994-1-1 annex A. */
import type { Slab, Warning } from "@fixity/model";
import type { Sheet } from "../working/sheet";
import type { Limit } from "./side";

/** The bars are the first row. */
export function slabRow(parent: Sheet, { area, fsk, height, studs }: Slab) {
  const give = (sheet: Sheet) =>
    sheet
      .given("area", { Asl: area })
      .given("stress", { fsk })
      .given("length", { hsl: height, lhog: studs.length })
      .given("ratio", { N: studs.count })
      .given("perLength", { ksc: studs.stiffness });
  const resistance = give(parent.section("Slab bars", "EN 1994-1-1 8.4.2.1")).find("force", "Fs_Rd = Asl*fsk/gammaS");
  const limit: Limit = { name: "slab bars", mark: { part: "slab" }, resistance, first: 0, last: 0 };

  const spring = (row: Sheet) => {
    const [bars, slip] = ["EN 1994-1-1 table A.1", "EN 1994-1-1 A.3"];
    give(row).find("ratio", "kB = beta*(4.3*beta^2 - 8.9*beta + 7.2)", bars);
    row.find("length", "ks = Asl/(hc*((1 + beta)/2 + kB))", bars);
    row.find("length", "ds = hsl + hb/2", slip);
    row.find("length", "hs = hsl + hb - tfb/2", slip);
    row.find("ratio", "xi = Ib/(ds^2*Asl)", slip);
    row.find("ratio", "nu = sqrt((1 + xi)*N*ksc*lhog*ds^2/(E*Ib))", slip);
    // The slip cannot be less than none, though the formula says so for a shallow, heavily reinforced beam.
    row.find("length", "kslip = ks/(1 + E*ks*max(0, nu - (nu - 1)*hs/((1 + xi)*ds))/(N*ksc))", slip);
    return ["kslip"];
  };
  return { limit, spring };
}

export const slabWarnings = (beta: number): Warning[] =>
  beta > 1
    ? [{ code: "slab-beta", message: "The stiffness of slab bars is given for β up to 1, and is extrapolated here." }]
    : [];
