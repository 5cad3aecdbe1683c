/** A joint, a spring or a member's twisting, between two unknowns or from one to the ground. */
import { backboneOf, carriedOver, jointLaw } from "@fixity/joints";
import type { JointLaw, JointState } from "@fixity/joints";
import type { Component, Joint, Member, Restraint } from "@fixity/model";
import { initialStiffness } from "../member/rigidity";
import type { JointPlace } from "../system/part";

export type Curves = Pick<Joint, "hogging" | "sagging">;

export class Spring {
  deformation = 0;
  force = 0;
  tangent = 0;
  /** The deformation at which it carries nothing, where a support moves. */
  rest = 0;
  isBroken = false;
  /** What it has taken since it was last set to zero. */
  work = 0;
  curves: Curves;
  private law: JointLaw;
  private state: JointState;
  private last = { deformation: 0, force: 0 };

  /** Its deformation is `sign` times the unknown `to` less the unknown `from`, which is -1 for the ground. */
  constructor(
    readonly from: number,
    readonly to: number,
    readonly sign: number,
    readonly cold: Curves,
    readonly site?: { place: JointPlace; component: Component; joint?: string },
  ) {
    this.curves = cold;
    this.law = jointLaw(cold);
    this.state = this.law.initial;
  }

  get stiffness(): number {
    return backboneOf(this.curves.hogging).initialStiffness;
  }

  /** The side that it is bent to. */
  get side(): keyof Curves {
    return (this.force || this.deformation) > 0 ? "sagging" : "hogging";
  }

  /** The rotation that would stay. */
  get set(): number {
    return Math.max(this.state.hogging.set, this.state.sagging.set);
  }

  follow(curves: Curves): void {
    this.curves = curves;
    this.law = jointLaw(curves);
    this.state = carriedOver(this.state, curves);
  }

  respond(v: Float64Array, damping: number, forces: Float64Array): void {
    this.deformation = this.sign * (v[this.to] - (this.from < 0 ? 0 : v[this.from])) - this.rest;
    const { moment, tangent } = this.law.trial(this.deformation, this.state);
    this.force = this.isBroken ? 0 : moment;
    this.tangent = this.isBroken ? 0 : tangent;
    const total = this.force + (damping && damping * this.stiffness * (this.deformation - this.last.deformation));
    forces[this.to] += this.sign * total;
    if (this.from >= 0) forces[this.from] -= this.sign * total;
  }

  commit(): void {
    const { deformation, force, last } = this;
    this.state = this.law.trial(deformation, this.state).next;
    this.work += Math.max(0, ((force + last.force) / 2) * (deformation - last.deformation));
    this.last = { deformation, force };
  }
}

export function linearCurves(stiffness: number): Curves {
  const curve = { law: "linear", stiffness } as const;
  return { hogging: curve, sagging: curve };
}

export const curvesOfRestraint = (restraint: Restraint, component: number, member?: Member): Curves =>
  restraint.kind === "joint" ? restraint.joint : linearCurves(initialStiffness(restraint, component, member));
