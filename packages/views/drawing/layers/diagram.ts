import type { MemberResult, StaticResult } from "@fixity/engine";
import { formatNumber, type Model } from "@fixity/model";
import { storedGauges, type Gauge } from "../../gauges";
import { withMembers } from "../geometry";
import type { Layer } from "../sketch";
import { forceAtPlace, intervalsToDraw, placesAlong, placesNear, POINTER_REACH, sayAt } from "../stations";
import type { Force, Place } from "../stations";
import { forceIn, plotLayer, type Sample } from "./plot";

export type { Force };

/** Whether two values read differently. Most are equal or far apart, and need not be written out to tell. */
const differs = (a: number, b: number) =>
  a !== b && (Math.abs(a - b) > 0.01 * Math.abs(a) || formatNumber(a) !== formatNumber(b));

/** The two ends and the extremes between them; one value in the middle where the force is constant. */
function peaksOf(samples: Sample[], forces: MemberResult, force: Force, gauge: Gauge): Sample[] {
  const [start, end, max, min] = [forces.start, forces.end, forces.max, forces.min].map((at) => gauge.read(at[force]));
  const length = samples[samples.length - 1].x;
  if (!differs(max, min)) return [{ x: length / 2, value: max }];
  const peaks = [
    { x: 0, value: start },
    { x: length, value: end },
  ];
  for (const value of [max, min]) {
    if (!differs(value, start) || !differs(value, end)) continue;
    const nearest = samples.reduce((a, b) => (Math.abs(b.value - value) < Math.abs(a.value - value) ? b : a));
    peaks.push({ x: nearest.x, value });
  }
  return peaks;
}

export function diagramLayer(
  model: Model,
  result: StaticResult,
  asked: Force,
  gauge: Gauge,
  position = storedGauges(model.units).length,
): Layer {
  const members = withMembers(model, result.members);
  const intervals = intervalsToDraw(members.length);
  const curves = members.map(([member, forces]) => {
    const force = forceIn(model, member, asked);
    const samples = placesAlong(forces.stations.x, intervals).map((at) => ({
      x: at.x,
      value: gauge.read(forceAtPlace(forces.stations, force, at)),
    }));
    return { member, samples, peaks: peaksOf(samples, forces, force, gauge) };
  });
  return plotLayer(model, asked, gauge, curves, (member, at, format) => {
    if (!Object.hasOwn(result.members, member.id)) return undefined;
    const [{ stations }, force] = [result.members[member.id], forceIn(model, member, asked)];
    const places = placesNear(stations.x, at, POINTER_REACH * stations.x[stations.x.length - 1]);
    const valueAt = (place: Place) => gauge.read(forceAtPlace(stations, force, place));
    const [{ x }, value] = [places[0], sayAt(places, (place) => format(valueAt(place)))];
    return { x, value: valueAt(places[0]), text: `${force} ${value} ${gauge.unit} at x = ${position.text(x)}` };
  });
}
