/** Forces along a member come from integrating its loads, so their peaks are exact wherever they fall. */
import type { Member, Vector } from "@fixity/model";
import { cross, toLocal } from "@fixity/model";
import { Piecewise } from "@fixity/numerics";
import { armStiffnesses, forcesIn } from "../member/arms";
import {
  addElasticForces,
  addGeometricForces,
  freeCurvature,
  isLoadedAcross,
  shapeLoads,
  spanLoads,
} from "../member/beam";
import type { Beam, SpanLoads } from "../member/beam";
import { barLoads, NO_BAR_LOADS, UNLOADED, WHOLE } from "../member/loads";
import type { BarLoads, MemberLoads } from "../member/loads";
import { PLAIN_MESH } from "../member/mesh";
import { axialRigidity, PLANES } from "../member/rigidity";
import { Amplitudes } from "../system/part";
import type { BeamPart, MemberParts, System } from "../system/system";
import type { Trial } from "./trial";

export const FORCE_NAMES = ["N", "Vy", "Vz", "T", "My", "Mz"] as const;
export type ForceName = (typeof FORCE_NAMES)[number];

/** Along local x, y and z, as functions of x/L. */
export type LocalDisplacement = [Piecewise, Piecewise, Piecewise];

export interface MemberFields {
  member: Member;
  /** As functions of x/L. */
  readonly forces: Record<ForceName, Piecewise>;
  readonly displacement: LocalDisplacement;
  /** What the nodes exert on the member: six local components at its start, then six at its end. */
  endActions: number[];
  /** The same at the nodes themselves, for a member on rigid arms. */
  armActions?: number[];
}

const ZERO = Piecewise.constant(WHOLE, 0);

const superpose = ({ basis: { shapes } }: Beam, amplitudes: Float64Array, of: "slope" | "deflection", by: number) =>
  Piecewise.sum(
    shapes.map((shape) => shape[of]),
    shapes.map((_, index) => by * amplitudes[index]),
  );

/** `variation` is the axial force less its mean. */
function superposed({ member, axial, bending }: MemberParts, amplitudes: Amplitudes, variation = ZERO) {
  const ends = amplitudes.of(axial);
  const along = variation.scaled(member.length / axialRigidity(member), ends[1] - ends[0]).integral(1, ends[0]);
  const displacement: LocalDisplacement = [along, ZERO, ZERO];
  for (const part of bending)
    displacement[PLANES[part.beam.axis].across] = superpose(
      part.beam,
      amplitudes.of(part),
      "deflection",
      member.length,
    );
  return displacement;
}

/** For a vector of unknowns, such as a mode. */
export function displacementOf(parts: MemberParts, x: Float64Array): LocalDisplacement {
  const widest = Math.max(parts.axial.shapes.length, ...parts.bending.map(({ shapes }) => shapes.length));
  return superposed(parts, new Amplitudes(x, widest));
}

interface Bending {
  shear: Piecewise;
  moment: Piecewise;
}

