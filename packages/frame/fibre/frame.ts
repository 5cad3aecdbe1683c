/** A frame of fibre members. Its unknowns are six freedoms for each node, then each member's own. */
import { COMPONENTS, IN_PLANE } from "@fixity/model";
import type { FibreMethod, Load, Member, Model, Section, Vector } from "@fixity/model";
import { factorise, SymmetricMatrix } from "@fixity/numerics";
import type { Factorisation } from "@fixity/numerics";
import { groupByMember, UNLOADED } from "../member/loads";
import type { Axis } from "../member/rigidity";
import type { Structure } from "../structure";
import type { Layout } from "../system/layout";
import { STRETCH, TURN } from "./element";
import { fibresOf } from "./fibres";
import type { Fibres } from "./fibres";
import { FibreMember } from "./member";
import { FibrePanel } from "./panel";
import { curvesOfRestraint, Spring } from "./spring";

export interface FramePlan extends Pick<FibreMethod, "residualStresses" | "refinement"> {
  tears: boolean;
  offset: (member: Member) => (at: number) => Vector;
}

/** In N·m/rad. It fixes the turn of a node that nothing holds and nothing loads, and is in the tangent alone. */
const IDLE_STIFFNESS = 1;

export class FibreFrame {
  readonly model: Model;
  readonly members: FibreMember[];
  readonly supports: Spring[] = [];
  readonly panels: FibrePanel[];
  /** The load at a factor of 1. */
  readonly forces: Float64Array;
  /** For each unknown, the length that turns its residual into a force; infinite where it is held. */
  readonly levers: Float64Array;
  /** The last state that was kept. */
  x: Float64Array;
  private readonly layout: Layout;
  private readonly imposed = new Map<number, number>();
  private warming = 0;

  constructor({ model, layout }: Structure, loads: readonly Load[], plan: FramePlan) {
    [this.model, this.layout] = [model, layout];
    const byMember = groupByMember(loads, model.members);
    const known = new Map<Section, Map<string, Fibres>>();
    const fibres = (section: Section, axes: Axis[]) => {
      const own = known.get(section) ?? new Map<string, Fibres>();
      const found = own.get(axes.join()) ?? fibresOf(section, axes, plan.residualStresses === "eccs", plan.refinement);
      known.set(section, own.set(axes.join(), found));
      return found;
    };
    let size = layout.equationOf.length;
    this.members = [...model.members.values()].map((member) => {
      const made = new FibreMember(member, model, {
        ...plan,
        fibres: (axes) => fibres(member.section, axes),
        loads: byMember.get(member.id) ?? UNLOADED,
        offset: plan.offset(member),
        nodes: [layout.freedomsOf(member.from), layout.freedomsOf(member.to)],
        firstInner: size,
        equationOf: layout.equationOf,
      });
      size += made.numbering.inner;
      return made;
    });
    for (const [node, restraints] of model.supports)
      restraints.forEach((restraint, k) => {
        if (restraint.kind === "rigid" || restraint.kind === "free" || (model.plane && !IN_PLANE[k])) return;
        const site = {
          place: { node },
          component: COMPONENTS[k],
          joint: "joint" in restraint ? restraint.joint.id : undefined,
        };
        this.supports.push(new Spring(-1, layout.freedomsOf(node) + k, 1, curvesOfRestraint(restraint, k), site));
      });
    this.panels = [...model.wallPanels.values()].map((panel) => new FibrePanel(panel, model, layout));

    [this.x, this.forces] = [new Float64Array(size), new Float64Array(size)];
    for (const member of this.members) member.addLoads(this.forces);
    for (const load of loads)
      if ("node" in load)
        load.values.forEach((value, k) => {
          const freedom = layout.freedomsOf(load.node) + k;
          if (load.kind === "nodal") this.forces[freedom] += value;
          else if (value) this.imposed.set(freedom, (this.imposed.get(freedom) ?? 0) + value);
        });
    this.levers = this.leversOf(size);
    this.levers.forEach((lever, unknown) => lever === Infinity && (this.forces[unknown] = 0));
  }

