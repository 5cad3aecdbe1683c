import type { Shape } from "../model";
import { outline } from "./outline";

/** The length of the outer contour and of the box around it, and how much of both a slab on top covers. */
export function perimetersOf(shape: Shape): { contour: number; box: number; top: number } {
  if (shape.shape === "CHS") return { contour: Math.PI * shape.d, box: 4 * shape.d, top: 0 };
  const [loop] = outline(shape);
  const contour = loop.reduce((sum, [y, z], index) => {
    const next = loop[(index + 1) % loop.length];
    return sum + Math.hypot(next[0] - y, next[1] - z);
  }, 0);
  const top =
    shape.shape === "angle" ? Math.min(shape.b, shape.h) : shape.b - (shape.shape === "RHS" ? 2 * shape.r : 0);
  return { contour, box: 2 * (shape.h + shape.b), top };
}
