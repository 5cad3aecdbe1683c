import type { Sheet } from "@fixity/joints";
import type { Subject } from "./subject";

/** Whether it can buckle laterally between restraints `length` apart. Tubes are taken not to. */
export function canTwist({ member: { section }, demand }: Subject, length: number): boolean {
  const kind = section.shape?.shape;
  return demand.My > 0 && length > 0 && kind !== undefined && kind !== "RHS" && kind !== "CHS";
}

/**
 * Leaves `Mcr` and the slenderness `lambda` on the sheet, for fork supports and a load at the shear centre. Only an I
 * section is credited with its warping stiffness.
 */
export function findCriticalMoment(
  sheet: Sheet,
  { member: { section, material }, demand }: Subject,
  L: number,
  C1 = demand.C1,
): void {
  const { shape, Iz = NaN, It = NaN } = section;
  sheet.given("inertia", { Iz, It }).given("stress", { G: material.G ?? (material.E ?? NaN) / 2.6 });
  sheet.given("length", { L, hs: shape?.shape === "I" ? shape.h - shape.tf : 0 });
  sheet.state("ratio", "C1", C1, "from the moment diagram");
  sheet.find("force", "Ncr_z = pi^2*E*Iz/L^2");
  sheet.find("moment", "Mcr = C1*Ncr_z*sqrt(hs^2/4 + G*It/Ncr_z)");
  sheet.find("ratio", "lambda = sqrt(Wy*fy/Mcr)");
}
