/** A chord's nominal strength in compression, by the direct strength method. The sheathing is not counted as bracing it. */
import type { Sheet } from "@fixity/joints";
import type { Wall } from "@fixity/model";
import { warnIf } from "../basis";
import { channelSection, chordSection } from "../sections";
import { averageYield } from "../steel";

/** The studs' yield strength, raised by cold work if the wall asks for that. */
export function raisedYield({ stud, coldWork }: Wall, sheet: Sheet): number {
  if (!coldWork) return stud.steel.fy;
  return averageYield({ ...stud, area: channelSection(stud).A, bends: stud.lip > 0 ? 4 : 2 }, coldWork, sheet);
}

/** Raised only where the buckling loads show the section to be fully effective at the raised stress. */
function yieldInCompression(wall: Wall, area: number, sheet: Sheet): number {
  const { localBuckling = 0, distortionalBuckling = 0 } = wall.chords;
  const squash = area * raisedYield(wall, sheet.scratch());
  const isFullyEffective = squash <= 0.776 ** 2 * localBuckling && squash <= 0.561 ** 2 * distortionalBuckling;
  return isFullyEffective ? raisedYield(wall, sheet) : wall.stud.steel.fy;
}

/** Finds `F_cre`, and says whether the screws that join two studs are close enough. */
function elasticBuckling(wall: Wall, sheet: Sheet): boolean {
  const { chords, stud } = wall;
  const one = channelSection(stud);
  sheet.find("stress", "sigma_ex = pi^2 * E * Ix / (A_g * h^2)");
  const slenderness = sheet.find("ratio", "lambda_y = KL / sqrt(Iy / A_g)");
  const r_i = Math.sqrt(one.Iy / one.A);
  sheet.given("length", { a: chords.screwSpacing, r_i });
  sheet.find(
    "stress",
    chords.studs === 1 ? "sigma_ey = pi^2 * E / lambda_y^2" : "sigma_ey = pi^2 * E / (lambda_y^2 + (a / r_i)^2)",
  );
  if (chords.arrangement === "boxed") sheet.find("stress", "F_cre = min(sigma_ex, sigma_ey)");
  else {
    sheet.find("length", "r0 = sqrt((Ix + Iy) / A_g + x0^2)");
    sheet.find("stress", "sigma_t = (E / 2.6 * J + pi^2 * E * C_w / KL^2) / (A_g * r0^2)");
    if (chords.studs === 1) {
      sheet.find("ratio", "beta = 1 - (x0 / r0)^2");
      sheet.find(
        "stress",
        "sigma_ft = (sigma_ex + sigma_t - sqrt((sigma_ex + sigma_t)^2 - 4 * beta * sigma_ex * sigma_t)) / (2 * beta)",
      );
    }
    sheet.find(
      "stress",
      chords.studs === 1 ? "F_cre = min(sigma_ey, sigma_ft)" : "F_cre = min(sigma_ex, sigma_ey, sigma_t)",
    );
  }
  return chords.studs === 1 || chords.screwSpacing / r_i <= 0.5 * slenderness;
}

export function chordCompression(wall: Wall, parent: Sheet) {
  const { A, Ix, Iy, J, Cw, x0 } = chordSection(wall);
  const { bucklingLength, localBuckling, distortionalBuckling } = wall.chords;
  const sheet = parent.section("Compression", "AISI S100 E2");
  sheet
    .given("length", { h: wall.height, KL: bucklingLength ?? wall.height / ((wall.blocking?.rows ?? 0) + 1), x0 })
    .given("area", { A_g: A })
    .given("inertia", { Ix, Iy, J })
    .given("warping", { C_w: Cw })
    .given("stress", { E: wall.stud.steel.E, Fy: yieldInCompression(wall, A, sheet) });
  const actsAsOne = elasticBuckling(wall, sheet);
  const lambda = sheet.find("ratio", "lambda_c = sqrt(Fy / F_cre)");
  sheet.find("stress", lambda <= 1.5 ? "F_n = 0.658^(lambda_c^2) * Fy" : "F_n = 0.877 * Fy / lambda_c^2");
  const modes = { P_ne: sheet.find("force", "P_ne = A_g * F_n") } as Record<string, number>;
  if (localBuckling !== undefined) {
    const isStocky =
      sheet.given("force", { P_crl: localBuckling }).find("ratio", "lambda_l = sqrt(P_ne / P_crl)") <= 0.776;
    const formula = isStocky ? "P_ne" : "(1 - 0.15 * (P_crl / P_ne)^0.4) * (P_crl / P_ne)^0.4 * P_ne";
    modes.P_nl = sheet.find("force", `P_nl = ${formula}`, "AISI S100 E3.2");
  }
  if (distortionalBuckling !== undefined) {
    sheet.given("force", { P_crd: distortionalBuckling }).find("force", "P_y = A_g * Fy");
    const isStocky = sheet.find("ratio", "lambda_d = sqrt(P_y / P_crd)") <= 0.561;
    const formula = isStocky ? "P_y" : "(1 - 0.25 * (P_crd / P_y)^0.6) * (P_crd / P_y)^0.6 * P_y";
    modes.P_nd = sheet.find("force", `P_nd = ${formula}`, "AISI S100 E4");
  }
  return {
    strength: sheet.find("force", `P_n = min(${Object.keys(modes).join(", ")})`),
    warnings: warnIf(
      !actsAsOne,
      "chord-screws",
      "The screws that join a chord's two studs are too far apart for them to act as one (a/ri > 0.5·KL/r).",
    ),
  };
}
