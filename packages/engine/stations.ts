/** Samples members for drawing. */
import type { LocalDisplacement } from "@fixity/frame";
import { toGlobal } from "@fixity/model";
import type { Member, Model } from "@fixity/model";
import { remembered } from "@fixity/numerics";
import type { MemberShape } from "./result";

/** A place along a member, as x/L; `before` asks for the value just before a jump there. */
export interface Station {
  at: number;
  before: boolean;
}

/** The members of a large frame are drawn too small to need many. */
export const intervalsFor = ({ members }: Model) => (members.size <= 200 ? 16 : members.size <= 2000 ? 8 : 4);

const evenStations = remembered((intervals: number): readonly Station[] =>
  Array.from({ length: intervals + 1 }, (_, index) => ({ at: index / intervals, before: false })),
);

const isApart = (places: readonly number[], at: number) => places.every((other) => Math.abs(other - at) > 1e-4);

/** Evenly spaced, with `peaks` added, and each of `jumps` twice. */
export function stationsOf(
  intervals: number,
  jumps: readonly number[] = [],
  peaks: readonly number[] = [],
): readonly Station[] {
  const even = evenStations(intervals);
  const own = jumps.length ? [...new Set(jumps)] : [];
  for (const at of peaks) if (at > 1e-4 && 1 - at > 1e-4 && isApart(own, at)) own.push(at);
  if (own.length === 0) return even;
  const stations = even.filter(({ at }) => at === 0 || at === 1 || isApart(own, at));
  for (const at of own) {
    const added = jumps.includes(at)
      ? [
          { at, before: true },
          { at, before: false },
        ]
      : [{ at, before: false }];
    const next = stations.findIndex((other) => other.at > at);
    stations.splice(next < 0 ? stations.length : next, 0, ...added);
  }
  return stations;
}

/** Every power of ten that a double holds exactly. */
const TENS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export function sixFigures(value: number): number {
  if (value === 0) return 0;
  const shift = 5 - Math.floor(Math.log10(Math.abs(value)));
  return shift >= 0 && shift < 23 ? Math.round(value * TENS[shift]) / TENS[shift] : Number(value.toPrecision(6));
}

export function shapeAt(
  { axes, length }: Member,
  displacement: LocalDisplacement,
  stations: readonly Station[],
  toLength: (metres: number) => number,
  toDisplacement: (metres: number) => number,
): MemberShape {
  const count = stations.length;
  const shape: MemberShape = { x: new Array(count), ux: new Array(count), uy: new Array(count), uz: new Array(count) };
  for (let index = 0; index < count; index++) {
    const { at } = stations[index];
    const move = toGlobal(axes, [displacement[0].at(at), displacement[1].at(at), displacement[2].at(at)]);
    shape.x[index] = sixFigures(toLength(at * length));
    shape.ux[index] = sixFigures(toDisplacement(move[0]));
    shape.uy[index] = sixFigures(toDisplacement(move[1]));
    shape.uz[index] = sixFigures(toDisplacement(move[2]));
  }
  return shape;
}
