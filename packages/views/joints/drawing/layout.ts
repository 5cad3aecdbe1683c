import type { Dimension, Point, Shape, View } from "./shapes";

export interface Frame {
  place: (point: Point) => Point;
  /** The view's edges on the page. */
  edges: Record<Dimension["side"], number>;
}

const OFFSET = 12;

const [LINE_HEIGHT, LETTER_WIDTH] = [12, 6.6];

/** Moves labels apart, both ways, until none covers its neighbour. */
function spread(wanted: number[], sizes: number[]): number[] {
  const places = [...wanted];
  for (let pass = 0; pass < 20; pass++) {
    for (let index = 1; index < places.length; index++) {
      const lack = (sizes[index - 1] + sizes[index]) / 2 - (places[index] - places[index - 1]);
      if (lack > 0) [places[index - 1], places[index]] = [places[index - 1] - lack / 2, places[index] + lack / 2];
    }
  }
  return places;
}

/** A chain of dimensions: its lines as an SVG path, and its figures. */
export function dimensionMarks(
  { side, stops: given, ordinate }: Dimension,
  { place, edges }: Frame,
  format: (metres: number) => string,
) {
  const stops = given.toSorted((a, b) => a - b).filter((stop, index, all) => !index || stop - all[index - 1] > 1e-7);
  if (stops.length < 2) return { path: "", labels: [] };
  const isUpright = side === "left" || side === "right";
  const outward = side === "left" || side === "top" ? -1 : 1;
  const at = (along: number, out: number): Point =>
    isUpright ? [edges[side] + outward * out, along] : [along, edges[side] + outward * out];
  const ticks = stops.map((stop) => place([stop, stop])[isUpright ? 1 : 0]);
  const labels = ordinate
    ? stops.map((stop, index) => ({ text: format(stop), along: ticks[index] }))
    : stops.slice(1).map((stop, i) => ({ text: format(stop - stops[i]), along: (ticks[i] + ticks[i + 1]) / 2 }));
  const places = spread(
    labels.map(({ along }) => along),
    labels.map(({ text }) => (isUpright ? LINE_HEIGHT : text.length * LETTER_WIDTH + 5)),
  );
  const strokes = ticks.map((tick) => `M${at(tick, 3)}L${at(tick, OFFSET + (ordinate ? 0 : 3))}`);
  if (!ordinate) {
    strokes.push(`M${at(ticks[0], OFFSET)}L${at(ticks[ticks.length - 1], OFFSET)}`);
    strokes.push(...ticks.map((tick) => `M${at(tick - 2.5, OFFSET - 2.5)}L${at(tick + 2.5, OFFSET + 2.5)}`));
  }
  const anchor: "start" | "middle" | "end" = isUpright ? (outward > 0 ? "start" : "end") : "middle";
  return {
    path: strokes.join(""),
    labels: labels.map(({ text }, index) => ({ text, anchor, at: at(places[index], OFFSET + (isUpright ? 5 : 10)) })),
  };
}

function rangeOf(shapes: Shape[], axis: 0 | 1): Point {
  const values = shapes.flatMap(({ look, points }) => (look === "zone" ? [] : points.map((point) => point[axis])));
  return [Math.min(...values), Math.max(...values)];
}

export const ROOM = { label: 44, bare: 12, above: 32, below: 50 };

/** Sets the views side by side, at one scale and on one datum. */
export function framesOf(views: View[], size: { width: number; height: number }, hasText: boolean): Frame[] {
  const room = (view: View, side: string) =>
    hasText && view.dimensions.some((dimension) => dimension.side === side) ? ROOM.label : ROOM.bare;
  const [above, below] = hasText ? [ROOM.above, ROOM.below] : [16, 16];
  const ranges = views.map(({ shapes }) => rangeOf(shapes, 0));
  const [top, bottom] = rangeOf(
    views.flatMap(({ shapes }) => shapes),
    1,
  );
  const metres = ranges.reduce((sum, [left, right]) => sum + right - left, 0);
  const free = size.width - views.reduce((sum, view) => sum + room(view, "left") + room(view, "right"), 0);
  const scale = Math.max(1e-9, Math.min(free / metres, (size.height - above - below) / (bottom - top)));
  const gap = (free - metres * scale) / (views.length + 1);
  const datum = (size.height + above - below - (top + bottom) * scale) / 2;
  let taken = 0;
  return views.map((view, index) => {
    const [start, end] = ranges[index];
    const left = taken + gap + room(view, "left");
    const right = left + (end - start) * scale;
    taken = right + room(view, "right");
    const [upper, lower] = rangeOf(view.shapes, 1).map((y) => datum + y * scale);
    return {
      place: ([x, y]) => [left + (x - start) * scale, datum + y * scale],
      edges: { left, right, top: upper, bottom: lower },
    };
  });
}