  /** Whether the load moves supports or warms members. */
  get hasStrains(): boolean {
    return this.imposed.size > 0 || this.members.some(({ plan: { loads } }) => loads.strain || loads.curvature);
  }

  get springs(): Spring[] {
    return [
      ...this.members.flatMap(({ springs }) => springs),
      ...this.supports,
      ...this.panels.map(({ spring }) => spring),
    ];
  }

  /** How much of the load's support movements and warming acts, and each member's temperature. */
  condition(warming: number, temperatureOf: (member: string) => number = () => 20): void {
    this.warming = warming;
    for (const member of this.members) member.condition(temperatureOf(member.member.id), warming);
    for (const support of this.supports) support.rest = warming * (this.imposed.get(support.to) ?? 0);
  }

  /** The load times `factor`, less the resistance at `x`. It first puts held freedoms where their supports are. */
  residual(x: Float64Array, factor: number, damping: number): Float64Array {
    for (const [freedom, value] of this.imposed)
      if (this.levers[freedom] === Infinity) x[freedom] = this.warming * value;
    const residual = new Float64Array(x.length);
    for (const support of this.supports) support.respond(x, damping, residual);
    for (let i = 0; i < x.length; i++) residual[i] = factor * this.forces[i] - residual[i];
    for (const member of this.members) member.respond(x, damping, residual);
    for (const panel of this.panels) panel.respond(x, damping, residual);
    for (let i = 0; i < this.layout.equationOf.length; i++) if (this.levers[i] === Infinity) residual[i] = 0;
    return residual;
  }

  /** The tangent of the last trial, plus `shift` times the elastic stiffness. The next call spoils it. */
  factorise(shift: number): Factorisation {
    const { equationOf, freedomOf, idle, pattern } = this.layout;
    const matrix = new SymmetricMatrix(pattern);
    const addAt = (freedom: number, value: number) => matrix.add(equationOf[freedom], equationOf[freedom], value);
    let inside = 0;
    for (const member of this.members) inside += member.condense(shift, matrix);
    for (const { to, tangent, stiffness } of this.supports) addAt(to, tangent + shift * stiffness);
    for (const panel of this.panels) panel.addStiffness(shift, matrix);
    for (const freedom of idle) if (equationOf[freedom] >= 0) addAt(freedom, IDLE_STIFFNESS);
    const nodal = factorise(matrix);
    return {
      negatives: inside + nodal.negatives + nodal.singular.length,
      solve: (rightSide) => {
        const side = rightSide.slice();
        for (const member of this.members) member.forward(side);
        const atNodes = nodal.solve(Float64Array.from(freedomOf, (freedom) => side[freedom]));
        equationOf.forEach((equation, freedom) => (side[freedom] = equation < 0 ? 0 : atNodes[equation]));
        for (const member of this.members) member.backward(side);
        return side;
      },
    };
  }

  /** Keeps the last trial, which was at `x`. */
  commit(x: Float64Array): void {
    this.x = x;
    for (const member of this.members) member.commit();
    for (const support of this.supports) support.commit();
    for (const { spring } of this.panels) spring.commit();
  }

  forgetWork(): void {
    for (const part of [...this.members, ...this.springs]) part.work = 0;
  }

  private leversOf(size: number): Float64Array {
    const levers = new Float64Array(size).fill(1);
    const mean = this.members.reduce((sum, { member }) => sum + member.length, 0) / this.members.length;
    this.layout.equationOf.forEach((equation, k) => (levers[k] = equation < 0 ? Infinity : k % 6 < 3 ? 1 : mean));
    for (const { member, numbering, elements, plan } of this.members) {
      const put = (unknown: number, lever: number) => {
        if (unknown >= 0 && unknown < numbering.inner) levers[plan.firstInner + unknown] = lever;
      };
      for (const station of numbering.stations) for (const k of [3, 4, 5]) put(station[k], member.length);
      for (const { unknowns, length } of elements)
        for (const k of [STRETCH, TURN[0] + 2, TURN[1] + 2]) put(unknowns[k], length);
    }
    return levers;
  }
}
