import type { Rolled, Steel } from "@fixity/model";
import type { Sheet } from "../working/sheet";
import { EN, weakest } from "./basis";
import type { Component } from "./design";
import { ALONG_WELD, bearing, weldSection } from "./fasteners";
import type { Ply } from "./fasteners";

export const shearOf = (components: Component[]) => ({ resistance: weakest(components).resistance, components });

export function webWeldShear(parent: Sheet, beam: Rolled, other: Steel, throat: number): Component {
  const sheet = weldSection(parent, "Web weld in shear", beam.steel, other).given("length", { a: throat });
  const resistance = sheet.find("force", `Vw_Rd = 2*(hb - 2*tfb - 2*rb)*${ALONG_WELD}`);
  return { name: "web weld", mark: { part: "web-weld" }, resistance };
}

/** Of pairs of bolts at `rows`, of which `pulled` rows are fully used in tension and keep 0.4/1.4 of their shear. */
export function boltedShear(
  parent: Sheet,
  rows: number[],
  pulled: number,
  plies: Record<string, Ply>,
  others: Component[] = [],
) {
  const sheet = parent.section("Shear", `${EN} 6.2.2`);
  const Fb_Rd = Math.min(
    ...Object.entries(plies).map(([name, { thickness, steel, e1, p1, e2, p2 }]) =>
      bearing(sheet, `bearing on ${name}`, { thickness, steel, e1, p1, e2, p2 }),
    ),
  );
  sheet.given("force", { Fb_Rd }).given("ratio", { nv: 2 * (rows.length - pulled), nt: 2 * pulled });
  const resistance = sheet.find("force", "V_Rd = nv*min(Fv_Rd, Fb_Rd) + nt*min(0.4/1.4*Fv_Rd, Fb_Rd)");
  return shearOf([{ name: "bolts in shear and bearing", mark: { part: "bolts", rows }, resistance }, ...others]);
}
