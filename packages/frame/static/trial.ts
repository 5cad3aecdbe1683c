import type { JointState } from "@fixity/joints";
import type { Vector } from "@fixity/model";
import { armStiffnesses } from "../member/arms";
import { addElasticForces, addGeometricForces } from "../member/beam";
import { PLANES } from "../member/rigidity";
import { amplitudesOf, deformationOf, fromShapeForces, gather, scatter, toAmplitudes } from "../system/part";
import type { Spring } from "../system/part";
import type { MemberParts, System } from "../system/system";
import type { Loading } from "./loading";

/** What each joint remembers, by its spring's index. */
export type History = ReadonlyMap<number, JointState>;

/** The frame's response to displacements `x`. It commits nothing. */
export interface Trial {
  x: Float64Array;
  /** Loads less internal forces, on every unknown. At a held freedom it is minus the reaction. */
  residual: Float64Array;
  /** These three have an entry for each spring. */
  deformations: Float64Array;
  forces: Float64Array;
  tangents: Float64Array;
  next: History;
}

export interface Conditions {
  loading: Loading;
  /** Left out, every joint keeps its initial stiffness ties and struts work both ways, and supports bear. */
  history?: History;
  /** At each Gauss point. Left out, the analysis is of first order. */
  axial?: Float64Array;
}

const isSlack = ({ tie, strut }: Spring, force: number, limit: number) =>
  (tie !== undefined && force < limit) || (strut !== undefined && force > limit);

export function evaluate(system: System, x: Float64Array, { loading, history, axial }: Conditions): Trial {
  const residual = loading.forces.slice();
  const [deformations, forces, tangents] = [0, 1, 2].map(() => new Float64Array(system.springs.length));
  const [unknowns, amplitudes, onShapes, local] = [0, 1, 2, 3].map(() => new Float64Array(system.widest));
  const next = new Map<number, JointState>();

  for (const part of system.parts) {
    gather(part, x, unknowns);
    for (let i = 0; i < part.shapes.length; i++) onShapes[i] = 0;
    if (part.beam) {
      toAmplitudes(part, unknowns, amplitudes);
      addElasticForces(part.beam, amplitudes, onShapes);
      if (axial) addGeometricForces(part.beam, axial, amplitudes, onShapes);
    }
    if (axial && part.armPoint !== undefined) onShapes[0] = axial[part.armPoint] * unknowns[0];
    fromShapeForces(part, onShapes, local);

    for (let own = 0; own < part.springs.length; own++) {
      const spring = part.springs[own];
      const { index, weights, contact } = spring;
      const law = (spring.joint ?? spring.panel)?.law;
      const deformation = deformationOf(spring, unknowns) - loading.rest[index];
      let tangent = spring.stiffness;
      let force = tangent * deformation;
      if (history && law) {
        const response = law.trial(deformation, history.get(index) ?? law.initial);
        force = response.moment;
        tangent = response.tangent;
        next.set(index, response.next);
      } else if (history && contact) {
        const { least, most } = contact;
        if (deformation > least && deformation < most) [force, tangent] = [0, 0];
        else force = tangent * (deformation - (deformation <= least ? least : most));
      } else if (history && isSlack(spring, force, loading.slack[index])) [force, tangent] = [loading.slack[index], 0];
      deformations[index] = deformation;
      forces[index] = force;
      tangents[index] = tangent;
      for (let i = 0; i < weights.length; i++) local[i] += force * weights[i];
    }
    scatter(part, local, -1, residual);
  }
  return { x, residual, deformations, forces, tangents, next };
}

/** Adds what the member's own straining asks of its arms. */
function addArmStiffnesses(
  { member, axial: bar, bending, firstArmPoint }: MemberParts,
  trial: Trial,
  axial: Float64Array,
) {
  if (firstArmPoint === undefined) return;
  const N = trial.forces[bar.body.index];
  const ends: Vector[] = [
    [-N, 0, 0],
    [N, 0, 0],
  ];
  for (const part of bending) {
    const amplitudes = amplitudesOf(part, trial.x);
    const onShapes = new Float64Array(amplitudes.length);
    addElasticForces(part.beam, amplitudes, onShapes);
    addGeometricForces(part.beam, axial, amplitudes, onShapes);
    ends.forEach((force, end) => (force[PLANES[part.beam.axis].across] = onShapes[2 * end] / member.length));
  }
  armStiffnesses(member, (end) => ends[end]).forEach((own, point) => (axial[firstArmPoint + point] += own));
}

/** The axial force at each Gauss point, and the geometric stiffness at each arm's. */
export function axialForces(system: System, trial: Trial, { variation }: Loading): Float64Array {
  const axial = variation.slice();
  for (const member of system.members) {
    for (const { beam } of member.bending)
      for (let point = 0; point < beam.basis.points.length; point++)
        axial[beam.firstPoint + point] += trial.forces[member.axial.body.index];
    addArmStiffnesses(member, trial, axial);
  }
  return axial;
}

/** `x` with every support where the loading puts it. */
export const onSupports = ({ layout }: System, x: Float64Array, { imposed }: Loading) =>
  layout.complete(x.slice(), imposed);

const idleSprings = ({ springs }: System, { tangents }: Trial) =>
  tangents.includes(0) ? springs.filter(({ index }) => tangents[index] === 0) : [];

/** The ids of ties and struts that carry nothing. */
export const slackMembers = (system: System, trial: Trial) =>
  idleSprings(system, trial).flatMap(({ tie, strut }) => tie ?? strut ?? []);

export const openContacts = (system: System, trial: Trial) =>
  idleSprings(system, trial).flatMap(({ contact }) => contact ?? []);
