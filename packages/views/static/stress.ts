import type { MemberResult } from "@fixity/engine";
import { DIMENSIONS, toSI, type Member, type Units } from "@fixity/model";
import { forceAtPlace, placesAlong, type Place } from "../drawing/stations";

export const STRESS_RULE = "σ = |N|/A + |My|/Wel,y + |Mz|/Wel,z";
export const STRESS_CAVEAT = "Not a code check: it leaves out buckling, shear, torsion and partial factors.";

/** The peak of the sum need not be at a peak of any part, so it is sought between the stations too. */
const INTERVALS = 32;

/** The elastic normal stress over fy along a member; null where the model lacks a property that it takes. */
export function stressRatios(member: Member, forces: MemberResult, units: Units): ((at: Place) => number) | null {
  const { A, Wely, Welz, shape } = member.section;
  const { fy } = member.material;
  const bends = (moment: "My" | "Mz") => forces.max[moment] !== 0 || forces.min[moment] !== 0;
  if (!fy || !A || (bends("My") && !Wely) || (bends("Mz") && !Welz)) return null;
  const [newtons, newtonMetres] = [toSI(1, DIMENSIONS.force, units), toSI(1, DIMENSIONS.moment, units)];
  return (at) => {
    const size = (force: "N" | "My" | "Mz") => Math.abs(forceAtPlace(forces.stations, force, at));
    const [aboutY, aboutZ] = [size("My") / (Wely ?? Infinity), size("Mz") / (Welz ?? Infinity)];
    const bending = shape?.shape === "CHS" ? Math.hypot(aboutY, aboutZ) : aboutY + aboutZ;
    return ((size("N") * newtons) / A + bending * newtonMetres) / fy;
  };
}

export function greatestStressRatio(member: Member, forces: MemberResult, units: Units): number | null {
  const ratioAt = stressRatios(member, forces, units);
  return ratioAt && Math.max(...placesAlong(forces.stations.x, INTERVALS).map(ratioAt));
}
