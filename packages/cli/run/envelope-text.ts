import type { EnvelopeResult } from "@fixity/engine";
import { ACTIONS, DIMENSIONS, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable } from "./text-table";

const FORCES = ["N", "Vy", "Vz", "T", "My", "Mz"] as const;

type Peaks<Name extends string> = Record<"max" | "min", Record<Name, Record<Name, number> & { load: string }>>;

/** For each value, its greatest and least anywhere, with the values that come with it. */
function extremesTable<Name extends string>(
  title: string,
  names: readonly Name[],
  places: Record<string, Peaks<Name>>,
  units: Units,
) {
  const entries = Object.entries(places);
  const used = names.filter((name) => entries.some(([, { max, min }]) => max[name][name] || min[name][name]));
  const rows = used.flatMap((name) =>
    (["max", "min"] as const).map((side) => {
      const value = ([, own]: (typeof entries)[number]) => (side === "max" ? 1 : -1) * own[side][name][name];
      const [id, { [side]: peaks }] = entries.reduce((a, b) => (value(b) > value(a) ? b : a));
      return [`${side} ${name}`, id, ...used.map((other) => peaks[name][other]), peaks[name].load];
    }),
  );
  const unitOf = (name: Name) => unitLabel(names.indexOf(name) < 3 ? DIMENSIONS.force : DIMENSIONS.moment, units);
  return textTable(["Peak", title, ...used.map((name) => `${name} [${unitOf(name)}]`), "under"], rows);
}

export const envelopeLines = ({ members, reactions }: EnvelopeResult, units: Units): string[] => [
  ...extremesTable("member", FORCES, members, units),
  ...extremesTable("support", ACTIONS, reactions, units),
];
