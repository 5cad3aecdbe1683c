import type { LocalDisplacement, MemberFields } from "@fixity/frame";
import { peakOf } from "@fixity/numerics";
import type { Piecewise } from "@fixity/numerics";
import type { MemberResult, SectionForces } from "../result";
import { shapeAt, sixFigures, stationsOf } from "../stations";
import type { Station } from "../stations";

export type Converters = Record<"length" | "displacement" | "force" | "moment", (si: number) => number>;

/** The peak of a distance that varies along a member, from its square. */
function greatestAlong(displacement: LocalDisplacement, squared: (at: number) => number): number {
  const count = 12 + 4 * Math.max(...displacement.map(({ pieces }) => pieces.length));
  let before = squared(0);
  let here = squared(1 / count);
  let greatest = before;
  for (let index = 1; index < count; index++) {
    const next = squared((index + 1) / count);
    if (here > before && here >= next)
      greatest = Math.max(greatest, peakOf(squared, (index - 1) / count, (index + 1) / count));
    before = here;
    here = next;
  }
  return Math.sqrt(Math.max(greatest, here));
}

/** The greatest distance from the line between the member's displaced ends. */
function chordDeflection(displacement: LocalDisplacement): number {
  const v = displacement[1];
  const w = displacement[2];
  const chord = { v: v.first, w: w.first, vRise: v.last - v.first, wRise: w.last - w.first };
  return greatestAlong(displacement, (at) => {
    const offV = v.at(at) - chord.v - chord.vRise * at;
    const offW = w.at(at) - chord.w - chord.wRise * at;
    return offV * offV + offW * offW;
  });
}

export function greatestDisplacement(members: readonly MemberFields[]): number {
  // A frame is mostly written from the ground up, so its last members rule out the most.
  return members.reduceRight((greatest, { displacement }) => {
    const [u, v, w] = displacement;
    if (u.bound ** 2 + v.bound ** 2 + w.bound ** 2 <= greatest ** 2) return greatest;
    return Math.max(
      greatest,
      greatestAlong(displacement, (at) => u.at(at) ** 2 + v.at(at) ** 2 + w.at(at) ** 2),
    );
  }, 0);
}

type Convert = Converters["force"];

function sampled(force: Piecewise, stations: readonly Station[], convert: Convert): number[] {
  const values = new Array<number>(stations.length);
  for (let index = 0; index < values.length; index++)
    values[index] = sixFigures(convert(force.at(stations[index].at, stations[index].before)));
  return values;
}

/** From SI values in the order of FORCE_NAMES. */
const section = (values: readonly number[], { force, moment }: Converters): SectionForces => ({
  N: force(values[0]),
  Vy: force(values[1]),
  Vz: force(values[2]),
  T: moment(values[3]),
  My: moment(values[4]),
  Mz: moment(values[5]),
});

export function memberResult(fields: MemberFields, intervals: number, convert: Converters): MemberResult {
  const { member, displacement } = fields;
  const { N, Vy, Vz, T, My, Mz } = fields.forces;
  const { force, moment } = convert;
  const all = [N, Vy, Vz, T, My, Mz];
  const extremes = all.map((own) => own.extremes());

  const isWhole = all.every(({ pieces }) => pieces.length === 1);
  const breaks = isWhole ? [] : all.flatMap((own) => own.breaks.slice(1, -1));
  const jumps = breaks.filter((at) =>
    all.some((own, k) => (k < 3 ? force : moment)(own.at(at) - own.at(at, true)) !== 0),
  );
  const peaks = [extremes[4].minAt, extremes[4].maxAt, extremes[5].minAt, extremes[5].maxAt];
  const stations = stationsOf(intervals, jumps, isWhole ? peaks : [...peaks, ...breaks]);
  const { x, ux, uy, uz } = shapeAt(member, displacement, stations, convert.length, convert.displacement);

  return {
    start: section(
      all.map(({ first }) => first),
      convert,
    ),
    end: section(
      all.map(({ last }) => last),
      convert,
    ),
    max: section(
      extremes.map(({ max }) => max),
      convert,
    ),
    min: section(
      extremes.map(({ min }) => min),
      convert,
    ),
    deflection: convert.displacement(chordDeflection(displacement)),
    stations: {
      x,
      ux,
      uy,
      uz,
      N: sampled(N, stations, force),
      Vy: sampled(Vy, stations, force),
      Vz: sampled(Vz, stations, force),
      T: sampled(T, stations, moment),
      My: sampled(My, stations, moment),
      Mz: sampled(Mz, stations, moment),
    },
  };
}
