/** A heated column with the storeys above and below it, and the beams at each floor as springs. */
import type { ColumnEnd } from "@fixity/fire";
import { bendingAxes, dot, supportAxesAt, toLocal } from "@fixity/model";
import type { Member, Model, Vector } from "@fixity/model";
import { bendingRigidity, eulerLoad, initialStiffness, PLANES } from "../member/rigidity";
import type { Axis } from "../member/rigidity";
import { chainBucklingLoad } from "./chain";
import type { Link } from "./chain";

const WITHIN_15_DEGREES = Math.cos(Math.PI / 12);

export const isColumn = (member: Member) => !member.tensionOnly && Math.abs(member.axes[0][2]) > WITHIN_15_DEGREES;

const farNode = (member: Member, node: string) => (member.from === node ? member.to : member.from);
const jointStiffness = (member: Member, node: string, axis: Axis) => {
  const { about } = PLANES[axis];
  return initialStiffness((member.from === node ? member.start : member.end)[about], about, member);
};
const inSeries = (a: number, b: number) => 1 / (1 / a + 1 / b);
const axisVector = (member: Member, axis: Axis) => member.axes[PLANES[axis].about - 3];

/** Built on a linear model that has the moduli and joints of the moment. */
export class SubFrames {
  private readonly membersAt = new Map<string, Member[]>();

  constructor(private readonly model: Model) {
    for (const member of model.members.values()) {
      if (member.tensionOnly) continue;
      for (const node of [member.from, member.to]) this.membersAt.set(node, [...this.at(node), member]);
    }
  }

  /** What the column's bottom and top are joined to. */
  ends(column: Member, axis: Axis, heated: ReadonlySet<string>): [ColumnEnd, ColumnEnd] {
    const about = axisVector(column, axis);
    const endAt = (node: string): ColumnEnd => {
      const next = this.continuation(column, node);
      const support = this.supportStiffness(node, about);
      if (!next && !this.model.supports.has(node)) return "nothing";
      const isHinged = jointStiffness(column, node, axis) === 0;
      if (support === Infinity && !isHinged) return "clamp";
      if (!next) return this.at(node).length > 1 ? "nothing" : "hinge";
      if (isHinged || jointStiffness(next, node, this.axisAlong(next, about)) === 0) return "hinge";
      return heated.has(next.id) ? "heated column" : "cold column";
    };
    const [start, end] = [endAt(column.from), endAt(column.to)];
    return column.axes[0][2] > 0 ? [start, end] : [end, start];
  }

  K(column: Member, axis: Axis): number {
    const about = axisVector(column, axis);
    const beyond = (node: string): Link[] => {
      const links: Link[] = [
        { kind: "joint", stiffness: jointStiffness(column, node, axis) },
        { kind: "restraint", stiffness: this.floorStiffness(column, node, about) },
      ];
      const next = this.continuation(column, node);
      if (!next) return links;
      const [far, nextAxis] = [farNode(next, node), this.axisAlong(next, about)];
      // The outer floor is shared with the storey beyond it, if there is one.
      const share = this.continuation(next, far) ? 0.5 : 1;
      return [
        ...links,
        { kind: "joint", stiffness: jointStiffness(next, node, nextAxis) },
        { kind: "column", rigidity: bendingRigidity(next, nextAxis), length: next.length },
        { kind: "joint", stiffness: jointStiffness(next, far, nextAxis) },
        { kind: "restraint", stiffness: share * this.floorStiffness(next, far, about) },
      ];
    };
    const own: Link = { kind: "column", rigidity: bendingRigidity(column, axis), length: column.length };
    const load = chainBucklingLoad([...beyond(column.from).reverse(), own, ...beyond(column.to)]);
    return Math.sqrt(eulerLoad(column, axis) / load);
  }

  private at(node: string): Member[] {
    return this.membersAt.get(node) ?? [];
  }

  private continuation(column: Member, node: string): Member | undefined {
    const rises = (member: Member) => (member.from === node ? 1 : -1) * member.axes[0][2] > 0;
    return this.at(node).find((member) => isColumn(member) && rises(member) !== rises(column));
  }

  private axisAlong(member: Member, about: Vector): Axis {
    const closeness = (axis: Axis) => Math.abs(dot(axisVector(member, axis), about));
    return bendingAxes(member, this.model.plane).reduce((a, b) => (closeness(b) > closeness(a) ? b : a));
  }

  private supportStiffness(node: string, about: Vector): number {
    const restraints = this.model.supports.get(node);
    if (!restraints) return 0;
    const flexibilities = toLocal(supportAxesAt(this.model, node), about).map((part, k) =>
      part ** 2 > 1e-4 ? part ** 2 / initialStiffness(restraints[3 + k], 3 + k) : 0,
    );
    return 1 / flexibilities.reduce((sum, flexibility) => sum + flexibility);
  }

  /** 2EI/L for a beam in single curvature, 3 with its far end pinned, 4 fixed, and none for a cantilever. */
  private curvatureFactor(beam: Member, far: string, axis: Axis): number {
    const isAlone = this.at(far).length === 1;
    const across = toLocal(supportAxesAt(this.model, far), beam.axes[PLANES[axis].across]);
    const isPropped = this.model.supports
      .get(far)
      ?.some(({ kind }, k) => k < 3 && kind !== "free" && Math.abs(across[k]) > 0.5);
    if (isAlone && !isPropped) return 0;
    const joint = jointStiffness(beam, far, axis);
    if (inSeries(joint, this.supportStiffness(far, axisVector(beam, axis))) === Infinity) return 4;
    return joint === 0 || isAlone ? 3 : 2;
  }

  private floorStiffness(column: Member, node: string, about: Vector): number {
    const next = this.continuation(column, node);
    let sum = this.supportStiffness(node, about);
    for (const beam of this.at(node)) {
      if (beam === column || beam === next) continue;
      for (const axis of bendingAxes(beam, this.model.plane)) {
        const own = (this.curvatureFactor(beam, farNode(beam, node), axis) * bendingRigidity(beam, axis)) / beam.length;
        sum += dot(axisVector(beam, axis), about) ** 2 * inSeries(own, jointStiffness(beam, node, axis));
      }
    }
    return sum;
  }
}
