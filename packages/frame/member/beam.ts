/** A member's bending in one plane, in terms of the amplitudes of its shapes. */
import type { Member } from "@fixity/model";
import type { Basis } from "./basis";
import { intensity, pointActions } from "./loads";
import type { MemberLoads } from "./loads";
import { PLANES } from "./rigidity";
import type { Axis } from "./rigidity";

export interface Beam {
  member: Member;
  axis: Axis;
  basis: Basis;
  /** EI/L */
  stiffness: number;
  /** Where its Gauss points start in a list of axial forces for the whole frame. */
  firstPoint: number;
}

export function addElasticForces({ basis, stiffness }: Beam, amplitudes: Float64Array, forces: Float64Array): void {
  const size = basis.shapes.length;
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += basis.elastic[i * size + j] * amplitudes[j];
    forces[i] += stiffness * sum;
  }
}

/** From the work ½·∫N·w′² dx, on the same shapes as the elastic stiffness. */
export function addGeometricForces(beam: Beam, axial: Float64Array, amplitudes: Float64Array, forces: Float64Array) {
  const { points } = beam.basis;
  for (let point = 0; point < points.length; point++) {
    const { weight, slopes } = points[point];
    let slope = 0;
    for (let i = 0; i < slopes.length; i++) slope += slopes[i] * amplitudes[i];
    const push = beam.member.length * weight * axial[beam.firstPoint + point] * slope;
    for (let i = 0; i < slopes.length; i++) forces[i] += push * slopes[i];
  }
}

/** Fills the lower triangle of `matrix`, by rows of one entry for each shape. */
export function beamMatrix(beam: Beam, axial: Float64Array | undefined, matrix: Float64Array): void {
  const { elastic, points, shapes } = beam.basis;
  const size = shapes.length;
  for (let entry = 0; entry < elastic.length; entry++) matrix[entry] = beam.stiffness * elastic[entry];
  if (!axial) return;
  for (let point = 0; point < points.length; point++) {
    const { weight, slopes } = points[point];
    const force = beam.member.length * weight * axial[beam.firstPoint + point];
    for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) matrix[i * size + j] += force * slopes[i] * slopes[j];
  }
}

/** The loads in the beam's plane: per unit length, and the forces and couples at each break. */
export function loadsInPlane({ member: { length }, axis, basis }: Beam, loads: MemberLoads) {
  const { across, about, sign } = PLANES[axis];
  const { breaks } = basis.mesh;
  return {
    spread: intensity(loads, length, breaks, across),
    forces: pointActions(loads, length, breaks, across),
    couples: pointActions(loads, length, breaks, about).map((couple) => sign * couple),
    ...loads.shaped?.[axis],
  };
}

/** The work that the loads do on each shape. */
export function shapeLoads(beam: Beam, loads: MemberLoads): number[] {
  const { basis, member, stiffness } = beam;
  const { spread, forces, couples } = loadsInPlane(beam, loads);
  const work = basis.shapes.map(() => 0);
  for (const { at, weight, deflections } of basis.points) {
    const load = spread.at(at) * weight * member.length ** 2;
    for (let i = 0; i < work.length; i++) work[i] += load * deflections[i];
  }
  basis.mesh.breaks.forEach((at, index) => {
    if (!forces[index] && !couples[index]) return;
    basis.shapes.forEach(({ deflection, rotation }, i) => {
      work[i] += forces[index] * member.length * deflection.at(at) + couples[index] * rotation.at(at);
    });
  });
  const thermal = beam.axis === "y" ? stiffness * member.length * loads.curvature : 0;
  work[1] -= thermal;
  work[3] += thermal;
  return work;
}
