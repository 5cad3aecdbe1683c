import { FORCE_NAMES } from "@fixity/frame";
import type { ForceName, MemberFields } from "@fixity/frame";
import { peakOf } from "@fixity/numerics";
import type { MemberResult, SectionForces } from "../result";
import { shapeAt, sixFigures, stationsOf } from "../stations";

export type Converters = Record<"length" | "displacement" | "force" | "moment", (si: number) => number>;

/** The greatest distance from the line between the member's displaced ends. */
export function chordDeflection({ displacement: [, v, w] }: MemberFields): number {
  const [v0, v1, w0, w1] = [v.first, v.last, w.first, w.last];
  const distance = (at: number) =>
    Math.sqrt((v.at(at) - v0 - (v1 - v0) * at) ** 2 + (w.at(at) - w0 - (w1 - w0) * at) ** 2);
  const count = 12 + 4 * Math.max(v.pieces.length, w.pieces.length);
  const samples = Array.from({ length: count + 1 }, (_, index) => distance(index / count));
  let greatest = 0;
  for (let index = 1; index < count; index++)
    if (samples[index] > samples[index - 1] && samples[index] >= samples[index + 1])
      greatest = Math.max(greatest, peakOf(distance, (index - 1) / count, (index + 1) / count));
  return greatest;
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
