/** From a wall's description to the laws of its sheets, screws and straps. */
import { AnalysisFailure } from "@fixity/frame";
import type { Channel, Connection, CorrugatedSheathing, Sheathing, Straps, Wall } from "@fixity/model";
import type { WallSheet } from "../layout/types";
import { aisiShear, screwStrength, weakerFraming } from "../screws";
import { orthotropic, tensionField } from "./membrane";
import type { SheetMaterial } from "./membrane";
import { scaledLaw, testedLaw, typicalLaw } from "./screw-law";
import type { ScrewFamily, ScrewLaw } from "./screw-law";

const POISSON = 0.3;
/** 11 mm, from Rouaz (2019), table 4.5. */
const OSB = { E1: 4900e6, E2: 1980e6, G: 1080e6, nu: 0.23 };

export function shearBucklingStress(wall: Wall, thickness: number, E: number): number {
  const [short, long] = [Math.min(wall.studSpacing, wall.width), wall.height].sort((a, b) => a - b);
  return (((5.34 + 4 * (short / long) ** 2) * Math.PI ** 2 * E) / (12 * (1 - POISSON ** 2))) * (thickness / short) ** 2;
}

/** From the ECCS terms for distortion and shear strain. Those for the screws are left out, as screws are modelled. */
export function corrugatedShearModulus({ profile, thickness, steel }: CorrugatedSheathing, alongRibs: number): number {
  const { pitch, height, K, alpha1, alpha2, alpha4 } = profile;
  const distortion = (pitch ** 2.5 * alpha1 * alpha4 * K) / (thickness ** 1.5 * alongRibs);
  return steel.E / (distortion + 2 * alpha2 * (1 + POISSON) * (1 + (2 * height) / pitch));
}

export function sheetMaterial(wall: Wall, sheathing: Sheathing, sheet: WallSheet): SheetMaterial {
  const isUpright = sheathing.orientation === "vertical";
  const laid = (along: number, across: number, coupling: number, G: number) =>
    isUpright ? orthotropic(across, along, coupling, G) : orthotropic(along, across, coupling, G);
  if (sheathing.type === "flat-steel") {
    const { E, fy } = sheathing.steel;
    return tensionField(E, fy, Math.min(fy, shearBucklingStress(wall, sheathing.thickness, E)));
  }
  if (sheathing.type === "corrugated-steel") {
    const G = corrugatedShearModulus(sheathing, isUpright ? sheet.top - sheet.bottom : sheet.right - sheet.left);
    return laid(1.1 * sheathing.steel.E, 0.005 * sheathing.steel.E, 0, G);
  }
  const elastic = sheathing.elastic ?? (sheathing.type === "osb" ? OSB : undefined);
  if (!elastic)
    throw new AnalysisFailure(
      "not-applicable",
      "The finite-element model has no moduli for plywood: give sheathing.elastic, with E1, E2, G and nu.",
    );
  const { E1, E2, G, nu } = elastic;
  const D = 1 - (nu * nu * E2) / E1;
  return laid(E1 / D, E2 / D, (nu * E2) / D, G);
}

/** Fitted to nine tests of flat-sheet walls. It is undefined where it is off or does not apply. */
export const kappaOf = ({ kappa, sheathing, screws }: Wall) =>
  kappa && sheathing?.type === "flat-steel" ? Math.min(1, Math.sqrt(screws.edgeSpacing / 0.125)) : undefined;

/** No. 8 screws through about 11 mm of OSB, into 1.44 and into 0.9 mm of steel. */
const BOARD_STRENGTHS = { "board-on-thick-steel": 2190, "board-on-thin-steel": 2270 };

function boardStrength({ sheathing, screws }: Wall, family: ScrewFamily, framing: Channel): number {
  const isLikeTests =
    sheathing?.type === "osb" && sheathing.thickness > 0.0109 && screws.diameter > 0.004 && framing.thickness > 0.00083;
  if (isLikeTests && family !== "steel") return BOARD_STRENGTHS[family];
  throw new AnalysisFailure(
    "not-applicable",
    "The finite-element model knows a screw's strength in a board only for No. 8 or larger, through at least 11 mm of OSB, " +
      "into at least 0.84 mm of steel. Give screws.strength or screws.curves.sheet from a test.",
  );
}

/** Where a connection's peak force comes from. Only a tested curve brings its own slips. */
export type ScrewBasis = "tested-curve" | "tested-strength" | "code" | "typical";

export interface Fastening {
  connection: Connection;
  basis: ScrewBasis;
  law: ScrewLaw;
}

export function fasteningOf(wall: Wall, connection: Connection, framing: Channel = weakerFraming(wall)): Fastening {
  const isBoard = connection === "sheet" && wall.sheathing !== undefined && !("steel" in wall.sheathing);
  const family = !isBoard ? "steel" : framing.thickness > 0.00117 ? "board-on-thick-steel" : "board-on-thin-steel";
  const [curve, tested] = [wall.screws.curves[connection], wall.screws.tested[connection]];
  const law = curve
    ? testedLaw([[0, 0], ...curve], family)
    : typicalLaw(family, screwStrength(wall, connection, framing) ?? boardStrength(wall, family, framing));
  const basis = curve ? "tested-curve" : tested !== undefined ? "tested-strength" : isBoard ? "typical" : "code";
  return { connection, basis, law: scaledLaw(law, (connection === "sheet" && kappaOf(wall)) || 1) };
}

/** The straps of one diagonal, in series with their screws. Only a strap that yields first is ductile. */
export function strapLaw(wall: Wall, { width, thickness, steel, faces, screws, holes }: Straps) {
  const { diameter, shearStrength } = wall.screws;
  const screw = aisiShear({ plies: [{ thickness, steel }, weakerFraming(wall)], diameter, shearStrength });
  const [slip, force] = typicalLaw("steel", screw).curve[1];
  const flexibility =
    Math.hypot(wall.width, wall.height) / (steel.E * width * thickness) + (2 * slip) / (screws * force);
  const yielding = width * thickness * steel.fy;
  const breaking = Math.min((width - holes * diameter) * thickness * steel.fu, screws * screw);
  return {
    ...{ pulled: faces / flexibility, pushed: 0 },
    strength: faces * Math.min(yielding, breaking),
    isBrittle: breaking < yielding,
  };
}
