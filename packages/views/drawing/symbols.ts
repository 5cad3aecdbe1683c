import type { Key, Pen, Sketch } from "./sketch";
import { shift, square, turned, type Point } from "./vector";

/** Draws at `point`, reaching out along the unit vector `out`. */
type Glyph = (sketch: Sketch, point: Point, out: Point) => void;

/** Turns pairs of (outward, sideways) pixel distances into points. */
function laidOut(point: Point, out: Point, pairs: number[]): Point[] {
  const across = square(out);
  const points: Point[] = [];
  for (let at = 0; at < pairs.length; at += 2) points.push(shift(shift(point, out, pairs[at]), across, pairs[at + 1]));
  return points;
}

function ground(sketch: Sketch, point: Point, out: Point, depth: number) {
  sketch.line("support", laidOut(point, out, [depth, -10, depth, 10]));
  for (let across = -10; across < 10; across += 4) {
    sketch.line("support", laidOut(point, out, [depth, across + 4, depth + 4, across]));
  }
}

const wedge = (sketch: Sketch, pen: Pen, point: Point, out: Point) =>
  sketch.polygon(pen, laidOut(point, out, [0, 0, 11, -6.5, 11, 6.5]));

function coil(sketch: Sketch, pen: Pen, point: Point) {
  sketch.line(
    pen,
    Array.from({ length: 28 }, (_, index) => shift(point, turned([1, 0], index * 0.46), 0.8 + index * 0.19)),
  );
}

const box = (point: Point, out: Point, half: number) =>
  laidOut(point, out, [-half, -half, -half, half, half, half, half, -half]);

export const SYMBOLS = {
  fixed: {
    text: "Fixed",
    draw(sketch, point, out) {
      sketch.polygon("support-solid", laidOut(point, out, [0, -10, 0, 10, 1.5, 10, 1.5, -10]));
      ground(sketch, point, out, 1.5);
    },
  },
  pinned: {
    text: "Pinned",
    draw(sketch, point, out) {
      wedge(sketch, "support", point, out);
      ground(sketch, point, out, 11);
    },
  },
  roller: {
    text: "Roller",
    draw(sketch, point, out) {
      wedge(sketch, "support", point, out);
      sketch.line("support", laidOut(point, out, [14.5, -9, 14.5, 9]));
    },
  },
  bearing: {
    text: "Support that can open",
    draw(sketch, point, out) {
      sketch.line("support", laidOut(point, out, [2, -6.5, 2, 6.5]));
      sketch.polygon("support-solid", laidOut(point, out, [5, 0, 14, -5.5, 14, 5.5]));
      sketch.line("support", laidOut(point, out, [14.5, -9, 14.5, 9]));
    },
  },
  cushion: {
    text: "Spring support",
    draw(sketch, point, out) {
      sketch.line("end", laidOut(point, out, [0, 0, 3, 0, 4, 4, 7, -4, 10, 4, 13, -4, 14, 0, 15, 0]));
      sketch.line("support", laidOut(point, out, [15, -8, 15, 8]));
    },
  },
  clamp: {
    text: "Rotation held",
    draw: (sketch, point, out) => sketch.polygon("support-solid", box(point, out, 3.5)),
  },
  pin: { text: "Hinge", draw: (sketch, point) => sketch.circle("end", point, 3.5) },
  spring: { text: "Rotational spring", draw: (sketch, point) => coil(sketch, "end", point) },
  law: {
    text: "Joint",
    draw: (sketch, point, out) => sketch.polygon("end-solid", laidOut(point, out, [-5, 0, 0, 5, 5, 0, 0, -5])),
  },
  release: { text: "Other release", draw: (sketch, point, out) => sketch.polygon("end", box(point, out, 3.2)) },
} satisfies Record<string, { text: string; draw: Glyph }>;
export type SymbolName = keyof typeof SYMBOLS;

const KEY_LIFT: Partial<Record<SymbolName, number>> = { fixed: 3, pinned: 7, roller: 7, bearing: 7, cushion: 7 };

export const symbolKeys = (used: Iterable<SymbolName>): Key[] =>
  Array.from(new Set(used), (name) => ({
    text: SYMBOLS[name].text,
    draw: (sketch) => SYMBOLS[name].draw(sketch, [0, -(KEY_LIFT[name] ?? 0)], [0, 1]),
  }));
