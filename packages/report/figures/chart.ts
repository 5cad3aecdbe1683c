/** Lines and points on two axes. Each series has its own dash as well as its own colour. */
import { formatNumber } from "@fixity/model";
import { placeLabels, type Label } from "@/packages/views/drawing/labels";
import { ticksOver } from "@/packages/views/numbers";
import { circle, polyline, rectangle, type Box, type Canvas, type Ink, type Point } from "../pdf/canvas";
import { withMinus, withSymbols } from "../pdf/symbols";
import { COLOURS } from "../pdf/theme";
import { PIXEL, type Figure } from "./figure";

export interface Series {
  name: string;
  /** A null is a gap. */
  points: (Point | null)[];
  /** By default, the next of `LOOKS`. */
  ink?: Ink;
  shows?: "line" | "dots" | "both";
  /** It takes no part in choosing the axes, and is cut off at them. */
  isGuide?: boolean;
  /** Points of note, drawn hollow, some with a label. */
  marks?: [number, number, string?][];
}

export interface Axis {
  title: string;
  /** What stands at 0, 1, 2 and so on. */
  names?: string[];
  isLog?: boolean;
  /** Values that it must hold, beside the series'. Zero by default. */
  holds?: number[];
}

export interface Chart {
  caption: string;
  x: Axis;
  y: Axis;
  series: Series[];
}

const { blue, orange, green, purple, ink, muted } = COLOURS;
export const LOOKS: Ink[] = [
  { stroke: blue },
  { stroke: orange, dash: [5, 2.5] },
  { stroke: green, dash: [1, 2.5] },
  { stroke: purple, dash: [6, 2.5, 1, 2.5] },
  { stroke: ink, dash: [2.5, 2.5] },
  { stroke: muted, dash: [9, 2.5] },
];
export const LIMIT: Ink = { stroke: COLOURS.danger, width: 0.7, dash: [3, 2] };

const [TICK, TITLE] = [{ size: 6.6, colour: muted }, { size: 7.2 }];

const NAME_WIDTH = 34;

function scaleOf({ names, isLog, holds = [0] }: Axis, given: number[], wanted: number) {
  if (names) return { low: -0.5, high: names.length - 0.5, ticks: names.map((text, at) => ({ at, text })), of: Number };
  const of = isLog ? Math.log10 : Number;
  const values = [...given, ...(isLog ? [] : holds)].map(of);
  const range = (["min", "max"] as const).map((side) => values.reduce((a, b) => Math[side](a, b), values[0] ?? 0));
  const round = ticksOver(
    [range[0], range[1]],
    isLog ? Math.min(wanted, Math.floor((range[1] - range[0]) / 1.6) || 0.5) : wanted,
  );
  const places = isLog ? round.filter(Number.isInteger) : round;
  const ticks = places.map((at) => ({ at, text: withMinus(formatNumber(isLog ? 10 ** at : at, 8)) }));
  return { low: round[0], high: round[round.length - 1], ticks, of };
}

/** The part of a segment that lies in a box (Liang and Barsky). */
function clipped(a: Point, b: Point, { x, y, width, height }: Box): Point[] | undefined {
  let [from, to] = [0, 1];
  for (const [axis, low, high] of [
    [0, x - 0.01, x + width + 0.01],
    [1, y - 0.01, y + height + 0.01],
  ]) {
    const run = b[axis] - a[axis];
    if (run === 0 && (a[axis] < low || a[axis] > high)) return undefined;
    if (run === 0) continue;
    const crossings = [(low - a[axis]) / run, (high - a[axis]) / run];
    [from, to] = [Math.max(from, Math.min(...crossings)), Math.min(to, Math.max(...crossings))];
  }
  return from > to ? undefined : [from, to].map((part) => [a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1])]);
}

function pathOf(points: (Point | null)[], plot: Box, isGuide: boolean | undefined): string {
  return points
    .map((point, index) => {
      const before = points[index - 1];
      if (!point) return "";
      if (!isGuide) return polyline([point]).replace("M", before ? "L" : "M");
      const part = before && clipped(before, point, plot);
      return part ? polyline(part) : "";
    })
    .join("");
}

const inkOf = ({ ink: own }: Series, index: number): Ink => ({ width: 1.2, ...(own ?? LOOKS[index % LOOKS.length]) });

function drawMarks(canvas: Canvas, series: Series[], place: (point: Point) => Point, size: Box) {
  const labels = series.flatMap((own, index) =>
    (own.marks ?? []).flatMap(([x, y, text]): Label[] => {
      const at = place([x, y]);
      canvas.path(circle(at, 2), { fill: COLOURS.white, stroke: inkOf(own, index).stroke, width: 0.8 });
      return text ? [{ text, at: [at[0] / PIXEL, at[1] / PIXEL], away: [0, -1], tone: "value", priority: 1 }] : [];
    }),
  );
  for (const { text, centre } of placeLabels(labels, { width: size.width / PIXEL, height: size.height / PIXEL }, 20))
    canvas.label(text, { size: TICK.size }, [PIXEL * centre[0], PIXEL * centre[1]], "middle");
}

