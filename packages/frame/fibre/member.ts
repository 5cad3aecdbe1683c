/** A member as a chain of elements with the springs at its ends. Its inner unknowns are eliminated here. */
import { reductionAt, SteelLaw, thermalStrain } from "@fixity/fire";
import { add, bendingAxes, COMPONENTS, subtract } from "@fixity/model";
import type { Member, Model, Vector } from "@fixity/model";
import { Skyline } from "@fixity/numerics";
import type { SymmetricMatrix } from "@fixity/numerics";
import type { MemberLoads } from "../member/loads";
import { PLANES, shearRigidity, torsionalRigidity } from "../member/rigidity";
import type { Axis } from "../member/rigidity";
import { divisionsOf } from "./divisions";
import { Element } from "./element";
import type { Body } from "./element";
import type { Fibres } from "./fibres";
import { forcesOnMember } from "./member-loads";
import { numberMember } from "./numbering";
import type { Numbering } from "./numbering";
import { curvesOfRestraint, linearCurves, Spring } from "./spring";

export interface MemberPlan {
  fibres: (axes: Axis[]) => Fibres;
  loads: MemberLoads;
  refinement: number;
  /** Whether steel tears at its limiting strain. */
  tears: boolean;
  /** How far the unloaded member lies from where it is drawn, in its own axes, at x/L. */
  offset: (at: number) => Vector;
  /** In the frame's unknowns: the first freedom of each node, and the first of the member's own. */
  nodes: [number, number];
  firstInner: number;
  equationOf: Int32Array;
}

const turned = new Float64Array(3);

export class FibreMember {
  readonly body: Body;
  readonly numbering: Numbering;
  /** Of the divisions, from the member's start. */
  readonly places: number[];
  readonly elements: Element[];
  readonly springs: Spring[];
  readonly torsion?: Spring;
  /** What its steel has taken since this was last set to zero. */
  work = 0;
  private readonly matrix: Skyline;
  /** Of its nodes' twelve freedoms. */
  private readonly equations: Int32Array;
  private readonly toLocal: Float64Array;
  private readonly local: Float64Array;
  private readonly side: Float64Array;

  constructor(
    readonly member: Member,
    private readonly model: Model,
    readonly plan: MemberPlan,
  ) {
    const { id, length, material, tensionOnly } = member;
    const { E = NaN, fy = NaN } = material;
    const axes = tensionOnly ? [] : bendingAxes(member, model.plane);
    const fibres = plan.fibres(axes);
    const law = new SteelLaw(E, fy, 20);
    this.body = { fibres, law, coldYieldStrain: fy / E, tensionOnly, freeStrain: 0, freeCurvature: 0, shear: [0, 0] };
    const divisions = divisionsOf(member, fibres.depth, plan.loads, plan.refinement);
    this.places = divisions.map((at) => at * length);
    this.numbering = numberMember(member, model.plane, axes, divisions.length - 1, model.shearDeformation);
    const { inner, stations, elements, releases } = this.numbering;

    const points = divisions.map((at) => add([at * length, 0, 0], plan.offset(at)));
    this.elements = elements.map(
      (unknowns, k) => new Element(unknowns, subtract(points[k + 1], points[k]), this.body, plan.tears),
    );
    this.springs = releases.flatMap(({ end, component, own, node }) => {
      const restraint = member[end][component];
      if (restraint.kind === "free") return [];
      // Signed like the member's force there, so that sagging is positive.
      const sign = (end === "start" ? 1 : -1) * (component === PLANES.y.about ? -1 : 1);
      const joint = "joint" in restraint ? restraint.joint.id : undefined;
      const site = { place: { member: id, end }, component: COMPONENTS[component], joint };
      return new Spring(node, own, sign, curvesOfRestraint(restraint, component, member), site);
    });
    if (stations[0][3] >= 0) {
      this.torsion = new Spring(
        stations[0][3],
        stations[stations.length - 1][3],
        1,
        linearCurves(torsionalRigidity(member) / length),
      );
      this.springs.push(this.torsion);
    }
    this.matrix = new Skyline(inner + 12, inner, [...elements, ...this.springs.map(({ from, to }) => [from, to])]);
    [this.local, this.side] = [new Float64Array(inner + 12), new Float64Array(inner + 12)];
    this.equations = Int32Array.from(plan.nodes.flatMap((first) => [...plan.equationOf.subarray(first, first + 6)]));
    this.toLocal = Float64Array.from(member.axes.flat());
    this.condition(20, 0);
  }

