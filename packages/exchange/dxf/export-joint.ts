/** The views that the app draws of a joint, side by side at full size. */
import { run } from "@fixity/engine";
import { didYouMean, formatNumber, type Model, type Vector } from "@fixity/model";
import type { Dimension, Look, Point, View } from "@/packages/views/joints/drawing/shapes";
import { drawnJoint } from "@/packages/views/joints/sites";
import type { ImportNote } from "../imported";
import { CannotExport } from "../unreadable";
import { Paper } from "./paper";

/** In metres. */
const [TEXT, OFFSET, BETWEEN_VIEWS] = [0.01, 0.04, 0.25];
const LAYERS: Partial<Record<Look, string>> = {
  ...{ web: "Members", member: "Members", plate: "Plates", bolt: "Bolts" },
  ...{ weld: "Welds", concrete: "Concrete", hidden: "Hidden" },
};

type Edges = Record<Dimension["side"], number>;
type Place = (point: Point) => Vector;

function drawDimension(paper: Paper, { side, stops: given, ordinate }: Dimension, edges: Edges, place: Place): void {
  const stops = given.toSorted((a, b) => a - b).filter((stop, index, all) => !index || stop - all[index - 1] > 1e-7);
  if (stops.length < 2) return;
  const isUpright = side === "left" || side === "right";
  const outward = side === "left" || side === "top" ? -1 : 1;
  const at = (along: number, out: number) =>
    place(isUpright ? [edges[side] + outward * out, along] : [along, edges[side] + outward * out]);
  for (const stop of stops) {
    paper.line("Dimensions", at(stop, TEXT / 2), at(stop, OFFSET + (ordinate ? 0 : TEXT / 2)));
    if (!ordinate)
      paper.line("Dimensions", at(stop - TEXT / 3, OFFSET - TEXT / 3), at(stop + TEXT / 3, OFFSET + TEXT / 3));
  }
  if (!ordinate) paper.line("Dimensions", at(stops[0], OFFSET), at(stops[stops.length - 1], OFFSET));
  const labels = ordinate
    ? stops.map((stop) => [stop, stop])
    : stops.slice(1).map((stop, i) => [(stop + stops[i]) / 2, stop - stops[i]]);
  for (const [along, value] of labels)
    paper.text("Dimensions", at(along, OFFSET + (isUpright ? 2.5 : 1.5) * TEXT), TEXT, formatNumber(paper.size(value)));
}

/** Returns where the view ends on the right. */
function drawView(paper: Paper, { title, shapes, dimensions, names = [] }: View, left: number): number {
  const shown = shapes.flatMap(({ look, points }) => (LAYERS[look] ? { layer: LAYERS[look], points } : []));
  const [xs, ys] = [0, 1].map((axis) => shown.flatMap(({ points }) => points.map((point) => point[axis])));
  const edges = { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
  const place: Place = ([x, y]) => [left + x - edges.left, -y, 0];
  for (const { layer, points } of shown) paper.outline(layer, points.map(place));
  for (const dimension of dimensions) drawDimension(paper, dimension, edges, place);
  for (const { text, at, upright } of names) paper.text("Text", place(at), TEXT, text, upright ? 90 : 0);
  paper.text("Text", place([(edges.left + edges.right) / 2, edges.bottom + 2.5 * OFFSET]), 1.5 * TEXT, title);
  return left + edges.right - edges.left;
}

/** A drawing looks finished, so a joint that its own analysis refuses gets none. */
async function refuseFaulty({ document }: Model, id: string): Promise<void> {
  const { drawn } = (await run({ ...document, combinationSets: {}, analyses: { drawn: { type: "joint", joint: id } } }))
    .analyses;
  if (drawn.status === "failed") throw new CannotExport(`The joint is not drawn. ${drawn.error.message}`);
}

export async function jointDxf(model: Model, id: string): Promise<{ text: string; notes: ImportNote[] }> {
  const joint = model.joints.get(id);
  if (!joint)
    throw new CannotExport(`There is no joint ${JSON.stringify(id)}${didYouMean(id, model.joints.keys()) || "."}`);
  if (!("parts" in joint)) throw new CannotExport(`Joint ${id} is a moment-rotation law, and has no parts to draw.`);
  const { views, place } = drawnJoint(model, id, undefined);
  if (views.length === 0)
    throw new CannotExport(`Joint ${id} needs its beam and its column, or a place in the frame, to be drawn.`);
  await refuseFaulty(model, id);
  const unit = model.units.length === "ft" || model.units.length === "in" ? "in" : "mm";
  const paper = new Paper(unit);
  views.reduce((left, view) => drawView(paper, view, left) + BETWEEN_VIEWS, 0);
  const notes: ImportNote[] = [
    { kind: "taken", message: `Views of ${id}${place ? ` at ${place}` : ""}, at full size in ${unit}.` },
    {
      kind: "left-out",
      message:
        "Holes, root radii and weld symbols. Concrete and the members' lengths are only sketched: this is no shop drawing.",
    },
  ];
  return { text: paper.saved, notes };
}
