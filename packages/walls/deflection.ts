/** The four-term deflection of a solid wall with flat sheet or boards. It holds up to the nominal strength. */
import type { Sheet } from "@fixity/joints";
import type { BoardSheathing, FlatSheathing, Wall, WallDesignBasis } from "@fixity/model";
import { perimeterSpacing } from "./basis";
import { boardConstants } from "./methods/panels";
import { chordSection } from "./sections";

export interface Deflection {
  chords: number;
  sheathing: number;
  screws: number;
  anchorage: number;
  total: number;
}

const OSB_SHEAR_MODULUS = 1080e6;
const BOARDS = { osb: { rho: 1.05, B: 1.91 }, plywood: { rho: 1.85, B: 2.35 } };

function describeSheathing(sheet: Sheet, sheathing: FlatSheathing | BoardSheathing, basis: WallDesignBasis): void {
  if (sheathing.type !== "flat-steel") {
    const G = sheathing.elastic?.G ?? (sheathing.type === "osb" ? OSB_SHEAR_MODULUS : boardConstants(sheathing).G);
    sheet.given("stress", { G }).given("ratio", { ...BOARDS[sheathing.type], omega4: 1 });
    return;
  }
  sheet.given("stress", { G: sheathing.steel.E / 2.6, Fy: sheathing.steel.fy });
  sheet.find("ratio", "omega4 = sqrt(227.5 / Fy)");
  sheet.find("ratio", "rho = 0.075 * t_sh / 0.457");
  sheet.find("ratio", basis.edition === "S240" ? "B = 1.01 * t_sh / 0.457" : "B = 1.45 * t_sh / 0.457");
}

/** Gives the deflection under any force, each time as a section of `parent`'s working. */
export function fourTerms(
  wall: Wall,
  sheathing: FlatSheathing | BoardSheathing,
  basis: WallDesignBasis,
  parent: Sheet,
  chordArea = chordSection(wall).A,
) {
  const common = parent
    .section("Deflection", basis.edition === "S240" ? "AISI S240 B5.2.5" : "AISI S213 C2.1.1")
    .given("length", { h: wall.height, w: wall.width, s: perimeterSpacing(wall), e_hd: wall.holdDowns.offset })
    .given("length", { t_sh: sheathing.thickness, t_stud: wall.stud.thickness })
    .given("area", { A_c: chordArea })
    .given("stress", { E: wall.stud.steel.E })
    .given("perLength", { k_hd: wall.holdDowns.stiffness })
    .given("ratio", { faces: sheathing.faces });
  common.find("ratio", "omega1 = s / 152.4");
  common.find("ratio", "omega2 = 0.838 / t_stud");
  common.find("ratio", "omega3 = sqrt(h / (2 * w))");
  describeSheathing(common, sheathing, basis);

  return (force: number, title: string): Deflection => {
    const sheet = common.section(title).given("force", { V: force });
    sheet.find("perLength", "v = V / w");
    sheet.find("length", "delta_v = V * h / ((w - e_hd) * k_hd)");
    return {
      chords: sheet.find("length", "delta1 = 2 * v * h^3 / (3 * E * A_c * w)"),
      sheathing: sheet.find("length", "delta2 = omega1 * omega2 * v * h / (faces * rho * G * t_sh)"),
      screws: sheet.find("length", "delta3 = omega1^1.25 * omega2 * omega3 * omega4 * (v / (faces * B))^2"),
      anchorage: sheet.find("length", "delta4 = h / w * delta_v"),
      total: sheet.find("length", "delta = delta1 + delta2 + delta3 + delta4"),
    };
  };
}

/** The displacement at `strength`, and the secant stiffness at 40 % of it. */
export function responseAt(strength: number, deflect: ReturnType<typeof fourTerms>) {
  return {
    displacement: deflect(strength, "at the strength").total,
    stiffness: (0.4 * strength) / deflect(0.4 * strength, "at 40 % of it, for the stiffness").total,
  };
}
