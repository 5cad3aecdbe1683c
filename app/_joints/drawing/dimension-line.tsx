import type { Dimension, Point } from "@/packages/views/joints/drawing/shapes";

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

interface Props extends Frame {
  dimension: Dimension;
  format: (metres: number) => string;
}

export function DimensionLine({ dimension: { side, stops: given, ordinate }, place, edges, format }: Props) {
  const stops = given.toSorted((a, b) => a - b).filter((stop, index, all) => !index || stop - all[index - 1] > 1e-7);
  if (stops.length < 2) return null;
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
  return (
    <g data-dimension>
      <path d={strokes.join("")} />
      {labels.map(({ text }, index) => {
        const [x, y] = at(places[index], OFFSET + (isUpright ? 5 : 10));
        return (
          <text key={index} x={x} y={y} textAnchor={isUpright ? (outward > 0 ? "start" : "end") : "middle"}>
            {text}
          </text>
        );
      })}
    </g>
  );
}
