/** A beam under a uniform load, with the same joint at both ends and columns that do not turn. */
import { bisect } from "@fixity/numerics";
import type { Backbone } from "../laws/backbone";
import { Sheet } from "../working/sheet";

interface Beam {
  span: number;
  q: number;
  E: number;
  I: number;
}

/** `joint` is undefined for a pin. `plastic` holds the plastic moments of the beam and the joint. */
export function beamLine({ span, q, E, I }: Beam, joint?: Backbone, plastic?: { Mpl_Rd: number; Mj_Rd: number }) {
  const sheet = new Sheet()
    .section("Beam line", "Crisinel 1997")
    .given("length", { L: span })
    .given("perLength", { q })
    .given("stress", { E })
    .given("inertia", { I });
  const fixedEndMoment = sheet.find("moment", "MF = q*L^2/12");
  const freeRotation = sheet.find("angle", "phi0 = q*L^3/(24*E*I)");
  const isBelowLine = (turn: number) => (joint?.at(turn).moment ?? 0) < fixedEndMoment * (1 - turn / freeRotation);
  const rotation = sheet.state(
    "angle",
    "phi",
    bisect(isBelowLine, 0, freeRotation),
    "where the joint's curve meets the line",
  );
  sheet.find("ratio", "a = 1 - phi/phi0");
  const found = {
    fixedEndMoment,
    freeRotation,
    rotation,
    supportMoment: sheet.find("moment", "Mj = a*MF"),
    spanMoment: sheet.find("moment", "Mspan = q*L^2/8 - Mj"),
    deflection: sheet.find("length", "f = (5 - 4*a)*q*L^4/(384*E*I)"),
    balancingStiffness: sheet.find("rotationalStiffness", "Sbal = 6*E*I/L"),
    plasticLoad:
      plastic && sheet.given("moment", plastic).find("perLength", "qpl_Rd = 8*(Mpl_Rd + min(Mj_Rd, Mpl_Rd))/L^2"),
  };
  return { ...found, working: sheet.steps };
}
