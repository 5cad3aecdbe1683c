/** From a study's points to the lines of its charts. */
import { columnTitle, type StudyPoint, type StudyResult } from "@fixity/engine";
import { formatNumber, sizeAndUnit, type Model, type StudyAnalysis, type StudyValue } from "@fixity/model";
import { DIMENSIONS, toSI } from "@fixity/model";
import { modelGauges } from "../gauges";

/** As many as can be told apart. */
export const MOST_LINES = 6;
const MOST_DASHES = 3;

export interface Line {
  name: string;
  result: number;
  /** Which colour and marker it has, and which dash. */
  look: number;
  dash: number;
  /** One for each place of the axis. */
  points: StudyPoint[];
}

export interface Plot {
  title: string;
  unit: string;
  lines: Line[];
  /** What the colours stand for, where that is the other input, and what each colour and each dash is called. */
  key: { title?: string; looks: string[]; dashes: string[] };
}

export interface Axis {
  title: string;
  /** In rising order. Names stand at 0, 1, 2 and so on. */
  places: { x: number; step: number; text: string }[];
  isNamed: boolean;
  canBeLog: boolean;
  /** Its values rise by a ratio rather than by a step. */
  suitsLog: boolean;
}

export const valueText = (value: StudyValue, unit = "") =>
  typeof value === "number" ? `${formatNumber(value)} ${unit}`.trim() : value;

const stepOf = ({ inputs }: StudyResult, index: number, input: number) =>
  input === 0 ? index % inputs[0].values.length : Math.floor(index / inputs[0].values.length);

/** Inputs in the unit that they were all written in, and movements in that of the trade. */
export function inShownUnits(study: StudyResult, asked: StudyAnalysis | undefined, { units }: Model): StudyResult {
  const inputs = study.inputs.map((input, index) => {
    const written = asked?.inputs[index].values.map(sizeAndUnit) ?? [];
    const unit = written.at(0)?.[1];
    const sizes = written.flatMap((each) => (each && each[1] === unit ? each[0] : []));
    return input.unit && unit && sizes.length === written.length ? { ...input, unit, values: sizes } : input;
  });
  const { movement, rotation } = modelGauges(units);
  const gauges = study.results.map(({ quantity, unit }) => {
    if (quantity === "Displacement" && unit)
      return { unit: movement.unit, factor: movement.read(toSI(1, DIMENSIONS.length, units)) };
    return quantity === "Rotation" && unit ? { unit: rotation.unit, factor: rotation.read(1) } : { unit, factor: 1 };
  });
  return {
    ...{ ...study, inputs },
    results: study.results.map((result, index) => ({ ...result, unit: gauges[index].unit })),
    points: study.points.map((point, index) => ({
      ...point,
      at: inputs.map(({ values }, input) => values[stepOf(study, index, input)]),
      values: point.values.map((value, result) => (value === null ? null : value * gauges[result].factor)),
    })),
  };
}

export function axisOf({ name, unit, values }: StudyResult["inputs"][number]): Axis {
  const isNamed = values.some((value) => typeof value === "string");
  const places = values
    .map((value, step) => ({ x: isNamed ? step : Number(value), step, text: valueText(value, unit) }))
    .sort((a, b) => a.x - b.x);
  const [least, middle, most] = [0, places.length >> 1, places.length - 1].map((index) => places[index].x);
  const canBeLog = !isNamed && least > 0 && most >= 10 * least;
  return { title: columnTitle({ name, unit }), places, isNamed, canBeLog, suitsLog: canBeLog && middle < 0.2 * most };
}

/** At most `MOST_LINES` of `count` steps, with the first and the last among them. */
export function spreadSteps(count: number): number[] {
  const length = Math.min(count, MOST_LINES);
  return Array.from({ length }, (_, index) => Math.round((index * (count - 1)) / Math.max(length - 1, 1)));
}

/** One chart for each quantity, against the input `along`, with lines for these `steps` of the other input. */
export function plotsOf(study: StudyResult, along: number, steps: number[]): Plot[] {
  const { inputs, results, points } = study;
  const { places } = axisOf(inputs[along]);
  const other = inputs.length > 1 ? inputs[1 - along] : undefined;
  const pointsAt = (across: number) =>
    places
      .map(({ step }) => (along === 0 ? [step, across] : [across, step]))
      .map(([a, b]) => points[a + b * inputs[0].values.length]);
  const isByResult = steps.length === 1;

  const groups: number[][] = [];
  results.forEach(({ quantity, unit }, index) => {
    const group = groups.find(
      ([first, ...rest]) =>
        results[first].quantity === quantity &&
        results[first].unit === unit &&
        rest.length + 1 < (isByResult ? MOST_LINES : MOST_DASHES),
    );
    if (group) group.push(index);
    else groups.push([index]);
  });

  const across = other ? steps.map((step) => valueText(other.values[step], other.unit)) : [];
  return groups.map((group) => {
    const names = group.map((result) => results[result].name);
    const isAlone = group.length === 1;
    return {
      title: isAlone ? names[0] : results[group[0]].quantity,
      unit: results[group[0]].unit,
      key: isByResult
        ? { title: other && `${other.name} = ${across[0]}`, looks: names, dashes: [] }
        : { title: other?.name, looks: across, dashes: isAlone ? [] : names },
      lines: group.flatMap((result, order) =>
        steps.map((step, look): Line => ({
          name: isByResult ? names[order] : isAlone ? across[look] : `${names[order]}; ${across[look]}`,
          ...(isByResult ? { look: order, dash: 0 } : { look, dash: order }),
          ...{ result, points: pointsAt(step) },
        })),
      ),
    };
  });
}
