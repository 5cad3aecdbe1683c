/** The app's layers of a frame, as a vector picture. */
import { GLOBAL_AXES, type Model } from "@fixity/model";
import { bandName } from "@/packages/views/drawing/colour-scale";
import { drawGlobalAxes, SAMPLE_VIEW } from "@/packages/views/drawing/global-axes";
import { halfWidth, placeLabels, type PlacedLabel } from "@/packages/views/drawing/labels";
import { sketchOf, type Layer, type Sketch } from "@/packages/views/drawing/sketch";
import { fitView, ORIENTATIONS, project, type OrientationName, type View } from "@/packages/views/drawing/view";
import { circle, polyline, rectangle, type Canvas, type Point } from "../pdf/canvas";
import { COLOURS } from "../pdf/theme";
import { PIXEL, type Figure, type LegendKey } from "./figure";
import { inksFor, TONES } from "./pens";

type Inks = ReturnType<typeof inksFor>;

/** In pixels. Two of the tallest plane pictures fit a page. */
const MARGIN: Point = [62, 48];
const TALLEST = { small: 330, usual: 470, large: 760 };
/** From so many members a plane is drawn taller, and a frame in space has only its chief labels. */
export const LARGE = 100;
const [EDGE, LABEL_SIZE] = [7, 11];
/** A frame with no more members can be read at half the page's width. */
const [MOST_IN_NARROW, MOST_IN_SPARSE] = [6, 24];
const PIXELS_FOR_A_LABEL = { plane: 4000, space: 12_000 };
const [LONGEST_LABEL, CHIEF_LABELS] = [40, 6];

function viewOf(model: Model, layers: Layer[], facing: OrientationName, width: number): View {
  const points = [...model.nodes.values(), ...layers.flatMap(({ extent }) => extent ?? [])];
  const asked = layers.findLast((layer) => layer.margin)?.margin ?? MARGIN;
  // A wide frame keeps clear of the global axes in the corner.
  const margin: Point = [Math.max(asked[0], MARGIN[0], width / 9), Math.max(asked[1], MARGIN[1])];
  const { size } = model.members;
  const height = TALLEST[size <= MOST_IN_NARROW ? "small" : size < LARGE || facing === "3D" ? "usual" : "large"];
  const view = fitView(points, ORIENTATIONS[facing], { width, height }, margin);
  const reach = points.reduce((most, point) => Math.max(most, Math.abs(project(view, point)[1] - view.height / 2)), 0);
  return { ...view, height: Math.min(view.height, 2 * (reach + margin[1] + 12)) };
}

/** How much smaller the picture must be drawn for all its strokes to lie inside it. Nothing is ever clipped. */
function shrinkage(sketch: Sketch): number {
  const half = [sketch.view.width / 2, sketch.view.height / 2];
  let least = 1;
  for (const { d } of sketch.paths())
    for (const [, ...point] of d.matchAll(/[ML](-?[\d.]+) (-?[\d.]+)/g))
      for (const axis of [0, 1])
        least = Math.min(least, (half[axis] - EDGE) / Math.abs(Number(point[axis]) - half[axis]));
  return least;
}

function drawLabel(canvas: Canvas, { text, centre, tone, anchor, leader }: PlacedLabel) {
  const colour = TONES[tone];
  if (anchor) canvas.path(circle(anchor, 1.6), { fill: colour });
  if (anchor && leader) canvas.path(polyline([anchor, leader]), { stroke: colour, width: 0.8 });
  const natural = canvas.type.line(text, { size: LABEL_SIZE }).width;
  const width = Math.min(natural, 2 * halfWidth(text) - 2);
  const ground = { x: centre[0] - width / 2 - 1, y: centre[1] - 5.5, width: width + 2, height: 11 };
  canvas.path(rectangle(ground), { fill: COLOURS.white, opacity: 0.8 });
  canvas.label(text, { size: (LABEL_SIZE * width) / (natural || 1), colour }, centre, "middle");
}

function drawSketch(canvas: Canvas, sketch: Sketch, inks: Inks, mostLabels: number) {
  for (const { pen, d, isFilled } of sketch.paths())
    canvas.path(d, isFilled ? { fill: inks[pen].stroke, stroke: COLOURS.white } : inks[pen]);
  const labels = sketch.labels.map((label) => {
    const letters = [...canvas.type.printable(label.text)];
    // The middle goes, since a value stands at the end.
    if (letters.length > LONGEST_LABEL) letters.splice(LONGEST_LABEL / 2, letters.length - LONGEST_LABEL, "…");
    return { ...label, text: letters.join("") };
  });
  for (const label of placeLabels(labels, sketch.view, mostLabels)) drawLabel(canvas, label);
}

function keysOf(canvas: Canvas, layers: Layer[]): LegendKey[] {
  const inks = inksFor(2);
  const keys = new Map(layers.flatMap((layer) => layer.keys ?? []).map((key) => [key.text, key]));
  const samples = Array.from(keys.values(), (key) => ({
    text: key.text,
    draw: () => canvas.within([0, 0], 0.5, () => drawSketch(canvas, sketchOf([key], SAMPLE_VIEW), inks, 0)),
  }));
  const scale = layers.findLast((layer) => layer.scale)?.scale;
  if (!scale) return samples;
  const bands = scale.bands.map((pen, index) => ({
    text: bandName(scale, index),
    draw: () => canvas.path("M-5 0H5", { ...inks[pen], width: PIXEL * (inks[pen].width ?? 1) }),
  }));
  return [{ text: `${[scale.title, scale.unit].filter(Boolean).join(", ")}:` }, ...bands, ...samples];
}

export function frameFigure(caption: string, model: Model, layers: Layer[], asked?: OrientationName): Figure {
  const facing = asked ?? (model.plane ? "XZ" : "3D");
  const count = model.members.size;
  return {
    caption,
    isNarrow: count <= MOST_IN_NARROW,
    compose(canvas, width) {
      const view = viewOf(model, layers, facing, width / PIXEL);
      const sketch = sketchOf([...layers, { draw: drawGlobalAxes }], view);
      const inks = inksFor(count > 600 ? 0.7 : count > 60 ? 1.2 : 1.8);
      const fitting = (view.width * view.height) / PIXELS_FOR_A_LABEL[facing === "3D" ? "space" : "plane"];
      const mostLabels = GLOBAL_AXES.length + (facing === "3D" && count >= LARGE ? CHIEF_LABELS : Math.round(fitting));
      const [height, scale] = [PIXEL * view.height, shrinkage(sketch)];
      const corner: Point = [(width * (1 - scale)) / 2, (height * (1 - scale)) / 2];
      const omitted = [...sketch.omitted].join(", ");
      return {
        height,
        draw: () => canvas.within(corner, PIXEL * scale, () => drawSketch(canvas, sketch, inks, mostLabels)),
        keys: keysOf(canvas, layers),
        remark: [...layers.map((layer) => layer.caption), omitted && `Too small to draw: ${omitted}.`]
          .filter(Boolean)
          .join(" "),
      };
    },
  };
}

/** A picture with few values on it can be read at half the page's width for a larger frame. */
export const sparseFigure = (caption: string, model: Model, layers: Layer[]): Figure => ({
  ...frameFigure(caption, model, layers),
  isNarrow: model.members.size <= MOST_IN_SPARSE,
});
