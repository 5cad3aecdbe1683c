/** A load's downward forces as mass, which acts in every direction where they stand. */
import { lookUp, toGlobal } from "@fixity/model";
import type { Load, Member, Model, Vector } from "@fixity/model";
import { gaussPoints } from "@fixity/numerics";
import { groupByMember } from "../member/loads";
import type { MemberLoads } from "../member/loads";

export const GRAVITY = 9.81;

export interface Masses {
  atNodes: Map<string, number>;
  /** Written as loads along local x, in kilograms. */
  onMembers: Map<string, MemberLoads>;
  /** Nodes and members with an upward force, which gives no mass. */
  lifted: string[];
}

const alongX = (size: number): Vector => [size, 0, 0];
const GAUSS = gaussPoints(2);

/** The same mass in a few lumps, at x/L, which are exact for a motion that is straight along the member. */
export function lumpsOf({ distributed, points }: MemberLoads, length: number): { at: number; mass: number }[] {
  return [
    ...points.map(({ at, force }) => ({ at: at / length, mass: force[0] })),
    ...distributed.flatMap(({ from, to, q }) =>
      GAUSS.map(({ t, weight }) => ({
        at: (from + to + t * (to - from)) / 2 / length,
        mass: ((q[0][0] * (1 - t) + q[1][0] * (1 + t)) / 4) * weight * (to - from),
      })),
    ),
  ];
}

function addAtEnds(atNodes: Map<string, number>, { from, to, length }: Member, own: MemberLoads): void {
  for (const { at, mass } of lumpsOf(own, length))
    for (const [node, share] of [
      [from, 1 - at],
      [to, at],
    ] as const)
      if (mass * share) atNodes.set(node, (atNodes.get(node) ?? 0) + mass * share);
}

/** All the mass, with that of each member shared between its ends. */
export function massAtNodes({ members }: Model, { atNodes, onMembers }: Masses): Map<string, number> {
  const all = new Map(atNodes);
  for (const [id, own] of onMembers) addAtEnds(all, lookUp(members, id), own);
  return all;
}

export function massesOf({ members }: Model, loads: readonly Load[], isLumped = false): Masses {
  const [atNodes, lifted] = [new Map<string, number>(), new Set<string>()];
  const massOf = (upward: number, scale: number, place: string) => {
    if (upward > 1e-9 * scale) lifted.add(place);
    return upward < -1e-9 * scale ? -upward / GRAVITY : 0;
  };
  const addAt = (node: string, mass: number) => mass && atNodes.set(node, (atNodes.get(node) ?? 0) + mass);
  const onMembers = groupByMember(
    loads.flatMap((load): Load[] => {
      if (load.kind === "nodal") addAt(load.node, massOf(load.values[2], 0, load.node));
      if (load.kind !== "distributed" && load.kind !== "point") return [];
      const of = (local: Vector) =>
        massOf(toGlobal(lookUp(members, load.member).axes, local)[2], Math.hypot(...local), load.member);
      const sizes = load.kind === "point" ? [of(load.force)] : load.q.map(of);
      if (!sizes.some(Boolean)) return [];
      return [
        load.kind === "point"
          ? { ...load, force: alongX(sizes[0]), moment: [0, 0, 0] }
          : { ...load, q: [alongX(sizes[0]), alongX(sizes[1])] },
      ];
    }),
    members,
  );
  // A tie's own swinging is no mode of the frame, so its mass goes to its ends.
  for (const [id, own] of onMembers) {
    const member = lookUp(members, id);
    if (!isLumped && !member.tensionOnly) continue;
    addAtEnds(atNodes, member, own);
    onMembers.delete(id);
  }
  return { atNodes, onMembers, lifted: [...lifted] };
}
