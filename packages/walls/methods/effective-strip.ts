/** Yanagi and Yu: a diagonal strip of the sheet carries the tension, and the screws within it hold the strip. */
import { Sheet } from "@fixity/joints";
import type { Channel } from "@fixity/model";
import { factoredWall, perimeterSpacing, requireWithin, solidSheathing, warnIf } from "../basis";
import type { DesignMethod } from "../basis";
import { fourTerms, responseAt } from "../deflection";
import { aisiShear } from "../screws";
import { NO_8 } from "./aisi-table";

export const effectiveStrip: DesignMethod = (wall, basis) => {
  const sheathing = solidSheathing(wall, ["flat-steel"], "flat steel sheet");
  const { stud, track, screws } = wall;
  const framing = Math.min(stud.thickness, track.thickness);
  requireWithin("h/w", wall.height / wall.width, [1, 4]);
  requireWithin("The sheet's thickness", sheathing.thickness, [0.457, 0.838], "mm");
  requireWithin("The sheet's yield strength", sheathing.steel.fy, [0, 345], "MPa");
  requireWithin("The framing's thickness", framing, [0.838, 1.372], "mm");
  requireWithin("The spacing of edge screws", perimeterSpacing(wall), [50.8, 152.4], "mm");
  requireWithin("The screws' diameter", screws.diameter, [NO_8, 6.35], "mm");

  const sheet = new Sheet([], "", "Yanagi and Yu");
  const strip = sheet
    .section("Strip")
    .given("length", { h: wall.height, w: wall.width, s: perimeterSpacing(wall) })
    .given("length", { t_sh: sheathing.thickness, t_f: framing })
    .given("stress", { Fy_sh: sheathing.steel.fy, Fu_sh: sheathing.steel.fu })
    .given("stress", { Fu_f: Math.min(stud.steel.fu, track.steel.fu) })
    .given("ratio", { faces: sheathing.faces });
  strip.find("ratio", "a = h / w");
  strip.find("angle", "alpha = atan(a)");
  strip.find("length", "W_max = w / sin(alpha)");
  const lambda = strip.find(
    "ratio",
    "lambda = 1.736 * (Fu_sh / 310.27) * (Fu_f / 310.27) / ((t_sh / 0.457) * (t_f / 0.457) * (s / 152.4)^2 * a)",
  );
  strip.find("ratio", lambda <= 0.0819 ? "rho = 1" : "rho = (1 - 0.55 * (lambda - 0.08)^0.12) / lambda^0.12");
  strip.find("length", "W_e = rho * W_max");
  strip.find("ratio", "n_t = W_e / (2 * s * sin(alpha))");
  strip.find("ratio", "n_s = W_e / (2 * s * cos(alpha))");

  // The strip's width was fitted with the code's screw strengths, so a tested one may only lower them.
  const tested = screws.tested.sheet ?? Infinity;
  const screwIn = (title: string, member: Channel, endDistance: string) => {
    const part = strip.section(title).given("length", { b_f: member.flange });
    const e = part.find("length", endDistance);
    const { diameter, shearStrength } = screws;
    const byCode = aisiShear({ plies: [sheathing, member], diameter, shearStrength, endDistances: [e, e] }, part);
    return tested < byCode ? part.state("force", "P_ns", tested, "as tested, which is less") : byCode;
  };
  const P_track = screwIn("Screw in the track", track, "e = b_f / (2 * sin(alpha))");
  const P_stud = screwIn("Screw in the stud", stud, "e = b_f / (2 * cos(alpha))");

  const total = strip.section("Strength").given("force", { P_track, P_stud });
  const byScrews = total.find("force", "V_screws = cos(alpha) * (n_t * P_track + n_s * P_stud + min(P_track, P_stud))");
  const byYield = total.find("force", "V_yield = cos(alpha) * W_e * t_sh * Fy_sh");
  const strength = total.find("force", "V_n = faces * min(V_screws, V_yield)");
  return {
    strength,
    designStrength: factoredWall(sheet.given("force", { V_n: strength }), basis),
    ...responseAt(strength, fourTerms(wall, sheathing, basis, sheet)),
    governs: byScrews <= byYield ? "the screws of the strip" : "yield of the strip",
    warnings: warnIf(
      Number.isFinite(tested) && tested > Math.max(P_track, P_stud),
      "tested-screw-unused",
      "The effective strip was fitted with the code's screw strength, so it does not use the higher tested one.",
    ),
    working: sheet.steps,
  };
};