/** A plain cubic cannot follow a load along the span, so the curvature is integrated. */
function integrated(beam: Beam, { shear, moment }: Bending, curvature: number, amplitudes: Float64Array): Piecewise {
  const { length } = beam.member;
  const rotation = moment.scaled(1 / beam.stiffness, curvature * length).integral(1, amplitudes[1]);
  const { softness } = beam.basis;
  const slope = softness ? rotation.plus((-softness * length) / beam.stiffness, shear) : rotation;
  return slope.integral(length, amplitudes[0] * length);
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

const NO_SPAN = { spread: ZERO, forces: [0, 0], couples: [0, 0] };

/** What all members' fields are read from. `work` is room for the forces on one part's shapes. */
interface State {
  trial: Trial;
  axial: Float64Array | undefined;
  amplitudes: Amplitudes;
  work: Float64Array;
}

/** Its end actions are found at once. The rest waits until it is asked for, as of many loads most never is. */
class Fields implements MemberFields {
  readonly member: Member;
  readonly endActions = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  readonly armActions: number[] | undefined;
  private knownForces: MemberFields["forces"] | undefined;
  private knownDisplacement: LocalDisplacement | undefined;

  constructor(
    private readonly parts: MemberParts,
    private readonly loads: MemberLoads,
    private readonly state: State,
  ) {
    const { member, axial, torsion, bending } = parts;
    const { x, forces } = state.trial;
    this.member = member;
    this.setBarEnds(0, forces[axial.body.index]);
    if (torsion) this.setBarEnds(3, forces[torsion.body.index]);
    for (const part of bending) this.setBendingEnds(part);
    const turnAt = (at: number) => toLocal(member.axes, [x[at + 3], x[at + 4], x[at + 5]]);
    this.armActions = member.offsets && armActionsOf(parts, this.endActions, state.axial && parts.nodes.map(turnAt));
  }

  get forces(): MemberFields["forces"] {
    if (this.knownForces) return this.knownForces;
    const { torsion, bending } = this.parts;
    const T = torsion ? this.barLoads(3).variation.scaled(1, this.state.trial.forces[torsion.body.index]) : ZERO;
    const forces = { N: this.axialForce(), T, Vy: ZERO, Vz: ZERO, My: ZERO, Mz: ZERO };
    for (const part of bending) {
      const { shear, moment } = this.diagrams(part, spanLoads(part.beam, this.loads));
      if (part.beam.axis === "y") {
        forces.Vz = shear;
        forces.My = moment;
      } else {
        forces.Vy = shear;
        forces.Mz = moment;
      }
    }
    return (this.knownForces = forces);
  }

  get displacement(): LocalDisplacement {
    if (this.knownDisplacement) return this.knownDisplacement;
    const { parts, loads, state } = this;
    const displacement = superposed(parts, state.amplitudes, this.barLoads(0).variation);
    for (const part of parts.bending) {
      const { beam } = part;
      if (state.axial || beam.basis.mesh !== PLAIN_MESH || !beam.stiffness || !isLoadedAcross(beam, loads)) continue;
      const { Vy, Vz, My, Mz } = this.forces;
      const own = beam.axis === "y" ? { shear: Vz, moment: My } : { shear: Vy, moment: Mz };
      displacement[PLANES[beam.axis].across] = integrated(
        beam,
        own,
        freeCurvature(beam, loads),
        state.amplitudes.of(part),
      );
    }
    return (this.knownDisplacement = displacement);
  }

  private barLoads(component: 0 | 3): BarLoads {
    return barLoads(this.loads, this.member.length, component);
  }

  private axialForce(): Piecewise {
    return this.barLoads(0).variation.scaled(1, this.state.trial.forces[this.parts.axial.body.index]);
  }

  private setBarEnds(component: 0 | 3, mean: number): void {
    const own = this.barLoads(component);
    const isEven = own === NO_BAR_LOADS;
    this.endActions[component] = isEven ? -mean : -mean - own.variation.first - own.atEnds[0];
    this.endActions[6 + component] = isEven ? mean : mean + own.variation.last - own.atEnds[1];
  }

  /** The start's actions are those on its shapes, and the end's follow from them by statics. */
  private setBendingEnds(part: BeamPart): void {
    const { beam } = part;
    const { endActions, member, loads } = this;
    const { axial, work } = this.state;
    const { across, about, sign } = PLANES[beam.axis];
    const span = spanLoads(beam, loads);
    const amplitudes = this.state.amplitudes.of(part);
    shapeLoads(beam, span, freeCurvature(beam, loads), work);
    work[0] = -work[0];
    work[1] = -work[1];
    addElasticForces(beam, amplitudes, work);
    if (axial) addGeometricForces(beam, axial, amplitudes, work);
    endActions[across] = work[0] / member.length;
    endActions[about] = sign * work[1];
    if (!span && !axial) {
      endActions[6 + across] = -endActions[across];
      endActions[6 + about] = sign * (work[0] - work[1]);
      return;
    }
    const { drawn, moment } = this.diagrams(part, span);
    const { forces, couples } = span ?? NO_SPAN;
    endActions[6 + across] = -drawn.last - forces[forces.length - 1];
    endActions[6 + about] = sign * (moment.last - couples[couples.length - 1]);
  }

  /** `drawn` is square to the member as drawn. The shear is square to it as deflected, and so is the moment's derivative. */
  private diagrams(part: BeamPart, span: SpanLoads | undefined): Bending & { drawn: Piecewise } {
    const { beam } = part;
    const { length } = this.member;
    const { across, about, sign } = PLANES[beam.axis];
    const { axial, amplitudes } = this.state;
    const force = this.endActions[across];
    const { breaks } = beam.basis.mesh;
    const drawn = span ? span.spread.integral(length, force, span.forces) : Piecewise.constant(breaks, force);
    const shear = axial
      ? drawn.plus(
          1,
          this.axialForce()
            .on(breaks)
            .times(superpose(beam, amplitudes.of(part), "slope", 1)),
        )
      : drawn;
    const jumps = span?.couples.map((couple) => -couple);
    return { drawn, shear, moment: shear.integral(length, -sign * this.endActions[about], jumps) };
  }
}

/** For every member. `axial` is at each Gauss point, in second order. */
export function fieldsOf(
  { members, widest }: System,
  byMember: ReadonlyMap<string, MemberLoads>,
  trial: Trial,
  axial?: Float64Array,
): MemberFields[] {
  const state = { trial, axial, amplitudes: new Amplitudes(trial.x, widest), work: new Float64Array(widest) };
  return members.map((parts) => new Fields(parts, byMember.get(parts.member.id) ?? UNLOADED, state));
}
