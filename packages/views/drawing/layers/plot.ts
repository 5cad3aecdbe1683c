/** Draws a section force along the members. */
import { DIMENSIONS, scale, toSI, type Member, type Model, type Vector } from "@fixity/model";
import type { Gauge } from "../../gauges";
import { columnFormat, greatest } from "../../numbers";
import { along, isRolled, typicalLength } from "../geometry";
import type { Key, Layer } from "../sketch";
import type { Force } from "../stations";
import { shift, step, unit } from "../vector";
import { heading } from "../view";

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

/** `x` is in the model's units, and `value` as its gauge reads it. */
export interface Sample {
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

export const forceIn = (model: Model, member: Member, asked: Force) =>
  (isRolled(model, member) && WHEN_ROLLED[asked]) || asked;

export interface Curve {
  member: Member;
  samples: Sample[];
  /** The samples to label, the greatest among them. */
  peaks: Sample[];
  /** What has the other sign is left out. */
  only?: "positive" | "negative";
}

interface Peak {
  value: number;
  text: string;
  position: Vector;
  outward: Vector;
  /** Along the member, from an end; zero for a peak between the ends. */
  inward: Vector;
}

/** What the pointer reads at `x` along a member. */
type Reader = (member: Member, x: number, format: (value: number) => string) => (Sample & { text: string }) | undefined;

export function plotLayer(model: Model, asked: Force, gauge: Gauge, curves: Curve[], readAt: Reader): Layer {
  const metres = toSI(1, DIMENSIONS.length, model.units);
  const largest = greatest(curves.flatMap(({ peaks }) => peaks.map(({ value }) => value)));
  if (largest === 0) return { caption: `${asked} is zero in every member drawn.`, draw() {} };
  const reach = (typicalLength(model) * (asked === "N" ? 0.14 : 0.22)) / largest;
  const format = columnFormat([largest]);
  const sideOf = (member: Member) =>
    scale(member.axes[isRolled(model, member) ? 1 : PLOT[asked].axis], PLOT[asked].sign);
  const place = (member: Member, { x, value }: Sample, side = sideOf(member)): Vector =>
    step(along(model, member, x * metres), side, value * reach);

  const areas: { sign: "positive" | "negative"; points: Vector[] }[] = [];
  const peaks: Peak[] = [];
  for (const { member, samples, only, peaks: own } of curves) {
    const side = sideOf(member);
    for (const run of splitBySign(samples)) {
      const sign = run.some(({ value }) => value > 0) ? "positive" : "negative";
      if (sign !== (only ?? sign)) continue;
      const outline = [{ x: run[0].x, value: 0 }, ...run, { x: run[run.length - 1].x, value: 0 }];
      areas.push({ sign, points: outline.map((at) => place(member, at, side)) });
    }
    const force = forceIn(model, member, asked);
    for (const peak of own) {
      const { x, value } = peak;
      if (Math.abs(value) < WORTH_A_LABEL * largest) continue;
      peaks.push({
        value,
        text: (force === asked ? "" : `${force} `) + format(value),
        position: place(member, peak, side),
        outward: scale(side, Math.sign(value)),
        inward: scale(member.axes[0], x === 0 ? 1 : x === samples[samples.length - 1].x ? -1 : 0),
      });
    }
  }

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
      const found = readAt(member, distance / metres, format);
      return found && { text: found.text, at: place(member, found) };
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
