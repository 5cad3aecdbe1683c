import { add, dot, norm, scale, toGlobal, type Load, type Member, type Model, type Vector } from "@fixity/model";
import { greatest } from "../numbers";

/** A stretch of a member over which the loads in one global direction add up to a straight line. */
export interface LineLoad {
  member: Member;
  direction: Vector;
  from: number;
  to: number;
  q: [number, number];
}

export interface PointLoad {
  member: Member;
  at: number;
  force: Vector;
  moment: Vector;
}

/** Turning a load to local axes and back leaves dust in the other components. */
export function globalVector(member: Member, local: Vector): Vector {
  const vector = toGlobal(member.axes, local);
  const [x, y, z] = vector.map((value) => (Math.abs(value) < 1e-12 * norm(vector) ? 0 : value));
  return [x, y, z];
}

function sumAlong(parts: LineLoad[]): LineLoad[] {
  const cuts = [...new Set(parts.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const dust = 1e-12 * greatest(parts.flatMap(({ q }) => q));
  return cuts.slice(1).flatMap((to, index): LineLoad[] => {
    const from = cuts[index];
    const acting = parts.filter((part) => part.from <= from && part.to >= to);
    const [start, end] = [from, to]
      .map((x) => acting.reduce((sum, { q, from, to }) => sum + q[0] + ((q[1] - q[0]) * (x - from)) / (to - from), 0))
      .map((sum) => (Math.abs(sum) <= dust ? 0 : sum));
    return start || end ? [{ ...parts[0], from, to, q: [start, end] }] : [];
  });
}

/** Loads drawn over each other would hide their total, so those that are parallel are added. */
export function sumLineLoads(model: Model, loads: Load[]): LineLoad[] {
  const byMember = new Map<Member, LineLoad[][]>();
  for (const load of loads) {
    const member = load.kind === "distributed" && model.members.get(load.member);
    if (!member || load.kind !== "distributed") continue;
    const [start, end] = load.q.map((q) => globalVector(member, q));
    const larger = norm(start) > norm(end) ? start : end;
    if (norm(larger) === 0) continue;
    const own = scale(larger, 1 / norm(larger));
    const groups = byMember.get(member) ?? [];
    byMember.set(member, groups);
    const group = groups.find(([{ direction }]) => Math.abs(dot(direction, own)) > 1 - 1e-12);
    const direction = group?.[0].direction ?? own;
    const q: LineLoad["q"] = [dot(start, direction), dot(end, direction)];
    const part = { member, direction, from: load.from, to: load.to, q };
    if (group) group.push(part);
    else groups.push([part]);
  }
  return [...byMember.values()].flat().flatMap(sumAlong);
}

export function sumPointLoads(model: Model, loads: Load[]): PointLoad[] {
  const sums = new Map<string, PointLoad>();
  for (const load of loads) {
    const member = load.kind === "point" && model.members.get(load.member);
    if (!member || load.kind !== "point") continue;
    const place = `${load.at} ${member.id}`;
    const sum = sums.get(place) ?? { member, at: load.at, force: [0, 0, 0], moment: [0, 0, 0] };
    const force = add(sum.force, globalVector(member, load.force));
    sums.set(place, { ...sum, force, moment: add(sum.moment, globalVector(member, load.moment)) });
  }
  return [...sums.values()];
}

/** Six totals for each node. */
export function sumAtNodes(loads: Load[], kind: "nodal" | "imposed"): Map<string, number[]> {
  const sums = new Map<string, number[]>();
  for (const load of loads) {
    if (load.kind !== kind) continue;
    const sum = sums.get(load.node);
    sums.set(load.node, sum ? sum.map((value, index) => value + load.values[index]) : load.values);
  }
  return sums;
}

export function sumWarming(loads: Load[]): Map<string, { temperature: number; gradient: number }> {
  const sums = new Map<string, { temperature: number; gradient: number }>();
  for (const load of loads) {
    if (load.kind !== "warming") continue;
    const { temperature = 0, gradient = 0 } = sums.get(load.member) ?? {};
    sums.set(load.member, { temperature: temperature + load.temperature, gradient: gradient + load.gradient });
  }
  return sums;
}
