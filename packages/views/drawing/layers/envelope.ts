import type { EnvelopeResult } from "@fixity/engine";
import type { Model } from "@fixity/model";
import type { Gauge } from "../../gauges";
import { withMembers } from "../geometry";
import type { Layer } from "../sketch";
import { placesNear, type Force } from "../stations";
import { forceIn, plotLayer, type Curve, type Sample } from "./plot";

const SIDES = [
  ["max", "positive", 1],
  ["min", "negative", -1],
] as const;

const ALIKE = 1e-4;

/** The peak, and each end that differs from it; one value in the middle where the force is constant. */
function labelled(samples: Sample[], peak: Sample): Sample[] {
  const isPeak = ({ value }: Sample) => Math.abs(value - peak.value) <= ALIKE * Math.abs(peak.value);
  const ends = [samples[0], samples[samples.length - 1]];
  if (samples.every(isPeak)) return [{ ...peak, x: ends[1].x / 2 }];
  return ends.some(isPeak) ? ends : [...ends, peak];
}

/** The greatest positive and the greatest negative value at each station. */
export function envelopeLayer(
  model: Model,
  result: EnvelopeResult,
  asked: Force,
  gauge: Gauge,
  position: Gauge,
): Layer {
  const curves = withMembers(model, result.members).flatMap(([member, own]) =>
    SIDES.map(([side, only, sign]): Curve => {
      const force = forceIn(model, member, asked);
      const samples = own.stations.x.map((x, index) => ({ x, value: gauge.read(own.stations[side][force][index]) }));
      const peak = own[side][force];
      const peaks = labelled(samples, { x: peak.x, value: gauge.read(peak[force]) });
      return { member, samples, only, peaks: peaks.filter(({ value }) => sign * value > 0) };
    }),
  );
  return plotLayer(model, asked, gauge, curves, (member, at, format) => {
    if (!Object.hasOwn(result.members, member.id)) return undefined;
    const [{ stations }, force] = [result.members[member.id], forceIn(model, member, asked)];
    const places = placesNear(stations.x, at, Infinity);
    const [max, min] = SIDES.map(([side]) =>
      Math[side](...places.map(({ index = 0 }) => gauge.read(stations[side][force][index]))),
    );
    const [{ x }] = places;
    const text = `${force} from ${format(min)} to ${format(max)} ${gauge.unit} at x = ${position.text(x)}`;
    return { x, value: max > -min ? max : min, text };
  });
}
