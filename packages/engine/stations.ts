/** Samples members for drawing. */
import type { LocalDisplacement } from "@fixity/frame";
import { toGlobal } from "@fixity/model";
import type { Member, Model } from "@fixity/model";
import type { MemberShape } from "./result";

/** A place along a member, as x/L; `before` asks for the value just before a jump there. */
export interface Station {
  at: number;
  before: boolean;
}

/** The members of a large frame are drawn too small to need many. */
export const intervalsFor = ({ members }: Model) => (members.size <= 200 ? 16 : members.size <= 2000 ? 8 : 4);

/** Evenly spaced, with `peaks` added, and each of `jumps` twice. */
export function stationsOf(intervals: number, jumps: readonly number[] = [], peaks: readonly number[] = []): Station[] {
  const places = [0, 1, ...new Set(jumps)];
  const even = Array.from({ length: intervals }, (_, index) => index / intervals);
  for (const at of [...peaks, ...even]) if (places.every((other) => Math.abs(other - at) > 1e-4)) places.push(at);
  return places
    .sort((a, b) => a - b)
    .flatMap((at) => (jumps.includes(at) ? [true, false] : [false]).map((before) => ({ at, before })));
}

export function sixFigures(value: number): number {
  if (value === 0) return 0;
  const shift = 5 - Math.floor(Math.log10(Math.abs(value)));
  return shift >= 0 && shift < 23 ? Math.round(value * 10 ** shift) / 10 ** shift : Number(value.toPrecision(6));
}

export function shapeAt(
  member: Member,
  [u, v, w]: LocalDisplacement,
  stations: readonly Station[],
  toLength: (metres: number) => number,
  toDisplacement: (metres: number) => number,
): MemberShape {
  const moves = stations.map(({ at }) => toGlobal(member.axes, [u.at(at), v.at(at), w.at(at)]));
  const [ux, uy, uz] = [0, 1, 2].map((k) => moves.map((move) => sixFigures(toDisplacement(move[k]))));
  return { x: stations.map(({ at }) => sixFigures(toLength(at * member.length))), ux, uy, uz };
}
