/** The strength of one screw through two steel plies. Ply 1 lies under the head. All are nominal: no factor is applied. */
import { Sheet } from "@fixity/joints";
import type { Channel, Connection, Wall, WallDesignBasis, WallSteel } from "@fixity/model";

export interface Ply {
  thickness: number;
  steel: Pick<WallSteel, "fu">;
}

export interface Lap {
  plies: [Ply, Ply];
  diameter: number;
  /** Of the screw's own shank. */
  shearStrength?: number;
  /** Along the force, from the screw's centre to the free edge of each ply. */
  endDistances?: [number | undefined, number | undefined];
}

const describe = (sheet: Sheet, { plies: [first, second], diameter }: Lap) =>
  sheet
    .given("length", { t1: first.thickness, t2: second.thickness, d: diameter })
    .given("stress", { Fu1: first.steel.fu, Fu2: second.steel.fu });

export function aisiShear(lap: Lap, parent = new Sheet()): number {
  const sheet = describe(parent.section("", "AISI S100 J4.3"), lap);
  sheet.find("force", "P_tilt = 4.2 * sqrt(t2^3 * d) * Fu2");
  sheet.find("force", "P_b1 = 2.7 * t1 * d * Fu1");
  sheet.find("force", "P_b2 = 2.7 * t2 * d * Fu2");
  sheet.find("force", "P_thin = min(P_tilt, P_b1, P_b2)");
  sheet.find("force", "P_thick = min(P_b1, P_b2)");
  const limits = ["P_thin + (P_thick - P_thin) * min(max(t2 / t1 - 1, 0) / 1.5, 1)"];
  lap.endDistances?.forEach((distance, index) => {
    if (distance === undefined) return;
    const ply = index + 1;
    sheet.given("length", { [`e${ply}`]: distance }).find("force", `P_e${ply} = t${ply} * e${ply} * Fu${ply}`);
    limits.push(`P_e${ply}`);
  });
  if (lap.shearStrength !== undefined) {
    sheet.given("force", { P_ss: lap.shearStrength });
    limits.push("P_ss");
  }
  return sheet.find("force", `P_ns = ${limits.length > 1 ? `min(${limits.join(", ")})` : limits[0]}`);
}

/** For a screw that goes right through ply 2. Pull-over needs the head's diameter. */
export function aisiTension(lap: Lap, headDiameter: number | undefined, parent = new Sheet()) {
  const sheet = describe(parent.section("", "AISI S100 J4.4"), lap);
  return {
    pullOut: sheet.find("force", "P_not = 0.85 * t2 * d * Fu2"),
    pullOver:
      headDiameter &&
      sheet.given("length", { d_w: headDiameter }).find("force", "P_nov = 1.5 * t1 * min(d_w, 12.7) * Fu1"),
  };
}

/** The table has the thinner ply under the head. Between plies of one thickness, the weaker steel bears. */
export function enBearing(lap: Lap, parent = new Sheet()): number {
  const [thin, thick] = lap.plies.toSorted((a, b) => a.thickness - b.thickness || a.steel.fu - b.steel.fu);
  const sheet = parent
    .section("", "EN 1993-1-3 table 8.2")
    .given("length", { t: thin.thickness, t1: thick.thickness, d: lap.diameter })
    .given("stress", { fu: thin.steel.fu });
  sheet.find("ratio", "alpha0 = min(3.2 * sqrt(t / d), 2.1)");
  const isThin = thin.thickness < 1e-3 - 1e-9;
  sheet.find("ratio", isThin ? "alpha = alpha0" : "alpha = alpha0 + (2.1 - alpha0) * min((t1 / t - 1) / 1.5, 1)");
  const bearing = sheet.find("force", "Fb_Rk = alpha * fu * d * t");
  if (lap.shearStrength === undefined) return bearing;
  return sheet.given("force", { Fv_Rk: lap.shearStrength }).find("force", "F_Rk = min(Fb_Rk, Fv_Rk)");
}

/** The thread's pitch is not known, so pull-out takes the lower of the table's two factors. */
export function enTension(lap: Lap, headDiameter: number | undefined, parent = new Sheet()) {
  const sheet = describe(parent.section("", "EN 1993-1-3 table 8.2"), lap);
  return {
    pullOut: sheet.find("force", "Fo_Rk = 0.45 * d * t2 * Fu2"),
    pullOver: headDiameter && sheet.given("length", { d_w: headDiameter }).find("force", "Fp_Rk = d_w * t1 * Fu1"),
  };
}

export type ScrewCode = WallDesignBasis["screwCode"];

export const SHEAR_FORMULAS: Record<ScrewCode, typeof aisiShear> = { AISI: aisiShear, EN: enBearing };

/** Why a code's shear formula does not cover this lap, if it does not. */
export function outsideScrewRange(code: ScrewCode, { diameter, plies }: Lap): string | undefined {
  const isWithin = (least: number, most: number) => diameter * 1e3 > least - 1e-6 && diameter * 1e3 < most + 1e-6;
  if (code === "AISI") return isWithin(2.03, 6.35) ? undefined : "AISI S100 covers screws from 2.03 to 6.35 mm.";
  if (!isWithin(3, 8)) return "EN 1993-1-3 covers screws from 3 to 8 mm.";
  if (plies[0].thickness > plies[1].thickness + 1e-9) return "EN 1993-1-3 needs the thinner ply under the head.";
  return plies.some(({ steel }) => steel.fu > 550e6 + 1)
    ? "EN 1993-1-3 covers steel with fu up to 550 MPa."
    : undefined;
}

/** Of stud and track, the one that holds a screw less well. */
export const weakerFraming = ({ stud, track }: Wall): Channel =>
  stud.thickness * stud.steel.fu <= track.thickness * track.steel.fu ? stud : track;

/** The plies of a connection; undefined where one is a board, or the wall has no such connection. */
export function lapOf(wall: Wall, connection: Connection, framing = weakerFraming(wall)): Lap | undefined {
  const { sheathing, screws } = wall;
  const screw = { diameter: screws.diameter, shearStrength: screws.shearStrength };
  if (connection === "frame") return { ...screw, plies: [wall.track, wall.stud] };
  if (!sheathing || !("steel" in sheathing)) return undefined;
  return { ...screw, plies: [sheathing, connection === "seam" ? sheathing : framing] };
}

/** One screw's peak force: as tested, or else by AISI S100. No code formula covers a board. */
export function screwStrength(wall: Wall, connection: Connection, framing?: Channel): number | undefined {
  const lap = lapOf(wall, connection, framing);
  return wall.screws.tested[connection] ?? (lap && aisiShear(lap));
}
