import type { Member, Restraint } from "@fixity/model";
import { backboneOf } from "@fixity/joints";

export type Axis = "y" | "z";

/**
 * Bending about each local axis, as a deflection w and a slope θ = dw/dx: which components they are, and θ's sign.
 * In these terms both planes obey M = EI·w″, V = M′ and V′ = q.
 */
export const PLANES = {
  y: { across: 2, about: 4, sign: -1 },
  z: { across: 1, about: 5, sign: 1 },
} as const;

export const isHinged = ({ start, end }: Member, axis: Axis) =>
  [start, end].every((restraints) => restraints[PLANES[axis].about].kind === "free");

// The model check demands every property that is used, so a NaN from here is never read.
const product = (a = NaN, b = NaN) => a * b;

export const axialRigidity = ({ material, section }: Member) => product(material.E, section.A);
export const torsionalRigidity = ({ material, section }: Member) => product(material.G, section.It);
export const bendingRigidity = ({ material, section }: Member, axis: Axis) =>
  product(material.E, axis === "y" ? section.Iy : section.Iz);
export const shearRigidity = ({ material, section }: Member, axis: Axis, shearDeformation: boolean) =>
  shearDeformation ? product(material.G, axis === "y" ? section.Avz : section.Avy) : Infinity;

export const eulerLoad = (member: Member, axis: Axis) => (Math.PI / member.length) ** 2 * bendingRigidity(member, axis);

/** The k of γ = 1 / (1 + k/S), for each component. */
function ownStiffness(member: Member, component: number): number {
  const { length } = member;
  if (component === 0) return axialRigidity(member) / length;
  if (component === 3) return torsionalRigidity(member) / length;
  const axis = component === PLANES.y.across || component === PLANES.y.about ? "y" : "z";
  return (3 * bendingRigidity(member, axis)) / length ** (component < 3 ? 3 : 1);
}

/** A joint's initial stiffness is taken on its hogging side. */
export function initialStiffness(restraint: Restraint, component: number, member?: Member): number {
  switch (restraint.kind) {
    case "rigid":
      return Infinity;
    case "free":
      return 0;
    case "spring":
    case "contact":
      return restraint.stiffness;
    case "joint":
      return backboneOf(restraint.joint.hogging).initialStiffness;
    case "parts":
      throw new RangeError(`Joint ${restraint.joint.id} has not been worked out from its parts.`);
    case "fixity":
      if (!member) throw new RangeError("A fixity needs its member.");
      return (ownStiffness(member, component) * restraint.fixity) / (1 - restraint.fixity);
  }
}
