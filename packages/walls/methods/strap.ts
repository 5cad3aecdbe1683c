/** Crossed straps, of which only the one in tension acts. */
import { Sheet } from "@fixity/joints";
import { factored, factoredScrews, FACTORS, isAtLeast, notApplicable, warnIf } from "../basis";
import type { DesignMethod } from "../basis";
import { weakerFraming } from "../screws";
import { chordSection } from "../sections";
import { codeScrew } from "./screw";

const MODES = ["yield of the strap", "rupture of the strap at its screws", "the screws at the strap's ends"];

/** What capacity design asks: that the strap yields before it tears, or its screws fail. */
function detailing(sheet: Sheet, fy: number) {
  sheet.given("ratio", isAtLeast(fy, 345e6) ? { R_y: 1.1, R_t: 1.1 } : { R_y: 1.5, R_t: 1.2 });
  const expected = sheet.find("force", "T_exp = R_y * A_g * Fy");
  const warnings = [
    ...warnIf(
      sheet.find("force", "T_net = R_t * A_n * Fu") < expected,
      "brittle-strap",
      "The strap tears at its holes before it yields (Rt·An·Fu < Ry·Ag·Fy), which earthquake design does not allow.",
    ),
    ...warnIf(
      sheet.read("force", "Td_screws") < expected,
      "brittle-strap",
      "The strap's screws are weaker than its expected yield force, Ry·Ag·Fy, which earthquake design does not allow.",
    ),
  ];
  return { warnings, expectedStrength: sheet.find("force", "V_exp = faces * cos(theta) * T_exp") };
}

export const strap: DesignMethod = (wall, basis) => {
  const { straps, screws } = wall;
  if (!straps) throw notApplicable("It is for walls with straps.");
  const sheet = new Sheet([], "", "AISI S100 D2, D3");
  const { diameter, shearStrength } = screws;
  const P = codeScrew(
    { plies: [straps, weakerFraming(wall)], diameter, shearStrength },
    basis,
    sheet.section("End screw"),
  );
  const part = sheet
    .section("Strap")
    .given("length", { h: wall.height, w: wall.width, W_d: straps.width, t_d: straps.thickness, d: diameter })
    .given("length", { e_hd: wall.holdDowns.offset })
    .given("stress", { Fy: straps.steel.fy, Fu: straps.steel.fu, E: straps.steel.E, E_c: wall.stud.steel.E })
    .given("ratio", { faces: straps.faces, holes: straps.holes, n: straps.screws })
    .given("area", { A_c: chordSection(wall).A })
    .given("perLength", { k_hd: wall.holdDowns.stiffness })
    .given("force", { P });
  part.find("angle", "theta = atan(h / w)");
  part.find("area", "A_g = W_d * t_d");
  part.find("area", "A_n = (W_d - holes * d) * t_d");
  const tensions = ["T_yield = A_g * Fy", "T_rupture = A_n * Fu", "T_screws = n * P"].map((text) =>
    part.find("force", text),
  );
  const strength = part.find("force", "V_n = faces * cos(theta) * min(T_yield, T_rupture, T_screws)");
  const designTensions = [
    factored(part, basis, FACTORS.yield, ["Td_yield", "T_yield"]),
    factored(part, basis, FACTORS.rupture, ["Td_rupture", "T_rupture"]),
    factoredScrews(part, basis, ["Td_screws", "T_screws"]),
  ];
  const designStrength = part.find("force", "V_d = faces * cos(theta) * min(Td_yield, Td_rupture, Td_screws)");
  if (basis.shear !== undefined)
    part.given("force", { V: basis.shear }).find("length", "W_needed = W_d * V / (faces * cos(theta) * Td_yield)");

  const spring = part.section("Stiffness", "Equilibrium");
  spring.find("perLength", "K_strap = faces * E * A_g * cos(theta)^2 / sqrt(h^2 + w^2)");
  spring.find("perLength", "K_chord = E_c * A_c * w^2 / h^3");
  spring.find("perLength", "K_anchor = k_hd * ((w - e_hd) / h)^2");
  const stiffness = spring.find("perLength", "K = 1 / (1 / K_strap + 1 / K_chord + 1 / K_anchor)");

  const ductile =
    basis.action === "earthquake" ? detailing(part.section("Earthquake", "AISI S400"), straps.steel.fy) : undefined;
  const [nominalMode, designMode] = [tensions, designTensions].map((all) => MODES[all.indexOf(Math.min(...all))]);
  return {
    ...{ strength, designStrength, stiffness },
    expectedStrength: ductile?.expectedStrength,
    governs: nominalMode === designMode ? nominalMode : `${nominalMode}; once factored, ${designMode}`,
    warnings: [
      ...(ductile?.warnings ?? []),
      ...warnIf(
        wall.height / wall.width > 1.9,
        "slender-bay",
        "Above h/w = 1.9 the fixity of the corners bends the chords, which is not checked.",
      ),
    ],
    working: sheet.steps,
  };
};
