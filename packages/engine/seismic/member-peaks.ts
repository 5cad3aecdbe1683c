import { FORCE_NAMES } from "@fixity/frame";
import { DIMENSIONS } from "@fixity/model";
import type { Context } from "../context";
import type { SpectrumResult } from "../seismic-result";
import { stationsOf } from "../stations";
import type { Earthquake } from "./earthquake";
import { actionsIn, named } from "./in-units";

/** Each signed value is combined by itself, at each place: never forces found from combined displacements. */
export function memberPeaks(context: Context, earthquake: Earthquake, id: string): SpectrumResult["members"][string] {
  const toActions = actionsIn(context);
  const stations = stationsOf(10, earthquake.jumps(id));
  const sections = stations.map(({ at, before }) => {
    const forces = earthquake.forces(id, at, before);
    return toActions(FORCE_NAMES.map((name) => forces[name]));
  });
  const max = FORCE_NAMES.map((_, k) => Math.max(...sections.map((section) => section[k])));
  const deflection = Math.max(...stations.map(({ at }) => earthquake.deflection(id, at)));
  return {
    start: named(FORCE_NAMES, sections[0]),
    end: named(FORCE_NAMES, sections[sections.length - 1]),
    max: named(FORCE_NAMES, max),
    min: named(
      FORCE_NAMES,
      max.map((peak) => 0 - peak),
    ),
    deflection: context.converter(DIMENSIONS.length)(deflection),
  };
}
