/** How deep a strip of a convex panel each point of its boundary carries. */
import { headingOf, inner, minus, turn, type Edge, type Point } from "./panels";

/** `x` and `y` span one way, along that global axis. */
export type Span = "two-way" | "x" | "y";

/** A straight line: the depth at `s` metres along the edge is `first + slope·s`. */
interface Limit {
  first: number;
  slope: number;
}

const SQUARE = 1e-9;
const inward = (edge: Edge): Point => [-headingOf(edge)[1], headingOf(edge)[0]];

/** Each other edge limits the depth linearly, so the depth is the least of some lines. */
function limitsOn(edge: Edge, panel: Edge[], span: Span): Limit[] {
  const along = headingOf(edge);
  const way: Point = span === "x" ? [1, 0] : [0, 1];
  const reach = inner(inward(edge), way);
  if (span !== "two-way" && Math.abs(reach) < SQUARE) return [];
  return panel.flatMap((other) => {
    const normal = inward(other);
    // Two ways, a point goes to the nearest edge. One way, half of each strip goes to each of its ends.
    const closing = span === "two-way" ? 1 - inner(normal, inward(edge)) : (-2 * inner(normal, way)) / reach;
    if (closing < SQUARE) return [];
    return [{ first: inner(normal, minus(edge.start, other.start)) / closing, slope: inner(normal, along) / closing }];
  });
}

/** Points `[s, depth]` from the edge's start to its end, with straight lines between. Empty where it carries nothing. */
export function tributaryOf(edge: Edge, panel: Edge[], span: Span): Point[] {
  const limits = limitsOn(edge, panel, span);
  if (limits.length === 0) return [];
  const { length } = edge.member;
  const depthAt = (s: number) => Math.max(0, Math.min(...limits.map(({ first, slope }) => first + slope * s)));
  const meetings = limits
    .flatMap((a, index) => limits.slice(index + 1).map((b) => (b.first - a.first) / (a.slope - b.slope)))
    .filter((s) => s > 1e-5 * length && s < length * (1 - 1e-5));
  const points = [0, ...meetings.sort((a, b) => a - b), length]
    .filter((s, index, all) => index === 0 || s - all[index - 1] > 1e-5 * length)
    .map((s): Point => [s, depthAt(s)]);
  const isKink = (point: Point, index: number) =>
    Math.abs(turn(minus(point, points[index - 1]), minus(points[index + 1], point))) > 1e-10 * length ** 2;
  return points.filter((point, index) => index === 0 || index === points.length - 1 || isKink(point, index));
}
