/** Sections that are given by a shape and its parameters, or by polygons. */
import { integrate, type Section, type SectionPoint, type Shape } from "@fixity/model";
import { drawingOfLoops, type Drawing } from "../drawing";
import type { Row } from "./row";
import { keysOf, wordAmong } from "./words";

/** A section that has none of our shapes: it can be analysed, but not checked. */
export interface Figure {
  properties: Section;
  drawing: Drawing;
}

/** `It` is left out where only a rough one can be had. */
export function figureOf(given: SectionPoint[][], It?: number): Figure {
  const loops = integrate(given).A < 0 ? given.map((loop) => loop.toReversed()) : given;
  const { A, yy, zz, yz } = integrate(loops);
  const turn = Math.abs(yz) > 1e-6 * (yy + zz) ? Math.atan((-2 * yz) / (zz - yy)) / 2 : 0;
  const Iy = zz * Math.cos(turn) ** 2 + yy * Math.sin(turn) ** 2 - yz * Math.sin(2 * turn);
  return { properties: { A, Iy, Iz: yy + zz - Iy, It }, drawing: drawingOfLoops(loops, turn) };
}

/** Roark's fit to Saint-Venant's series, within 0.5 %. */
function rectangleTorsion(a: number, b: number): number {
  const [long, short] = [Math.max(a, b), Math.min(a, b)];
  return long * short ** 3 * (1 / 3 - 0.21 * (short / long) * (1 - (short / long) ** 4 / 12));
}

/** Plates that are centred on one upright line, from the bottom up. */
function stacked(...plates: [width: number, depth: number][]): Figure | undefined {
  if (!plates.flat().every((size) => size > 0)) return undefined;
  let level = 0;
  const loops = plates.map(([width, depth]): SectionPoint[] => {
    const [half, low, high] = [width / 2, level, (level += depth)];
    return [
      [-half, low],
      [half, low],
      [half, high],
      [-half, high],
    ];
  });
  return figureOf(
    loops,
    plates.reduce((sum, [width, depth]) => sum + rectangleTorsion(width, depth), 0),
  );
}

export function ellipse(h: number, b: number): Figure | undefined {
  if (!(h > 0 && b > 0)) return undefined;
  const A = (Math.PI * h * b) / 4;
  return {
    properties: { A, Iy: (A * h ** 2) / 16, Iz: (A * b ** 2) / 16, It: (A * (h * b) ** 2) / (4 * (h ** 2 + b ** 2)) },
    drawing: { left: b / 2, right: b / 2, top: h / 2, bottom: h / 2, turn: 0 },
  };
}

/** Each takes its parameters in SAF's order. */
const PARAMETRIC = {
  "I rolled": (h, b, tf, tw, r) => ({ shape: "I", h, b, tw, tf, r }),
  "I Section": (h, top, bottom, below, above, tw) =>
    top === bottom && above === below
      ? { shape: "I", h, b: top, tw, tf: above, r: 0 }
      : stacked([bottom, below], [tw, h - above - below], [top, above]),
  Tube: (h, b, t, r, r2) => ({ shape: "RHS", h, b, t, r, r2 }),
  Pipe: (d, t) => ({ shape: "CHS", d, t }),
  Angle: (h, b, t, r, r2) => ({ shape: "angle", h, b, t, r, r2 }),
  Channel: (h, b, tf, tw, r) => ({ shape: "channel", h, b, tw, tf, r, r2: 0, tapered: false }),
  "T Section": (h, b, tf, tw) => stacked([tw, h - tf], [b, tf]),
  Rectangle: (h, b) => stacked([b, h]),
  Circle: (d) => ellipse(d, d),
  Oval: (h, b) => ellipse(h, b),
} satisfies Record<string, (...sizes: number[]) => Shape | Figure | undefined>;
const SHAPES = keysOf(PARAMETRIC);

/** Undefined for a shape that is not known here. */
export function readParametric(row: Row): Shape | Figure | undefined {
  const name = wordAmong(SHAPES, row.needText("Shape"));
  if (!name) return undefined;
  const make: (...sizes: number[]) => Shape | Figure | undefined = PARAMETRIC[name];
  const sizes = row.numbers("Parameters");
  if (sizes.length !== make.length) row.refuse("Parameters", `"${name}" takes ${make.length}, not ${sizes.length}`);
  return make(...sizes) ?? row.refuse("Parameters", `they do not make a "${name}"`);
}