function drawChart(canvas: Canvas, { x, y, series }: Chart, width: number, height: number) {
  const { type } = canvas;
  const fitted = series.flatMap(({ points, isGuide, marks = [] }) => (isGuide ? [] : [...points, ...marks]));
  const valuesOn = (axis: 0 | 1) => fitted.flatMap((point) => (point ? point[axis] : []));
  const [across, up] = [scaleOf(x, valuesOn(0), width > 300 ? 7 : 4), scaleOf(y, valuesOn(1), 4)];
  const left = 24 + Math.max(...up.ticks.map(({ text }) => type.line(text, TICK).width));
  const plot: Box = { x: left, y: 16, width: width - left - 18, height: height - (x.names ? 54 : 46) };
  const xAt = (at: number) => plot.x + (plot.width * (at - across.low)) / (across.high - across.low);
  const yAt = (at: number) => plot.y + (plot.height * (up.high - at)) / (up.high - up.low);
  const place = (point: Point): Point => [xAt(across.of(point[0])), yAt(up.of(point[1]))];
  const foot = plot.y + plot.height;
  const grid = (at: number): Ink => ({ stroke: at === 0 ? COLOURS.edge : COLOURS.line, width: 0.5 });

  const spacing = plot.width / (x.names?.length ?? Math.max(1, across.ticks.length - 1));
  const room = x.names ? Math.max(spacing - 3, NAME_WIDTH) : Infinity;
  const texts = across.ticks.map(({ text }) => type.atMost(2, text, TICK, room));
  const every = Math.ceil((Math.max(...texts.flat().map((line) => line.width)) + 2) / spacing);
  across.ticks.forEach(({ at }, index) => {
    canvas.path(`M${xAt(at)} ${plot.y}V${foot}`, grid(at));
    if (index % every > 0) return;
    texts[index].forEach((line, row) =>
      canvas.write(line, [Math.min(xAt(at), width - 2 - line.width / 2), foot + 10 + 7.5 * row], "middle"),
    );
  });
  for (const { at, text } of up.ticks) {
    canvas.path(`M${plot.x} ${yAt(at)}h${plot.width}`, grid(at));
    canvas.label(text, TICK, [plot.x - 4, yAt(at)], "end");
  }
  canvas.path(rectangle(plot), { stroke: COLOURS.ghost, width: 0.5 });
  canvas.write(
    type.shortened(withSymbols(x.title), TITLE, plot.width),
    [plot.x + plot.width / 2, height - 8],
    "middle",
  );
  canvas.write(
    type.shortened(withSymbols(y.title), TITLE, plot.height + 20),
    [13, plot.y + plot.height / 2],
    "middle",
    true,
  );

  series.forEach((own, index) => {
    const [points, look] = [own.points.map((point) => point && place(point)), inkOf(own, index)];
    const { shows = "line" } = own;
    if (shows !== "dots") canvas.path(pathOf(points, plot, own.isGuide), look);
    if (shows !== "line") canvas.path(dotsOf(points, shows), { fill: look.stroke });
  });
  drawMarks(canvas, series, place, { x: 0, y: 0, width, height: foot });
}

const dotsOf = (points: (Point | null)[], shows: Series["shows"]) =>
  points.map((point) => (point ? circle(point, shows === "dots" ? 2.2 : 1.5) : "")).join("");

export const chartFigure = (chart: Chart): Figure => ({
  caption: chart.caption,
  isNarrow: true,
  compose(canvas, width) {
    const height = width > 300 ? 190 : 160;
    const keys = chart.series.flatMap((own, index) => {
      const look = inkOf(own, index);
      const draw = () =>
        own.shows === "dots"
          ? canvas.path(dotsOf([[0, 0]], "dots"), { fill: look.stroke })
          : canvas.path("M-7 0H7", look);
      return own.name ? [{ text: own.name, draw }] : [];
    });
    return { height, keys, draw: () => drawChart(canvas, chart, width, height) };
  },
});

export const titled = (name: string, { unit }: { unit: string }): Axis => ({
  title: unit ? `${name} [${unit}]` : name,
});

/** An upright line that spans any chart. */
export const limitAt = (name: string, x: number): Series => ({
  ...{ name, ink: LIMIT, isGuide: true },
  points: [
    [x, -1e9],
    [x, 1e9],
  ],
});
