import type { MemberResult, StaticResult } from "@fixity/engine";
import { DIMENSIONS, formatNumber, scale, toSI, type Member, type Model, type Vector } from "@fixity/model";
import { storedGauges, type Gauge } from "../../_lib/gauges";
import { columnFormat, greatest } from "../../_lib/numbers";
import { along, isRolled, typicalLength, withMembers } from "../geometry";
import type { Key, Layer } from "../sketch";
import {
  forceAtPlace,
  intervalsToDraw,
  placesAlong,
  placesNear,
  POINTER_REACH,
  sayAt,
  type Force,
  type Place,
} from "../stations";
import { shift, step, unit } from "../vector";
import { heading } from "../view";

export type { Force };

/** The local axis that positive values are drawn along, and which way. Moments land on the tension side. */
const PLOT: Record<Force, { axis: 1 | 2; sign: 1 | -1; rule: string }> = {
  N: { axis: 2, sign: 1, rule: "Tension is positive." },
  Vy: { axis: 1, sign: 1, rule: "Vy = dMz/dx, positive drawn towards local +y." },
  Vz: { axis: 2, sign: 1, rule: "Vz = dMy/dx, positive drawn towards local +z." },
  T: { axis: 2, sign: 1, rule: "Positive when it points out of the cut face." },
  My: { axis: 2, sign: -1, rule: "Drawn on the tension side; positive stretches the local −z face." },
  Mz: { axis: 1, sign: -1, rule: "Drawn on the tension side; positive stretches the local −y face." },
};

/** In a plane frame, a member rolled onto its weak axis carries these instead. */
const WHEN_ROLLED: Partial<Record<Force, Force>> = { Vz: "Vy", My: "Mz" };

/** Of the greatest value. Anything less is too small to see on the diagram, and is left to the tables. */
const WORTH_A_LABEL = 0.01;

interface Sample {
  x: number;
  value: number;
}

/** Stretches of one sign, cut where the curve crosses zero. */
export function splitBySign(samples: Sample[]): Sample[][] {
  const runs: Sample[][] = [[]];
  let sign = 0;
  samples.forEach((sample, index) => {
    if (sample.value * sign < 0) {
      const before = samples[index - 1];
      const crossing = {
        x: before.x + ((sample.x - before.x) * before.value) / (before.value - sample.value),
        value: 0,
      };
      runs[runs.length - 1].push(crossing);
      runs.push([crossing]);
    }
    sign = Math.sign(sample.value) || sign;
    runs[runs.length - 1].push(sample);
  });
  return sign ? runs : [];
}

/** The two ends and the extremes between them; one value in the middle where the force is constant. */
function peaksOf(samples: Sample[], forces: MemberResult, force: Force, gauge: Gauge): Sample[] {
  const [start, end, max, min] = [forces.start, forces.end, forces.max, forces.min].map((at) => gauge.read(at[force]));
  const length = samples[samples.length - 1].x;
  const differs = (a: number, b: number) => formatNumber(a) !== formatNumber(b);
  if (!differs(max, min)) return [{ x: length / 2, value: max }];
  const peaks = [
    { x: 0, value: start },
    { x: length, value: end },
  ];
  for (const value of [max, min]) {
    const nearest = samples.reduce((a, b) => (Math.abs(b.value - value) < Math.abs(a.value - value) ? b : a));
    if (differs(value, start) && differs(value, end)) peaks.push({ x: nearest.x, value });
  }
  return peaks;
}

const areaKey = (sign: "positive" | "negative", text: string): Key => ({
  text,
  draw(sketch) {
    const corners: [number, number][] = [
      [-8, 5],
      [-8, -5],
      [8, -5],
      [8, 5],
    ];
    sketch.polygon(`${sign}-area`, corners);
    sketch.polygon(sign, corners);
  },
});

