/** A joint to scale, and its curves. */
import type { JointMark } from "@fixity/engine";
import { DIMENSIONS, formatNumber, toSI, type Units } from "@fixity/model";
import type { Gauge } from "@/packages/views/gauges";
import { dimensionMarks, framesOf, ROOM } from "@/packages/views/joints/drawing/layout";
import { markedIn, type Look, type View } from "@/packages/views/joints/drawing/shapes";
import type { Trace } from "@/packages/views/joints/traces";
import { jointGauges, SI } from "@/packages/views/joints/units";
import { polyline, type Canvas, type Ink, type Point } from "../pdf/canvas";
import { COLOURS } from "../pdf/theme";
import { chartFigure, LOOKS, titled } from "./chart";
import { PIXEL, type Figure } from "./figure";

const { muted, wash, edge, blue, white, ink, ghost, orange, line } = COLOURS;
const INKS: Record<Exclude<Look, "zone">, Ink> = {
  web: { fill: wash, stroke: muted },
  member: { fill: edge, stroke: muted },
  plate: { fill: "#d1e6f1", stroke: blue },
  bolt: { fill: white, stroke: ink },
  weld: { fill: muted },
  concrete: { fill: line, stroke: ghost },
  hidden: { stroke: ghost, dash: [4, 3] },
};
const MARKED: Ink = { fill: "#ffcea1", stroke: orange, width: 1.6, opacity: 0.85 };
const [HEIGHT, TEXT] = [350, { size: 11 }];

function drawViews(
  canvas: Canvas,
  views: View[],
  width: number,
  marks: JointMark[],
  format: (metres: number) => string,
) {
  const frames = framesOf(views, { width, height: HEIGHT }, true);
  const foot = Math.max(...frames.map(({ edges }) => edges.bottom)) + ROOM.below - 9;
  views.forEach(({ title, shapes, dimensions, names = [] }, index) => {
    const { place, edges } = frames[index];
    const marked = new Set(marks.flatMap((mark) => markedIn(shapes, mark)));
    for (const shape of shapes) {
      const look = marked.has(shape) ? MARKED : shape.look !== "zone" && INKS[shape.look];
      if (look) canvas.path(`${polyline(shape.points.map(place))}Z`, { width: 0.8, ...look });
    }
    for (const dimension of dimensions) {
      const { path, labels } = dimensionMarks(dimension, frames[index], format);
      canvas.path(path, { stroke: muted, width: 0.7 });
      for (const { text, at, anchor } of labels) canvas.label(text, TEXT, at, anchor);
    }
    for (const { text, at, upright } of names) {
      const short = text.length > 22 ? `${text.slice(0, 21)}…` : text;
      canvas.label(short, { ...TEXT, colour: muted }, place(at), "middle", upright);
    }
    canvas.label(title, { ...TEXT, face: "bold", colour: muted }, [(edges.left + edges.right) / 2, foot], "middle");
  });
}

/** `marks` are in the model's units, and `marked` says what they are. */
export function jointFigures(id: string, views: View[], units: Units, marks: JointMark[] = [], marked = ""): Figure[] {
  if (views.length === 0) return [];
  const { size } = jointGauges(units, SI);
  const inMetres = marks.map((mark) => ({
    ...mark,
    rows: mark.rows?.map((row) => toSI(row, DIMENSIONS.length, units)),
  }));
  const format = (metres: number) => formatNumber(size.read(metres));
  const compose: Figure["compose"] = (canvas, width) => ({
    height: PIXEL * HEIGHT,
    draw: () => canvas.within([0, 0], PIXEL, () => drawViews(canvas, views, width / PIXEL, inMetres, format)),
    keys: marks.length
      ? [{ text: marked, draw: () => canvas.path("M-5 -3h10v6h-10Z", { ...MARKED, width: 0.8 }) }]
      : [],
    remark: `Sizes in ${size.unit}.`,
  });
  return [{ caption: `Joint ${id}.`, compose }];
}

const guide = (dash?: number[]): Ink => ({ stroke: muted, width: 0.6, dash });
const TRACES: Record<Trace["look"], Ink> = {
  ...{ curve: { stroke: blue, width: 1.6 }, idealised: { stroke: blue, width: 0.8, dash: [4, 2] } },
  ...{ reversed: LOOKS[2], beam: { stroke: orange, width: 0.9 }, point: { stroke: orange }, tests: { stroke: ink } },
  ...{ braced: guide(), unbraced: guide([4, 2]), pinned: guide([1, 2]), strength: guide([6, 2, 1, 2]) },
  ...{ first: LOOKS[3], second: LOOKS[4], third: LOOKS[5] },
};

export const curveFigure = (
  caption: string,
  { traces, reach = 0 }: { traces: Trace[]; reach?: number },
  { moment, rotation }: Record<"moment" | "rotation", Gauge>,
) =>
  chartFigure({
    caption,
    x: titled("Rotation", rotation),
    y: { ...titled("Moment", moment), holds: [0, moment.read(reach)] },
    series: traces.map(({ name, look, points, isGuide }) => ({
      ...{ name, isGuide, ink: TRACES[look] },
      points: points.map(([x, y]): Point => [rotation.read(x), moment.read(y)]),
      shows: look === "point" || look === "tests" ? "dots" : "line",
    })),
  });
