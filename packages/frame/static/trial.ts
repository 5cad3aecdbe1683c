import type { JointState } from "@fixity/joints";
import { addElasticForces, addGeometricForces } from "../member/beam";
import { deformationOf, fromShapeForces, gather, scatter, toAmplitudes } from "../system/part";
import type { System } from "../system/system";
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
  /** Left out, every joint keeps its initial stiffness and ties carry compression. */
  history?: History;
  /** At each Gauss point. Left out, the analysis is of first order. */
  axial?: Float64Array;
}

export function evaluate(system: System, x: Float64Array, { loading, history, axial }: Conditions): Trial {
  const residual = loading.forces.slice();
  const [deformations, forces, tangents] = [0, 1, 2].map(() => new Float64Array(system.springs.length));
  const [unknowns, amplitudes, onShapes, local] = [0, 1, 2, 3].map(() => new Float64Array(system.widest));
  const next = new Map<number, JointState>();

  for (const part of system.parts) {
    gather(part, x, unknowns);
    onShapes.fill(0, 0, part.shapes.length);
    if (part.beam) {
      toAmplitudes(part, unknowns, amplitudes);
      addElasticForces(part.beam, amplitudes, onShapes);
      if (axial) addGeometricForces(part.beam, axial, amplitudes, onShapes);
    }
    fromShapeForces(part, onShapes, local);

    for (const spring of part.springs) {
      const { index, weights, joint } = spring;
      const deformation = deformationOf(spring, unknowns) - loading.rest[index];
      let tangent = spring.stiffness;
      let force = tangent * deformation;
      if (history && joint) {
        const response = joint.law.trial(deformation, history.get(index) ?? joint.law.initial);
        [force, tangent] = [response.moment, response.tangent];
        next.set(index, response.next);
      } else if (history && spring.tie !== undefined && force < loading.slack[index])
        [force, tangent] = [loading.slack[index], 0];
      deformations[index] = deformation;
      forces[index] = force;
      tangents[index] = tangent;
      for (let i = 0; i < weights.length; i++) local[i] += force * weights[i];
    }
    scatter(part, local, -1, residual);
  }
  return { x, residual, deformations, forces, tangents, next };
}

/** The axial force at each Gauss point. */
export function axialForces(system: System, { forces }: Trial, { variation }: Loading): Float64Array {
  const axial = variation.slice();
  for (const member of system.members)
    for (const { beam } of member.bending)
      for (let point = 0; point < beam.basis.points.length; point++)
        axial[beam.firstPoint + point] += forces[member.axial.body.index];
  return axial;
}

/** `x` with every support where the loading puts it. */
export function onSupports(system: System, x: Float64Array, { imposed }: Loading): Float64Array {
  const moved = x.slice();
  system.layout.equationOf.forEach((equation, freedom) => {
    if (equation < 0) moved[freedom] = imposed[freedom];
  });
  return moved;
}

export const slackTies = (system: System, { tangents }: Trial) =>
  system.springs.flatMap(({ tie, index }) => (tie !== undefined && tangents[index] === 0 ? tie : []));
