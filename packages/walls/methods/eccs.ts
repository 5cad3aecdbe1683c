/** The ECCS stressed-skin method for profiled sheet. `b` runs along the ribs, and `a` across them. */
import { Sheet } from "@fixity/joints";
import type { CorrugatedSheathing, Wall } from "@fixity/model";
import { factoredScrews, requireWithin, solidSheathing, warnIf } from "../basis";
import type { DesignMethod } from "../basis";
import { layOut } from "../layout";
import { isUpright } from "../layout/framing";
import { intervals } from "../layout/screws";
import { designScrew } from "./screw";

/** Σ(j/over)^power, for j = n − 1, n − 3, … */
function pairSum(screws: number, over: number, power: number): number {
  let sum = 0;
  for (let j = screws - 1; j > 0; j -= 2) sum += (j / over) ** power;
  return sum;
}

export const betaFactors = (screws: number, seams: "crest" | "trough") => ({
  beta1: pairSum(screws, seams === "crest" ? screws : screws - 1, 3),
  beta2: pairSum(screws, screws - 1, 2),
  beta3: seams === "crest" ? (screws - 1) / screws : 1,
});

function sidesOf({ width, height }: Wall, { orientation }: CorrugatedSheathing) {
  return orientation === "horizontal" ? { a: height, b: width } : { a: width, b: height };
}

/** Finds `c11` and `c12`, the flexibilities of the sheet itself, and `G_eff`. */
function sheetFlexibility(wall: Wall, sheathing: CorrugatedSheathing, sheet: Sheet): void {
  const { pitch, height, K, alpha1, alpha2, alpha3, alpha4 } = sheathing.profile;
  sheet
    .given("length", { ...sidesOf(wall, sheathing), d: pitch, h_p: height, t: sheathing.thickness })
    .given("stress", { E: sheathing.steel.E })
    .given("ratio", { K, alpha1, alpha2, alpha3, alpha4, nu: 0.3 });
  sheet.find("flexibility", "c11 = a * d^2.5 * alpha1 * alpha4 * K / (E * t^2.5 * b^2)");
  sheet.find("flexibility", "c12 = 2 * a * alpha2 * (1 + nu) * (1 + 2 * h_p / d) / (E * t * b)");
  sheet.find("stress", "G_eff = a / (b * t * (c11 + c12))");
}

function countsOf(wall: Wall, sheathing: CorrugatedSheathing) {
  const { edgeSpacing, trackSpacing, fieldSpacing, seamSpacing } = wall.screws;
  const { a, b } = sidesOf(wall, sheathing);
  const { members, sheets } = layOut(wall);
  const isLevel = sheathing.orientation === "horizontal";
  const [p, alongEdge] = isLevel ? [edgeSpacing, trackSpacing] : [trackSpacing, edgeSpacing];
  const n_p = isLevel ? members.filter(isUpright).length : 2;
  const counts = {
    n_sh: new Set(sheets.map(({ left, bottom }) => (isLevel ? bottom : left))).size,
    n_s: intervals(b, seamSpacing),
    n_p,
    n_f: intervals(Math.min(sheathing.sheetWidth, a), n_p > 2 ? Math.max(p, fieldSpacing) : p) + 1,
    n_sc: intervals(b, alongEdge) + 1,
    n_e: intervals(a, p) + 1,
  };
  return { p, counts };
}

export const eccs: DesignMethod = (wall, basis) => {
  const sheathing = solidSheathing(wall, ["corrugated-steel"], "corrugated steel sheet");
  requireWithin("The sheet's yield strength", sheathing.steel.fy, [0, 345], "MPa");
  requireWithin("The sheet's tensile strength", sheathing.steel.fu, [0, 480], "MPa");
  const { p, counts } = countsOf(wall, sheathing);
  const { flexibility } = wall.screws;
  const isLevel = sheathing.orientation === "horizontal";

  const sheet = new Sheet([], "", "ECCS 88");
  const panel = sheet
    .section("Panel")
    .given("ratio", { ...counts, faces: sheathing.faces })
    .given("length", { p })
    .given("flexibility", { s_p: flexibility.sheet, s_sc: flexibility.sheet, s_s: flexibility.seam });
  for (const [symbol, value] of Object.entries(betaFactors(counts.n_f, sheathing.profile.seams)))
    panel.state("ratio", symbol, value, `for ${counts.n_f} screws to a sheet's width`);
  sheetFlexibility(wall, sheathing, panel);
  panel.find("flexibility", "c21 = 2 * a * s_p * p * alpha3 / b^2");
  panel.find("flexibility", "c22 = 2 * s_s * s_p * (n_sh - 1) / (2 * n_s * s_p + beta1 * n_p * s_s)");
  panel.find("flexibility", "c23 = 2 * s_sc / n_sc");
  panel.find("flexibility", "c = c11 + c12 + c21 + c22 + c23");
  panel.find("area", "A_eq = (a^2 + b^2)^1.5 / (2 * c * b^2 * E)");
  const stiffness = panel.find("perLength", isLevel ? "K_w = faces / c" : "K_w = faces / (c * (b / a)^2)");

  const F_p = designScrew(wall, "sheet", basis, sheet.section("Screw in the frame"));
  const F_s = counts.n_sh > 1 ? designScrew(wall, "seam", basis, sheet.section("Screw in a seam")) : 0;
  const total = panel.section("Strength along the ribs").given("force", { F_p, F_s });
  const modes: [string, number][] = [
    ["the screws along the ribs' edge members", total.find("force", "V_edge = n_sc * F_p")],
    ["the screws at the sheets' ends", total.find("force", "V_ends = n_e * F_p * b / a", "Equilibrium")],
  ];
  if (F_s) modes.push(["a seam", total.find("force", "V_seam = n_s * F_s + beta1 / beta3 * n_p * F_p")]);
  total.find("force", F_s ? "V_r = min(V_edge, V_ends, V_seam)" : "V_r = min(V_edge, V_ends)");
  total.find("force", "N_bar = V_r * sqrt(a^2 + b^2) / b");
  const strength = total.find("force", isLevel ? "V_n = faces * V_r" : "V_n = faces * V_r * a / b");
  const { alpha1, alpha2, alpha3, alpha4 } = sheathing.profile;
  return {
    strength,
    stiffness,
    designStrength: factoredScrews(total, basis, ["V_d", "V_n"]),
    governs: modes.toSorted((first, second) => first[1] - second[1])[0][0],
    warnings: [
      {
        code: "not-checked",
        message:
          "The ECCS strength is that of the screws: check the sheet's shear buckling and the collapse of its ends. The stiffness leaves out chords and hold-downs.",
      },
      ...warnIf(
        counts.n_p > 2 && [alpha1, alpha2, alpha3, alpha4].every((alpha) => alpha === 1),
        "alpha-factors",
        `The α factors are 1, as for a sheet on two supports. This one has ${counts.n_p}: give them from the ECCS tables.`,
      ),
    ],
    working: sheet.steps,
  };
};
