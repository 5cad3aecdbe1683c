import { FORCE_NAMES } from "@fixity/frame";
import type { ForceName, MemberFields } from "@fixity/frame";
import { peakOf } from "@fixity/numerics";
import type { MemberResult, SectionForces } from "../result";
import { shapeAt, sixFigures, stationsOf } from "../stations";

export type Converters = Record<"length" | "displacement" | "force" | "moment", (si: number) => number>;

/** The peak of a distance that varies along a member. */
function greatestAlong({ displacement }: MemberFields, distance: (at: number) => number): number {
  const count = 12 + 4 * Math.max(...displacement.map(({ pieces }) => pieces.length));
  const samples = Array.from({ length: count + 1 }, (_, index) => distance(index / count));
  let greatest = Math.max(samples[0], samples[count]);
  for (let index = 1; index < count; index++)
    if (samples[index] > samples[index - 1] && samples[index] >= samples[index + 1])
      greatest = Math.max(greatest, peakOf(distance, (index - 1) / count, (index + 1) / count));
  return greatest;
}

/** The greatest distance from the line between the member's displaced ends. */
function chordDeflection(fields: MemberFields): number {
  const [, v, w] = fields.displacement.map((field) => {
    const [start, rise] = [field.first, field.last - field.first];
    return (at: number) => field.at(at) - start - rise * at;
  });
  return greatestAlong(fields, (at) => Math.sqrt(v(at) ** 2 + w(at) ** 2));
}

export function greatestDisplacement(members: readonly MemberFields[]): number {
  return members.reduce((greatest, fields) => {
    const [u, v, w] = fields.displacement;
    if (Math.hypot(u.bound, v.bound, w.bound) <= greatest) return greatest;
    return Math.max(
      greatest,
      greatestAlong(fields, (at) => Math.hypot(u.at(at), v.at(at), w.at(at))),
    );
  }, 0);
}

function byForce<Value>(valueOf: (name: ForceName, index: number) => Value): Record<ForceName, Value> {
  const [N, Vy, Vz, T, My, Mz] = FORCE_NAMES.map(valueOf);
  return { N, Vy, Vz, T, My, Mz };
}

export function memberResult(fields: MemberFields, intervals: number, convert: Converters): MemberResult {
  const { member, forces, displacement } = fields;
  const converter = (index: number) => (index < 3 ? convert.force : convert.moment);
  const section = (valueOf: (name: ForceName) => number): SectionForces =>
    byForce((name, index) => converter(index)(valueOf(name)));
  const extremes = byForce((name) => forces[name].extremes());

  const breaks = FORCE_NAMES.flatMap((name) => forces[name].breaks.slice(1, -1));
  const jumps = breaks.filter((at) =>
    FORCE_NAMES.some((name, index) => converter(index)(forces[name].at(at) - forces[name].at(at, true)) !== 0),
  );
  const peaks = [extremes.My, extremes.Mz].flatMap(({ minAt, maxAt }) => [minAt, maxAt]);
  const stations = stationsOf(intervals, jumps, [...peaks, ...breaks]);

  return {
    start: section((name) => forces[name].first),
    end: section((name) => forces[name].last),
    max: section((name) => extremes[name].max),
    min: section((name) => extremes[name].min),
    deflection: convert.displacement(chordDeflection(fields)),
    stations: {
      ...shapeAt(member, displacement, stations, convert.length, convert.displacement),
      ...byForce((name, index) =>
        stations.map(({ at, before }) => sixFigures(converter(index)(forces[name].at(at, before)))),
      ),
    },
  };
}
