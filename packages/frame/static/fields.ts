/** Forces along a member come from integrating its loads, so their peaks are exact wherever they fall. */
import type { Member, Vector } from "@fixity/model";
import { cross, toLocal } from "@fixity/model";
import { Piecewise } from "@fixity/numerics";
import { armStiffnesses, forcesIn } from "../member/arms";
import { addElasticForces, addGeometricForces, loadsInPlane, shapeLoads } from "../member/beam";
import { barLoads, UNLOADED, WHOLE } from "../member/loads";
import type { MemberLoads } from "../member/loads";
import { axialRigidity, PLANES } from "../member/rigidity";
import { amplitudesOf } from "../system/part";
import type { BeamPart, MemberParts } from "../system/system";
import type { Trial } from "./trial";

export const FORCE_NAMES = ["N", "Vy", "Vz", "T", "My", "Mz"] as const;
export type ForceName = (typeof FORCE_NAMES)[number];

/** Along local x, y and z, as functions of x/L. */
export type LocalDisplacement = [Piecewise, Piecewise, Piecewise];

export interface MemberFields {
  member: Member;
  /** As functions of x/L. */
  forces: Record<ForceName, Piecewise>;
  displacement: LocalDisplacement;
  /** What the nodes exert on the member: six local components at its start, then six at its end. */
  endActions: number[];
  /** The same at the nodes themselves, for a member on rigid arms. */
  armActions?: number[];
}

const ZERO = Piecewise.constant(WHOLE, 0);

function superpose({ beam }: BeamPart, amplitudes: Float64Array, of: "slope" | "deflection", by: number): Piecewise {
  return beam.basis.shapes.reduce(
    (sum, shape, index) => (amplitudes[index] ? sum.plus(by * amplitudes[index], shape[of]) : sum),
    Piecewise.constant(beam.basis.mesh.breaks, 0),
  );
}

/** `variation` is the axial force less its mean. */
export function displacementOf({ member, axial, bending }: MemberParts, x: Float64Array, variation = ZERO) {
  const [start, end] = amplitudesOf(axial, x);
  const along = variation.scaled(member.length / axialRigidity(member), end - start).integral(1, start);
  const displacement: LocalDisplacement = [along, ZERO, ZERO];
  for (const part of bending)
    displacement[PLANES[part.beam.axis].across] = superpose(part, amplitudesOf(part, x), "deflection", member.length);
  return displacement;
}

function bendingFields(part: BeamPart, loads: MemberLoads, x: Float64Array, N: Piecewise, axial?: Float64Array) {
  const { beam } = part;
  const { length } = beam.member;
  const amplitudes = amplitudesOf(part, x);
  const onShapes = new Float64Array(amplitudes.length);
  if (loads !== UNLOADED) shapeLoads(beam, loads).forEach((work, shape) => (onShapes[shape] = -work));
  addElasticForces(beam, amplitudes, onShapes);
  if (axial) addGeometricForces(beam, axial, amplitudes, onShapes);
  const [startForce, startCouple] = [onShapes[0] / length, onShapes[1]];

  const { spread, forces, couples } = loadsInPlane(beam, loads);
  // Square to the member as drawn. The shear is square to it as deflected, and so is the moment's derivative.
  const across = spread.integral(length, startForce, forces);
  const shear = axial ? across.plus(1, N.on(spread.breaks).times(superpose(part, amplitudes, "slope", 1))) : across;
  const moment = shear.integral(
    length,
    -startCouple,
    couples.map((couple) => -couple),
  );
  const last = forces.length - 1;
  return { shear, moment, ends: [startForce, startCouple, -across.last - forces[last], moment.last - couples[last]] };
}

/** In second order an arm's force acts where the arm has turned to. */
function armActionsOf(parts: MemberParts, endActions: number[], turns: Vector[] | undefined): number[] | undefined {
  const forceAt = forcesIn(endActions);
  const tipping = armStiffnesses(parts.member, forceAt);
  return parts.member.offsets?.flatMap((arm, end) => [
    ...forceAt(end),
    ...cross(arm, forceAt(end)).map(
      (moment, k) => moment + endActions[6 * end + 3 + k] + (turns ? tipping[3 * end + k] * turns[end][k] : 0),
    ),
  ]);
}

export function fieldsOf(parts: MemberParts, loads: MemberLoads, trial: Trial, axial?: Float64Array): MemberFields {
  const { member } = parts;
  const endActions = new Array<number>(12).fill(0);
  const bar = (component: 0 | 3, mean: number) => {
    const { variation, atEnds } = barLoads(loads, member.length, component);
    const force = variation.scaled(1, mean);
    endActions[component] = -force.first - atEnds[0];
    endActions[6 + component] = force.last - atEnds[1];
    return { force, variation };
  };
  const { force: N, variation } = bar(0, trial.forces[parts.axial.body.index]);
  const T = parts.torsion ? bar(3, trial.forces[parts.torsion.body.index]).force : ZERO;
  const forces = { N, T, Vy: ZERO, Vz: ZERO, My: ZERO, Mz: ZERO };

  for (const part of parts.bending) {
    const { axis } = part.beam;
    const { across, about, sign } = PLANES[axis];
    const { shear, moment, ends } = bendingFields(part, loads, trial.x, N, axial);
    forces[axis === "y" ? "Vz" : "Vy"] = shear;
    forces[`M${axis}`] = moment;
    for (const end of [0, 1]) {
      endActions[6 * end + across] = ends[2 * end];
      endActions[6 * end + about] = sign * ends[2 * end + 1];
    }
  }
  const turns = () =>
    parts.axial.taps.map(({ at }) => toLocal(member.axes, [trial.x[at + 3], trial.x[at + 4], trial.x[at + 5]]));
  const armActions = member.offsets && armActionsOf(parts, endActions, axial && turns());
  return { member, forces, displacement: displacementOf(parts, trial.x, variation), endActions, armActions };
}
