import type { Vector } from "@fixity/model";
import type { Label } from "./labels";
import type { Point } from "./vector";
import { project, type View } from "./view";

/** In painting order. Each is a class of drawing.css. */
export const PENS = [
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
  "support",
  "support-solid",
  "load",
  "reaction",
  "shape",
  "node",
  "end",
  "end-solid",
  "axis",
  "alarm",
] as const;
export type Pen = (typeof PENS)[number];

/** Browsers fill many short paths much faster than one long one that crosses itself. */
const STROKES_PER_PATH = 48;

const pixel = ([x, y]: Point) => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;

/** Gathers what layers draw for one view, pen by pen, so that a large frame takes few elements. */
export class Sketch {
  readonly labels: Label[] = [];
  /** What was left out at this zoom. */
  readonly omitted = new Set<string>();
  private readonly strokes = new Map<Pen, string[]>();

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
    this.add(pen, `M${points.map(pixel).join("L")}`);
  }

  polygon(pen: Pen, points: Point[]) {
    this.add(pen, `M${points.map(pixel).join("L")}Z`);
  }

  circle(pen: Pen, [x, y]: Point, radius: number) {
    const arc = `a${radius} ${radius} 0 1 0 `;
    this.add(pen, `M${pixel([x - radius, y])}${arc}${2 * radius} 0${arc}${-2 * radius} 0`);
  }

  label(label: Label) {
    if (this.sees(label.at)) this.labels.push(label);
  }

  paths(): { pen: Pen; d: string }[] {
    return PENS.flatMap((pen) => {
      const strokes = this.strokes.get(pen) ?? [];
      // Overlapping areas of opposite winding would cancel in one path.
      const perPath = pen.endsWith("-area") && strokes.length < 600 ? 1 : STROKES_PER_PATH;
      return Array.from({ length: Math.ceil(strokes.length / perPath) }, (_, index) => ({
        pen,
        d: strokes.slice(index * perPath, (index + 1) * perPath).join(""),
      }));
    });
  }

  private add(pen: Pen, stroke: string) {
    const strokes = this.strokes.get(pen);
    if (strokes) strokes.push(stroke);
    else this.strokes.set(pen, [stroke]);
  }
}

/** One line of the legend. `draw` puts a sample around the origin. */
export interface Key {
  text: string;
  draw: (sketch: Sketch) => void;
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
}

export const lineKey = (pen: Pen, text: string): Key => ({
  text,
  draw: (sketch) =>
    sketch.line(pen, [
      [-8, 0],
      [8, 0],
    ]),
});
