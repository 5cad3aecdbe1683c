import { jointLaw } from "@fixity/joints";
import { bendingAxes, COMPONENTS, cross, IN_PLANE, isPlainTie, scale, supportAxesAt, toGlobal } from "@fixity/model";
import type { Member, Model, Restraint, Vector, WallPanel } from "@fixity/model";
import { AnalysisFailure } from "../failure";
import { beamBasis, chordBasis } from "../member/basis";
import type { Basis } from "../member/basis";
import type { Beam } from "../member/beam";
import { PLAIN_MESH } from "../member/mesh";
import type { Mesh } from "../member/mesh";
import {
  axialRigidity,
  bendingRigidity,
  initialStiffness,
  PLANES,
  shearRigidity,
  torsionalRigidity,
} from "../member/rigidity";
import type { Axis } from "../member/rigidity";
import { cornersOf, curvesOfPanel, lawOf, peakOf, risingPart } from "../panels";
import type { Layout } from "./layout";
import { PackedParts } from "./packed";
import type { JointPlace, Part, Spring, Tap } from "./part";

/** A part that stretches or twists, with the spring that is the member itself. */
export type BarPart = Part & { body: Spring };
export type BeamPart = Part & { beam: Beam };

export interface MemberParts {
  member: Member;
  axial: BarPart;
  /** Absent where the member can pass no torque. */
  torsion?: BarPart;
  bending: BeamPart[];
  /** Where its rigid arms' six turns start in the list of axial forces. */
  firstArmPoint?: number;
}

export type Mesher = (member: Member, axis: Axis) => Mesh;

const ENDS = ["start", "end"] as const;
/** A rigid contact's spring, and the stiffness that is slight, as multiples of ΣEA/L at its node. */
const BEARING = 100;
const SLIGHT = 0.01;

function refuseLoose(member: Member, motion: string): never {
  const message = `Member ${member.id} is a mechanism: its releases let it ${motion}.`;
  throw new AnalysisFailure("mechanism", message, { members: [member.id] });
}

/** A frame cut into parts. Its vector of unknowns holds six freedoms for each node, then all inner unknowns. */
export class System {
  readonly parts: Part[] = [];
  readonly springs: Spring[] = [];
  readonly members: MemberParts[];
  /** Support springs, by slot: the node's first freedom plus the component, in the support's axes. */
  readonly supports = new Map<number, Spring>();
  size: number;
  pointCount = 0;
  /** The most unknowns that any part has. */
  widest = 0;
  private readonly bases = new Map<string, Basis>();
  private knownPacked?: PackedParts;

  constructor(
    readonly model: Model,
    readonly layout: Layout,
    mesher: Mesher = () => PLAIN_MESH,
  ) {
    this.size = layout.equationOf.length;
    this.members = [...model.members.values()].map((member) => ({
      member,
      axial: this.bar(member, 0),
      torsion: this.passesTorque(member) ? this.bar(member, 3) : undefined,
      bending: bendingAxes(member, model.plane).map((axis) => this.bending(member, axis, mesher(member, axis))),
      firstArmPoint: member.offsets && this.arms(member),
    }));
    for (const [node, restraints] of model.supports)
      restraints.forEach((restraint, component) => {
        if (restraint.kind === "rigid" || restraint.kind === "free" || (model.plane && !IN_PLANE[component])) return;
        const first = layout.freedomsOf(node);
        const direction = supportAxesAt(model, node)[component % 3];
        const part = this.newPart([{ at: first + (component < 3 ? 0 : 3), direction, lever: undefined }]);
        const spring =
          restraint.kind === "contact"
            ? this.contact(part, restraint, node, component)
            : this.restrain(part, [1], restraint, component, { node });
        this.supports.set(first + component, spring);
        this.finish(part);
      });
    for (const panel of model.wallPanels.values()) this.panel(panel);
  }

  get packed(): PackedParts {
    return (this.knownPacked ??= new PackedParts(this.parts));
  }

  private panel(panel: WallPanel): void {
    const taps = cornersOf(this.model, panel).map(([node, direction]) => ({
      at: this.layout.freedomsOf(node),
      direction,
      lever: undefined,
    }));
    const part = this.newPart(taps);
    const { stiffness, backbone } = lawOf(panel);
    const law = backbone && jointLaw(curvesOfPanel(risingPart(backbone)));
    this.addSpring(part, [1, 1, 1, 1], stiffness).panel = {
      id: panel.id,
      law,
      reach: backbone ? peakOf(backbone)[0] : Infinity,
    };
    this.finish(part);
  }

  private contact(part: Part, given: Restraint & { kind: "contact" }, node: string, component: number): Spring {
    const { acts, gap, stiffness } = given;
    const meeting = this.members.filter(({ member }) => member.from === node || member.to === node);
    const local =
      meeting.reduce((sum, { axial }) => sum + axial.body.stiffness, 0) || this.members[0].axial.body.stiffness;
    const isRigid = stiffness === Infinity;
    const spring = this.addSpring(part, [1], isRigid ? BEARING * local : stiffness);
    spring.contact = {
      ...{ node, component: COMPONENTS[component], isRigid, slight: Math.min(stiffness, SLIGHT * local) },
      ...{ least: acts === "tension" ? -Infinity : -gap, most: acts === "compression" ? Infinity : gap },
    };
    return spring;
  }

  private arms(member: Member): number {
    const first = this.pointCount;
    for (const end of [0, 1])
      for (const axis of member.axes)
        this.finish(this.newPart([this.turn(member, end, axis)])).armPoint = this.pointCount++;
    return first;
  }