  /** Sets the temperature, and how much of the load's own warming acts. */
  condition(temperature: number, warming: number): void {
    const { body, member, model, plan } = this;
    const { kE } = reductionAt(temperature);
    if (temperature !== body.law.temperature) {
      body.law = new SteelLaw(member.material.E ?? NaN, member.material.fy ?? NaN, temperature);
      this.torsion?.follow(linearCurves((kE * torsionalRigidity(member)) / member.length));
    }
    body.freeStrain = thermalStrain(temperature) + warming * plan.loads.strain;
    body.freeCurvature = body.fibres.Iy ? warming * plan.loads.curvature : 0;
    if (model.shearDeformation)
      body.shear = [kE * shearRigidity(member, "z", true), kE * shearRigidity(member, "y", true)];
  }

  addLoads(forces: Float64Array): void {
    this.scatter(forcesOnMember(this.numbering, this.places, this.plan.loads), 1, forces);
  }

  /** Takes the member's resistance at `x` off `residual`. */
  respond(x: Float64Array, damping: number, residual: Float64Array): void {
    const [v, forces] = [this.gather(x), this.side.fill(0)];
    for (const element of this.elements) element.respond(v, damping, forces);
    for (const spring of this.springs) spring.respond(v, damping, forces);
    this.scatter(forces, -1, residual);
  }

  commit(): void {
    for (const { sections, length } of this.elements)
      for (const section of sections) this.work += (Math.max(0, section.commit()) * length) / 2;
    for (const spring of this.springs) spring.commit();
  }

  /** Adds the tangent as the nodes feel it, and returns the number of negative pivots inside the member. */
  condense(shift: number, nodal: SymmetricMatrix): number {
    const { matrix } = this;
    const { inner } = this.numbering;
    matrix.clear();
    for (const element of this.elements) element.addStiffness(matrix, shift);
    for (const { from, to, tangent, stiffness } of this.springs) {
      const k = tangent + shift * stiffness;
      matrix.add(from, from, k);
      matrix.add(to, to, k);
      matrix.add(from, to, -k);
    }
    const negatives = matrix.eliminate();
    const { equations, toLocal } = this;
    // Block by block, each of three shifts or turns: first the columns go into global axes, then the rows.
    for (let row = 0; row < 12; row += 3)
      for (let column = 0; column <= row; column += 3)
        for (let j = 0; j < 3; j++) {
          if (equations[column + j] < 0) continue;
          for (let a = 0; a < 3; a++) {
            turned[a] = 0;
            for (let b = 0; b < 3; b++)
              turned[a] += matrix.at(inner + row + a, inner + column + b) * toLocal[3 * b + j];
          }
          for (let i = row === column ? j : 0; i < 3; i++)
            if (equations[row + i] >= 0)
              nodal.add(
                equations[row + i],
                equations[column + j],
                toLocal[i] * turned[0] + toLocal[3 + i] * turned[1] + toLocal[6 + i] * turned[2],
              );
        }
    return negatives;
  }

  /** Passes the inner part of a right side on to the nodes, in place. */
  forward(side: Float64Array): void {
    const own = this.side.fill(0);
    for (let k = 0, at = this.plan.firstInner; k < this.numbering.inner; k++, at++) {
      own[k] = side[at];
      side[at] = 0;
    }
    this.matrix.forward(own);
    this.scatter(own, 1, side);
  }

  /** With the nodes' part of `side` solved, solves the inner part. */
  backward(side: Float64Array): void {
    const own = this.gather(side);
    this.matrix.backward(own);
    side.set(own.subarray(0, this.numbering.inner), this.plan.firstInner);
  }

  /** The member's unknowns, in its own axes. The next call overwrites them. */
  gather(x: Float64Array): Float64Array {
    const { local, plan } = this;
    const { inner } = this.numbering;
    for (let k = 0; k < inner; k++) local[k] = x[plan.firstInner + k];
    for (let k = 0; k < 12; k++) {
      const [axis, at] = [this.member.axes[k % 3], plan.nodes[k < 6 ? 0 : 1] + (k % 6 < 3 ? 0 : 3)];
      local[inner + k] = axis[0] * x[at] + axis[1] * x[at + 1] + axis[2] * x[at + 2];
    }
    return local;
  }

  /** Each division's displacement, in the member's axes. */
  shifts(x: Float64Array): Vector[] {
    const v = this.gather(x);
    const at = (unknown: number) => (unknown < 0 ? 0 : v[unknown]);
    return this.numbering.stations.map((station) => [at(station[0]), at(station[1]), at(station[2])]);
  }

  private scatter(forces: Float64Array, by: number, target: Float64Array): void {
    const { inner } = this.numbering;
    for (let k = 0; k < inner; k++) target[this.plan.firstInner + k] += by * forces[k];
    for (let k = 0; k < 12; k++) {
      const at = this.plan.nodes[k < 6 ? 0 : 1] + (k % 6 < 3 ? 0 : 3);
      for (let c = 0; c < 3; c++) target[at + c] += by * forces[inner + k] * this.toLocal[3 * (k % 3) + c];
    }
  }
}
