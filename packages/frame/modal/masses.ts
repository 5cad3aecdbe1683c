/** A load's downward forces as mass, which acts in every direction where they stand. */
import { lookUp, toGlobal } from "@fixity/model";
import type { Load, Model, Vector } from "@fixity/model";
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

export function massesOf({ members }: Model, loads: readonly Load[]): Masses {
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
    const { tensionOnly, from, to, length } = lookUp(members, id);
    if (!tensionOnly) continue;
    for (const { at, mass } of lumpsOf(own, length)) {
      addAt(from, mass * (1 - at));
      addAt(to, mass * at);
    }
    onMembers.delete(id);
  }
  return { atNodes, onMembers, lifted: [...lifted] };
}