  /** How far a member's end moves along `direction`. */
  private shift({ from, to, axes, offsets }: Member, end: number, direction: Vector): Tap {
    const lever = offsets && cross(toGlobal(axes, offsets[end]), direction);
    return { at: this.layout.freedomsOf(end ? to : from), direction, lever };
  }

  private turn({ from, to }: Member, end: number, direction: Vector): Tap {
    return { at: this.layout.freedomsOf(end ? to : from) + 3, direction, lever: undefined };
  }

  private passesTorque(member: Member): boolean {
    const spins = ENDS.every((end) => member[end][3].kind === "free");
    return !this.model.plane && !spins && !isPlainTie(member, false);
  }

  private bar(member: Member, component: 0 | 3): BarPart {
    if (ENDS.every((end) => member[end][component].kind === "free")) refuseLoose(member, "slide along its axis");
    const direction = member.axes[0];
    const part = this.newPart(
      [0, 1].map((end) => (component === 0 ? this.shift(member, end, direction) : this.turn(member, end, direction))),
    );
    ENDS.forEach((end, shape) => this.release(part, member, end, component, shape, 1));
    const rigidity = component === 0 ? axialRigidity(member) : torsionalRigidity(member);
    const lengthening = part.shapes.map((shape, i) => (shape === 0 ? -1 : 1) * part.signs[i]);
    const body = this.addSpring(part, lengthening, rigidity / member.length);
    if (component === 0 && member.tensionOnly) body.tie = member.id;
    if (component === 0 && member.compressionOnly) body.strut = member.id;
    return this.finish(Object.assign(part, { body }));
  }

  private bending(member: Member, axis: Axis, mesh: Mesh): BeamPart {
    const { across, about, sign } = PLANES[axis];
    const { length, axes } = member;
    const part = this.newPart(
      [0, 1].flatMap((end) => [
        this.shift(member, end, scale(axes[across], 1 / length)),
        this.turn(member, end, scale(axes[about - 3], sign)),
      ]),
    );
    const isChord = isPlainTie(member, this.model.plane);
    if (!isChord) {
      const [slides, hinges] = [across, about].map(
        (at) => ENDS.filter((end) => member[end][at].kind === "free").length,
      );
      if (slides === 2 || slides + hinges > 2) refuseLoose(member, `move along its local ${"xyz"[across]} axis`);
      ENDS.forEach((end, index) => {
        this.release(part, member, end, across, 2 * index, 1 / length);
        this.release(part, member, end, about, 2 * index + 1, 1);
      });
    }
    const rigidity = isChord ? 0 : bendingRigidity(member, axis);
    const softness = rigidity / (shearRigidity(member, axis, this.model.shearDeformation) * length ** 2);
    const basis = isChord ? chordBasis(mesh) : this.basis(mesh, softness);
    for (let shape = 4; shape < basis.shapes.length; shape++) {
      part.shapes.push(shape);
      part.signs.push(1);
    }
    const beam: Beam = { member, axis, basis, stiffness: rigidity / length, firstPoint: this.pointCount };
    this.pointCount += basis.points.length;
    return this.finish(Object.assign(part, { beam }));
  }

  private basis(mesh: Mesh, softness: number): Basis {
    const key = `${softness}|${mesh.breaks.join()}|${mesh.degrees.join()}`;
    const basis = this.bases.get(key) ?? beamBasis(mesh, softness);
    this.bases.set(key, basis);
    return basis;
  }

  /** An end that is not rigid gets an unknown for its own deformation, signed like the force that it carries. */
  private release(part: Part, member: Member, end: "start" | "end", component: number, shape: number, by: number) {
    const restraint = member[end][component];
    if (restraint.kind === "rigid") return;
    const weights = [...part.shapes.map(() => 0), 1];
    part.shapes.push(shape);
    part.signs.push(end === "start" ? by : -by);
    if (restraint.kind !== "free")
      this.restrain(part, weights, restraint, component, { member: member.id, end }, member);
  }

  private restrain(part: Part, weights: number[], given: Restraint, component: number, place: JointPlace, of?: Member) {
    const spring = this.addSpring(part, weights, initialStiffness(given, component, of));
    if (given.kind === "joint")
      spring.joint = { joint: given.joint, law: jointLaw(given.joint), place, component: COMPONENTS[component] };
    return spring;
  }

  private addSpring(part: Part, weights: number[], stiffness: number): Spring {
    const index = this.springs.length;
    const spring: Spring = {
      index,
      weights,
      stiffness,
      tie: undefined,
      strut: undefined,
      contact: undefined,
      joint: undefined,
      panel: undefined,
    };
    this.springs.push(spring);
    part.springs.push(spring);
    return spring;
  }

  private newPart(taps: Tap[]): Part {
    const [shapes, signs] = [taps.map((_, index) => index), taps.map(() => 1)];
    return { taps, firstInner: this.size, shapes, signs, springs: [], beam: undefined, armPoint: undefined };
  }

  private finish<Finished extends Part>(part: Finished): Finished {
    this.size += part.shapes.length - part.taps.length;
    this.widest = Math.max(this.widest, part.shapes.length);
    // Arrays that grew by pushes hold several times their length, and a large frame has tens of thousands.
    [part.shapes, part.signs, part.springs] = [part.shapes.slice(), part.signs.slice(), part.springs.slice()];
    this.parts.push(part);
    return part;
  }
}
