import type { Member, Vector } from "@fixity/model";
import type { Label } from "./labels";
import { windingOf, withoutStraights, type Point } from "./vector";
import { project, type View } from "./view";

/** The steps of the shared colour scale, from least to greatest. */
export const BANDS = ["band-0", "band-1", "band-2", "band-3", "band-4", "band-5", "band-6"] as const;
/** For kinds that have no order. */
const HUES = ["hue-grey", "hue-dashed", "hue-blue", "hue-green", "hue-purple", "hue-orange"] as const;

/** In painting order. Each is a class of drawing.css. */
export const PENS = [
  "grid",
  "grid-axis",
  "floor-area",
  "floor",
  "wall-area",
  "wall",
  "heat",
  "halo",
  "load-area",
  "positive-area",
  "negative-area",
  "ghost",
  "positive",
  "negative",
  "member",
  "tie",
  "strut",
  "arm",
  ...HUES,
  ...BANDS,
  "support",
  "support-solid",
  "load",
  "reaction",
  "shape",
  "swing",
  "node",
  "end",
  "end-solid",
  "axis",
  "axis-y",
  "axis-z",
  "guide-area",
  "guide",
  "alarm",
] as const;
export type Pen = (typeof PENS)[number];

const COLOURS = new Set<Pen>([...HUES, ...BANDS]);

/** Browsers fill many short paths much faster than one long one that crosses itself. */
const STROKES_PER_PATH = 48;

/** Writing a fraction as text is slow, and a window has few enough tenths of a pixel to keep them all. */
const TENTHS = Array<string | undefined>(40_000);

function coordinate(pixels: number): string {
  const tenths = Math.round(pixels * 10);
  return tenths >= 0 && tenths < TENTHS.length ? (TENTHS[tenths] ??= String(tenths / 10)) : String(tenths / 10);
}

const pixel = (point: Point) => `${coordinate(point[0])} ${coordinate(point[1])}`;

export const linePath = (points: Point[]) => `M${points.map(pixel).join("L")}`;

export function circlePath([x, y]: Point, radius: number): string {
  const arc = `a${radius} ${radius} 0 1 0 `;
  return `M${pixel([x - radius, y])}${arc}${2 * radius} 0${arc}${-2 * radius} 0`;
}

/** Gathers what layers draw for one view, pen by pen, so that a large frame takes few elements. */
export class Sketch {
  readonly labels: Label[] = [];
  /** What was left out at this zoom. */
  readonly omitted = new Set<string>();
  private readonly strokes = new Map<Pen, string[]>();
  /** Closed shapes in a colour are filled, and lie over all lines. */
  private readonly markers = new Map<Pen, string[]>();

  constructor(readonly view: View) {}

  at(point: Vector): Point {
    return project(this.view, point);
  }

  /** Whether the box around two points comes near the window. */
  sees(a: Point, b: Point = a): boolean {
    const reach = 120;
    return (
      Math.max(a[0], b[0]) > -reach &&
      Math.max(a[1], b[1]) > -reach &&
      Math.min(a[0], b[0]) < this.view.width + reach &&
      Math.min(a[1], b[1]) < this.view.height + reach
    );
  }

  line(pen: Pen, points: Point[]) {
    this.add(pen, linePath(points));
  }

  polygon(pen: Pen, points: Point[]) {
    this.add(pen, `${linePath(points)}Z`, true);
  }

  /** A part of a diagram, with its outline. All are wound one way, so that they can share a path without cancelling. */
  area(pen: "positive" | "negative", points: Point[]) {
    const corners = withoutStraights(points);
    const d = linePath(windingOf(corners) < 0 ? corners.reverse() : corners);
    this.add(`${pen}-area`, d);
    this.add(pen, d);
  }

  circle(pen: Pen, centre: Point, radius: number) {
    this.add(pen, circlePath(centre, radius), true);
  }

  label(label: Label) {
    if (this.sees(label.at)) this.labels.push(label);
  }

  paths(): { pen: Pen; d: string; isFilled: boolean }[] {
    return [this.strokes, this.markers].flatMap((store) =>
      PENS.flatMap((pen) => {
        const strokes = store.get(pen) ?? [];
        // Overlapping areas of opposite winding would cancel in one path.
        const perPath = (pen === "load-area" || pen === "wall-area") && strokes.length < 600 ? 1 : STROKES_PER_PATH;
        return Array.from({ length: Math.ceil(strokes.length / perPath) }, (_, index) => ({
          pen,
          d: strokes.slice(index * perPath, (index + 1) * perPath).join(""),
          isFilled: store === this.markers,
        }));
      }),
    );
  }

  private add(pen: Pen, stroke: string, isClosed = false) {
    const store = isClosed && COLOURS.has(pen) ? this.markers : this.strokes;
    const strokes = store.get(pen);
    if (strokes) strokes.push(stroke);
    else store.set(pen, [stroke]);
  }
}

/** One line of the legend. `draw` puts a sample around the origin. */
export interface Key {
  text: string;
  draw: (sketch: Sketch) => void;
}

/** Values in bands of colour. Band i runs from `edges[i]` to the next edge; the last may be open. */
export interface ColourScale {
  title: string;
  unit: string;
  edges: number[];
  bands: Pen[];
  pen: (value: number) => Pen;
}

/** What a layer says of the point of a member that the reader points at. */
export interface Reading {
  text: string;
  /** Where the value is drawn, if that is off the member. */
  at?: Vector;
}

/** One thing shown on the structure. It is prepared once and drawn for each view. */
export interface Layer {
  draw: (sketch: Sketch) => void;
  keys?: Key[];
  /** A scale or a sign rule that the reader needs. */
  caption?: string;
  /** Points beyond the nodes that a fitted view must hold. */
  extent?: Vector[];
  /** Pixels across and down that a fitted view must leave for arrows and labels. */
  margin?: Point;
  scale?: ColourScale;
  /** `distance` is in metres from the member's start. */
  read?: (member: Member, distance: number) => Reading | undefined;
  readNode?: (id: string) => Reading | undefined;
  /** Draws one extreme of a to-and-fro motion. Both must have the same strokes with the same counts of points. */
  swing?: (sketch: Sketch, sense: 1 | -1) => void;
  /** The layer draws the members themselves, so solid sections can stand in for it. */
  isFrame?: boolean;
  /** The colours that solid sections take, by member. */
  paints?: Map<string, Pen>;
  /** Solid sections would hide this layer, so they wait to be asked for. */
  prefersLines?: boolean;
}

export const lineKey = (pen: Pen, text: string): Key => ({
  text,
  draw: (sketch) =>
    sketch.line(pen, [
      [-8, 0],
      [8, 0],
    ]),
});

export function sketchOf(layers: Pick<Layer, "draw">[], view: View): Sketch {
  const sketch = new Sketch(view);
  for (const layer of layers) layer.draw(sketch);
  return sketch;
}
