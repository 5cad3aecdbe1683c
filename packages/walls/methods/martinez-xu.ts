/** Martinez and Xu: each board's screws act as an eccentrically loaded group. */
import { Sheet } from "@fixity/joints";
import type { BoardSheathing, Wall } from "@fixity/model";
import { BORROWED_FACTOR, factoredWall, isAtMost, outsideRange, perimeterSpacing } from "../basis";
import { requireWithin, warnIf } from "../basis";
import type { DesignMethod } from "../basis";
import { chordCompression } from "../checks/compression";
import { weakerFraming } from "../screws";
import { channelSection, chordSection } from "../sections";
import { boardConstants, panelsOf, sumOf } from "./panels";

export interface EccentricGroup {
  width: number;
  count: number;
  /** Σ(x² + y²) about the group's centre. */
  polar: number;
  /** The sum of the screws' distances from a point that lies `drop` below the centre. */
  distances: (drop: number) => number;
}

/** The wall's strength and the secant stiffness there. `studInertia` is the sum over all studs. */
export function eccentricGroups(
  wall: Wall,
  board: BoardSheathing,
  groups: EccentricGroup[],
  studInertia: number,
  sheet: Sheet,
) {
  const { E, G, bearing } = boardConstants(board);
  const { diameter, shearStrength } = wall.screws;
  const framing = weakerFraming(wall);
  sheet
    .given("length", { h: wall.height, s: perimeterSpacing(wall), d: diameter })
    .given("length", { t_s: board.thickness, t_f: framing.thickness })
    .given("stress", { E_s: E, G_s: G, F_b: bearing, Fu_f: framing.steel.fu, E: wall.stud.steel.E })
    .given("ratio", { faces: board.faces });
  const screw = sheet.section("Screw").given("force", { P_ss: shearStrength ?? 0 });
  screw.find("force", "B_s = 3 * t_s * d * F_b");
  screw.find("force", "B_f = 3 * t_f * d * Fu_f");
  sheet.given("force", {
    V_r: screw.find("force", shearStrength ? "V_r = min(B_s, B_f, P_ss)" : "V_r = min(B_s, B_f)"),
  });

  const panels = groups.map(({ width, count, polar, distances }, index) => {
    const part = sheet.section(`Panel ${index + 1}`).given("length", { w: width });
    part.state("ratio", "n_c", count, "the panel's screws");
    part.state("area", "J", polar, "Σ(x² + y²)");
    const drop = part.find("length", "delta_y = J / (n_c * h / 2)");
    part.find("length", "e_y = h / 2 + delta_y");
    part.state("length", "M", 0.93 * distances(drop), "0.93 · Σ√(x² + (y + δy)²)");
    part.find("ratio", "C_u = M / e_y");
    part.find("ratio", "eta = sqrt(8 - h / w) - 1.45");
    const strength = part.find("force", "P_s = C_u * V_r * eta");
    part.find("ratio", "alpha_V = (C_u / (3.3 * n_c))^1.8 * (152.4 / s)");
    part.find("ratio", "alpha_B = (6 / C_u)^2 * (152.4 / s)^(1.3 * n_c / C_u)");
    const stiffness = part.find(
      "perLength",
      "K_S = alpha_V * G_s * t_s * w / (1.2 * h) + alpha_B * 3 * E_s * (t_s * w^3 / 12) / h^3",
    );
    return { strength, stiffness };
  });

  const total = sheet.section("Wall").given("inertia", { I_studs: studInertia });
  const both = (key: "strength" | "stiffness") => board.faces * sumOf(panels, (panel) => panel[key]);
  total.state("force", "P_s", both("strength"), "the sum over panels and faces");
  total.state("perLength", "K_S", both("stiffness"), "the sum over panels and faces");
  total.find("perLength", "K_F = 3 * E * I_studs / h^3");
  total.find("force", "P_u = (1 + K_F / K_S) * P_s");
  return total;
}

export const martinezXu: DesignMethod = (wall, basis) => {
  const { board, panels, layout } = panelsOf(wall);
  requireWithin("h/w", wall.height / wall.width, [0, 4]);
  requireWithin("The spacing of edge screws", perimeterSpacing(wall), [50, 152.4], "mm");
  const counted = panels.filter(({ width }) => isAtMost(wall.height / width, 4));
  if (counted.length === 0) throw outsideRange("Every board is more than 4 times as high as it is wide.");

  const groups = counted.map(({ width, screws }) => ({
    width,
    count: screws.length,
    polar: sumOf(screws, ([x, y]) => x * x + y * y),
    distances: (drop: number) => sumOf(screws, ([x, y]) => Math.hypot(x, y + drop)),
  }));
  const studs = layout.members.filter(({ role }) => role === "stud").length;
  const sheet = new Sheet([], "", "Martinez and Xu");
  const inertia = 2 * chordSection(wall).Iy + studs * channelSection(wall.stud).Iy;
  const total = eccentricGroups(wall, board, groups, inertia, sheet);
  const chord = chordCompression(wall, sheet.section("Chord"));
  total.given("force", { P_n: chord.strength }).given("length", { w: wall.width });
  const strength = total.find("force", "V_n = min(P_u, P_n * w / h)");
  const displacement = total.find("length", "Delta_u = V_n / (K_F + K_S)");
  return {
    strength,
    displacement,
    stiffness: total.find("perLength", "K_e = 0.4 * V_n / (Delta_u / 9.25)", "Four-point backbone"),
    designStrength: factoredWall(sheet.given("force", { V_n: strength }), basis),
    governs: strength < total.read("force", "P_u") ? "buckling of the chord" : "the screws in the boards",
    warnings: [
      BORROWED_FACTOR,
      ...warnIf(counted.length < panels.length, "narrow-board", "Boards with h/w above 4 count for nothing."),
      ...warnIf(
        wall.screws.tested.sheet !== undefined,
        "tested-screw-unused",
        "Martinez-Xu was fitted with its own bearing strength, so it does not use the tested screw.",
      ),
    ],
    working: sheet.steps,
  };
};
