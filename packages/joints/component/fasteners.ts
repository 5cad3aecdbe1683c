/** Bolts in bearing, and fillet welds. */
import type { Steel } from "@fixity/model";
import type { Sheet } from "../working/sheet";
import { EN } from "./basis";

/** Index 1 is along the force and 2 across it; a distance that is left out is unlimited. */
export interface Ply {
  thickness: number;
  steel: Steel;
  e1?: number;
  p1?: number;
  e2?: number;
  p2?: number;
}

/** Of the worst placed bolt. */
export function bearing(parent: Sheet, title: string, { thickness, steel, ...distances }: Ply): number {
  const sheet = parent
    .section(title, `${EN} table 3.4`)
    .given("length", { t: thickness })
    .given("stress", { fu: steel.fu });
  const terms = (formulas: Partial<Record<keyof typeof distances, string>>) =>
    Object.entries(formulas).flatMap(([symbol, term]) => {
      const distance = distances[symbol as keyof typeof distances];
      if (distance === undefined) return [];
      sheet.given("length", { [symbol]: distance });
      return term;
    });
  sheet.find(
    "ratio",
    `alphab = min(${[...terms({ e1: "e1/(3*d0)", p1: "p1/(3*d0) - 0.25" }), "fub/fu", 1].join(", ")})`,
  );
  sheet.find("ratio", `k1 = min(${[...terms({ e2: "2.8*e2/d0 - 1.7", p2: "1.4*p2/d0 - 1.7" }), 2.5].join(", ")})`);
  return sheet.find("force", "Fb_Rd = k1*alphab*fu*d*t/gammaM2");
}

export const leastPitch = (rows: readonly number[]) =>
  rows.length < 2 ? undefined : Math.min(...rows.slice(1).map((row, index) => row - rows[index]));

/** Gives `fu` and `betaw` of the weaker of the joined steels (table 4.1, by the yield strength). */
export function weldSection(parent: Sheet, title: string, ...steels: Steel[]): Sheet {
  const { fy, fu } = steels.reduce((a, b) => (b.fu < a.fu || (b.fu === a.fu && b.fy > a.fy) ? b : a));
  const betaw = fy <= 235.5e6 ? 0.8 : fy <= 275.5e6 ? 0.85 : fy <= 355.5e6 ? 0.9 : 1;
  return parent
    .section(title, `${EN} 4.5.3`)
    .given("stress", { fu })
    .given("ratio", { betaw, gammaM2: parent.read("ratio", "gammaWeld") });
}

/** Per unit length of one fillet of throat `a`. */
export const ACROSS_WELD = "a*fu/(sqrt(2)*betaw*gammaM2)";
export const ALONG_WELD = "a*fu/(sqrt(3)*betaw*gammaM2)";

/** The throat that makes two fillets as strong as a plate of `thickness` and `steel` that is pulled across them. */
export function fullStrengthThroat(sheet: Sheet, thickness: number, steel: Steel): number {
  return sheet
    .given("length", { t: thickness })
    .given("stress", { fy: steel.fy })
    .find("length", "a_full = t*fy*betaw*gammaM2/(sqrt(2)*fu*gammaM0)");
}

/** `Ant` and `Anv` are net areas; `c` is 1 for a concentric load and 0.5 for an eccentric one. */
export function blockTearing(sheet: Sheet, Ant: number, Anv: number, { fy, fu }: Steel, c: 1 | 0.5): number {
  return sheet
    .given("area", { Ant, Anv })
    .given("stress", { fy, fu })
    .given("ratio", { c })
    .find("force", "Veff_Rd = c*fu*Ant/gammaM2 + fy*Anv/(sqrt(3)*gammaM0)", `${EN} 3.10.2`);
}
