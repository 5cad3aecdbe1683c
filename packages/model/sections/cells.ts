/** A shape cut into small areas. */
import type { Shape } from "../model";
import { outline } from "./outline";
import type { Point } from "./outline";
import { integrate, principalFrame, principalOutline } from "./properties";

/** An area and its centroid, in the member's local y and z. */
export interface Cell {
  A: number;
  y: number;
  z: number;
}

/** The part of each loop where `side`·(coordinate - `at`) ≥ 0, by Sutherland and Hodgman's method. */
function clip(loops: Point[][], axis: 0 | 1, at: number, side: 1 | -1): Point[][] {
  return loops.map((loop) =>
    loop.flatMap((from, index): Point[] => {
      const to = loop[(index + 1) % loop.length];
      const [a, b] = [side * (from[axis] - at), side * (to[axis] - at)];
      const kept = a >= 0 ? [from] : [];
      if (a * b >= 0) return kept;
      const along = a / (a - b);
      return [...kept, [from[0] + along * (to[0] - from[0]), from[1] + along * (to[1] - from[1])]];
    }),
  );
}

const strips = (loops: Point[][], axis: 0 | 1, lines: number[]) =>
  lines.slice(1).map((end, index) => clip(clip(loops, axis, lines[index], 1), axis, end, -1));

/** Lines through `bounds`, with the given number of equal strips between each pair. */
const divided = (bounds: number[], counts: number[]) => [
  bounds[0],
  ...counts.flatMap((count, index) =>
    Array.from({ length: count }, (_, k) => bounds[index] + ((k + 1) / count) * (bounds[index + 1] - bounds[index])),
  ),
];

function gridOf(shape: Shape, fineness: number): { y: number[]; z: number[] } {
  const [layers, along] = [2 * fineness, 12 * fineness];
  const even = (size: number, count: number) => divided([-size / 2, size / 2], [count]);
  const walled = (size: number, t: number) =>
    divided([-size / 2, t - size / 2, size / 2 - t, size / 2], [layers, along, layers]);
  switch (shape.shape) {
    case "I":
      return { y: even(shape.b, along), z: walled(shape.h, shape.tf) };
    case "channel":
      return { y: divided([0, shape.tw, shape.b], [layers, along]), z: walled(shape.h, shape.tf) };
    case "angle":
      return { y: divided([0, shape.t, shape.b], [layers, along]), z: divided([0, shape.t, shape.h], [layers, along]) };
    case "RHS":
      return { y: walled(shape.b, shape.t), z: walled(shape.h, shape.t) };
    case "CHS":
      return { y: even(shape.d, along + layers), z: even(shape.d, along + layers) };
  }
}

/** About 60 to 130 cells, and four times as many at most for each doubling of `fineness`. */
export function cellsOf(shape: Shape, fineness = 1): Cell[] {
  const loops = outline(shape);
  const { A: whole, toPrincipal } = principalFrame(shape, loops);
  const grid = gridOf(shape, fineness);
  return strips(loops, 1, grid.z)
    .flatMap((strip) => strips(strip, 0, grid.y).map(integrate))
    .filter(({ A }) => A > 1e-9 * whole)
    .map(({ A, y: across, z: up }) => {
      const [y, z] = toPrincipal([across, up]);
      return { A, y, z };
    });
}

/** About each principal axis, with the neutral axis kept parallel to it. */
export function plasticModuli(shape: Shape): { Wply: number; Wplz: number } {
  const loops = principalOutline(shape);
  const half = integrate(loops).A / 2;
  const modulus = (axis: 0 | 1) => {
    let high = Math.max(...loops[0].map((point) => Math.abs(point[axis])));
    let low = -high;
    for (let halving = 0; halving < 24; halving++) {
      const middle = (low + high) / 2;
      if (integrate(clip(loops, axis, middle, 1)).A > half) low = middle;
      else high = middle;
    }
    const part = integrate(clip(loops, axis, low, 1));
    return 2 * part.A * (axis === 0 ? part.y : part.z);
  };
  return { Wply: modulus(1), Wplz: modulus(0) };
}
