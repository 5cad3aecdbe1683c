/** Where joints are used, and what meets there. */
import { COMPONENTS, dot, fullLength, IN_PLANE, lookUp, scale, supportAxesAt } from "@fixity/model";
import type { Component, Member, Model, Restraint, Vector } from "@fixity/model";
import { isColumn } from "../column/sub-frame";
import type { JointPlace } from "../system/part";

export interface MemberEnd {
  member: Member;
  end: "start" | "end";
}

export interface JointSite {
  place: JointPlace;
  component: Component;
  joint: string | null;
  node: string;
  /** The member that the joint is at the end of; at a support, the column that stands on it. */
  own: MemberEnd | undefined;
  beam: Member | undefined;
  column: Member | undefined;
  /** The beam across the column, or across a splice. */
  opposite: MemberEnd | undefined;
  /** Between columns or supports; a column's own length. */
  span: number | null;
  columnEnds: boolean;
  /** Whether it turns about the strong axis of its own member, if it has one. */
  isStrongAxis: boolean | undefined;
}

/** Members end to end, each with the end that the run enters it by. */
export interface Run {
  parts: MemberEnd[];
  nodes: [string, string];
  /** Of the parts that strain, and then with their rigid ends. */
  length: number;
  overall: number;
}

/** Within about 25°, so that the two rafters of a gable count. */
const IN_LINE = 0.9;
const STRAIGHT = 0.999;

const nodeOf = ({ member, end }: MemberEnd) => (end === "start" ? member.from : member.to);
const farEnd = ({ member, end }: MemberEnd): MemberEnd => ({ member, end: end === "start" ? "end" : "start" });
const awayFromNode = ({ member, end }: MemberEnd): Vector => scale(member.axes[0], end === "start" ? 1 : -1);
const jointIdOf = (restraint: Restraint) => ("joint" in restraint ? restraint.joint.id : null);

export const siteKey = (place: JointPlace, component: Component) =>
  "node" in place ? `${place.node}\n${component}` : `${place.member}\n${place.end}\n${component}`;

export class Sites {
  private readonly endsAt = new Map<string, MemberEnd[]>();
  private readonly tiesAt = new Map<string, number>();

  constructor(private readonly model: Model) {
    for (const member of model.members.values())
      for (const end of ["start", "end"] as const) {
        const node = nodeOf({ member, end });
        if (member.tensionOnly) this.tiesAt.set(node, (this.tiesAt.get(node) ?? 0) + 1);
        else this.endsAt.set(node, [...(this.endsAt.get(node) ?? []), { member, end }]);
      }
  }

  /** Every use of a joint that the frame can feel. */
  all(): JointSite[] {
    const { members, supports, plane } = this.model;
    const used = (restraints: readonly Restraint[], place: JointPlace, turnsInPlane: (component: number) => boolean) =>
      restraints.flatMap((restraint, component) =>
        "joint" in restraint && (!plane || turnsInPlane(component)) ? this.at(place, COMPONENTS[component]) : [],
      );
    return [
      ...[...members.values()].flatMap((member) =>
        (["start", "end"] as const).flatMap((end) =>
          used(member[end], { member: member.id, end }, (component) => Math.abs(member.axes[component - 3][1]) > 0.5),
        ),
      ),
      ...[...supports].flatMap(([node, restraints]) => used(restraints, { node }, (component) => IN_PLANE[component])),
    ];
  }

  at(place: JointPlace, component: Component = "ry"): JointSite {
    const given = "member" in place ? { member: lookUp(this.model.members, place.member), end: place.end } : undefined;
    const node = "node" in place ? place.node : nodeOf(given as MemberEnd);
    const restraints = given ? given.member[given.end] : this.model.supports.get(node);
    const columns = this.columnsAt(node);
    const own = given ?? columns.find((column) => awayFromNode(column)[2] > 0);
    const beam = own && !isColumn(own.member) ? own.member : undefined;
    const below = columns.find((column) => awayFromNode(column)[2] < 0);
    const about = supportAxesAt(this.model, node)[COMPONENTS.indexOf(component) % 3];
    return {
      isStrongAxis: given ? component === "ry" : own && Math.abs(dot(own.member.axes[1], about)) > 0.99,
      place,
      component,
      joint: restraints ? jointIdOf(restraints[COMPONENTS.indexOf(component)]) : null,
      node,
      own,
      beam,
      column: beam ? (below ?? columns[0])?.member : own?.member,
      opposite: given && this.beyond(given),
      span: beam ? this.spanOf(beam).overall : own ? fullLength(own.member) : null,
      columnEnds: beam !== undefined && columns.length === 1 && below !== undefined,
    };
  }

  columnsAt(node: string): MemberEnd[] {
    return (this.endsAt.get(node) ?? []).filter(({ member }) => isColumn(member));
  }

  /** A beam may be drawn in several members: all of them, between columns or supports. */
  spanOf(member: Member): Run {
    const isPropped = (node: string) =>
      this.columnsAt(node).length > 0 ||
      supportAxesAt(this.model, node).some(
        (axis, k) => Math.abs(axis[2]) > 0.5 && (this.model.supports.get(node)?.[k].kind ?? "free") !== "free",
      );
    return this.runThrough(member, isPropped, IN_LINE);
  }

  /** The straight piece that the member is part of, between nodes where a support or another member holds it. */
  pieceOf(member: Member): Run {
    const isHeld = (node: string) => this.model.supports.has(node) || this.countAt(node) > 2;
    return this.runThrough(member, isHeld, STRAIGHT);
  }

  /** Nothing holds the node but the one member that ends there. */
  isFree(node: string): boolean {
    return this.countAt(node) === 1 && !this.model.supports.has(node);
  }

  private countAt(node: string): number {
    return (this.endsAt.get(node)?.length ?? 0) + (this.tiesAt.get(node) ?? 0);
  }

  private beyond(from: MemberEnd, inLine = IN_LINE): MemberEnd | undefined {
    return this.endsAt.get(nodeOf(from))?.find((other) => dot(awayFromNode(other), awayFromNode(from)) < -inLine);
  }

  private runThrough(member: Member, stopsAt: (node: string) => boolean, inLine: number): Run {
    const passed = new Set([member]);
    const onFrom = (here: MemberEnd): MemberEnd[] => {
      const found: MemberEnd[] = [];
      for (let next = this.beyond(here, inLine); next && !passed.has(next.member) && !stopsAt(nodeOf(next));) {
        passed.add(next.member);
        found.push(next);
        next = this.beyond(farEnd(next), inLine);
      }
      return found;
    };
    const before = onFrom({ member, end: "start" }).map(farEnd).reverse();
    const parts: MemberEnd[] = [...before, { member, end: "start" }, ...onFrom({ member, end: "end" })];
    return {
      parts,
      nodes: [nodeOf(parts[0]), nodeOf(farEnd(parts[parts.length - 1]))],
      length: parts.reduce((sum, part) => sum + part.member.length, 0),
      overall: parts.reduce((sum, part) => sum + fullLength(part.member), 0),
    };
  }
}