export function diagramLayer(
  model: Model,
  result: StaticResult,
  asked: Force,
  gauge: Gauge,
  position = storedGauges(model.units).length,
): Layer {
  const metres = toSI(1, DIMENSIONS.length, model.units);
  const forceOf = (member: Member) => (isRolled(model, member) && WHEN_ROLLED[asked]) || asked;
  const members = withMembers(model, result.members);
  const largest = greatest(members.flatMap(([m, { max, min }]) => [max[forceOf(m)], min[forceOf(m)]].map(gauge.read)));
  if (largest === 0) return { caption: `${asked} is zero in every member drawn.`, draw() {} };
  const reach = (typicalLength(model) * (asked === "N" ? 0.14 : 0.22)) / largest;

  const format = columnFormat([largest]);
  const intervals = intervalsToDraw(members.length);
  const sideOf = (member: Member) =>
    scale(member.axes[isRolled(model, member) ? 1 : PLOT[asked].axis], PLOT[asked].sign);

  const curves = members.map(([member, forces]) => {
    const [force, side] = [forceOf(member), sideOf(member)];
    const place = ({ x, value }: Sample): Vector => step(along(model, member, x * metres), side, value * reach);
    const samples = placesAlong(forces.stations.x, intervals).map((at) => ({
      x: at.x,
      value: gauge.read(forceAtPlace(forces.stations, force, at)),
    }));
    const length = samples[samples.length - 1].x;
    const areas = splitBySign(samples).map((run) => ({
      sign: run.some(({ value }) => value > 0) ? ("positive" as const) : ("negative" as const),
      points: [{ ...run[0], value: 0 }, ...run, { ...run[run.length - 1], value: 0 }].map(place),
    }));
    const peaks = peaksOf(samples, forces, force, gauge)
      .filter(({ value }) => Math.abs(value) >= WORTH_A_LABEL * largest)
      .map((peak) => ({
        value: peak.value,
        text: (force === asked ? "" : `${force} `) + format(peak.value),
        position: place(peak),
        outward: scale(side, Math.sign(peak.value)),
        inward: scale(member.axes[0], peak.x === 0 ? 1 : peak.x === length ? -1 : 0),
      }));
    return { areas, peaks };
  });
  const peaks = curves.flatMap((curve) => curve.peaks);
  const areas = curves.flatMap((curve) => curve.areas);

  return {
    keys: [
      areaKey("positive", asked === "N" ? "Tension" : "Positive"),
      areaKey("negative", asked === "N" ? "Compression" : "Negative"),
    ],
    caption: `${asked} in ${gauge.unit}. ${PLOT[asked].rule}`,
    extent: peaks.map(({ position }) => position),
    margin: [80, model.plane ? 30 : 54],
    prefersLines: true,
    read(member, distance) {
      if (!Object.hasOwn(result.members, member.id)) return undefined;
      const [{ stations }, force] = [result.members[member.id], forceOf(member)];
      const places = placesNear(stations.x, distance / metres, (POINTER_REACH * member.length) / metres);
      const valueAt = (place: Place) => gauge.read(forceAtPlace(stations, force, place));
      const value = sayAt(places, (place) => format(valueAt(place)));
      return {
        text: `${force} ${value} ${gauge.unit} at x = ${position.text(places[0].x)}`,
        at: step(along(model, member, places[0].x * metres), sideOf(member), valueAt(places[0]) * reach),
      };
    },
    draw(sketch) {
      for (const { sign, points } of areas) {
        if (!sketch.sees(sketch.at(points[0]), sketch.at(points[points.length - 1]))) continue;
        const outline = points.map((point) => sketch.at(point));
        sketch.area(sign, outline);
      }
      for (const { value, text, position, outward, inward } of peaks) {
        // An end's label leans towards its own member, away from the others at that node.
        const lean = heading(sketch.view, inward);
        const away = unit(shift(unit(heading(sketch.view, outward)), lean, 0.8));
        const anchor = sketch.at(position);
        const tone = value > 0 ? "positive" : "negative";
        sketch.label({
          text,
          anchor,
          at: shift(anchor, lean, 9),
          away,
          tone,
          priority: 1 + Math.abs(value) / largest,
        });
      }
    },
  };
}
