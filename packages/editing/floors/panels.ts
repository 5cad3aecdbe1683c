/** The panels of a floor: the areas in plan that its beams enclose. */
import { formatList, lookUp, type Member, type Model } from "@fixity/model";
import { EditRefused } from "../document";

export type Point = [x: number, y: number];

/** One member of a panel's boundary, as it is met going anticlockwise. */
export interface Edge {
  member: Member;
  from: string;
  to: string;
  start: Point;
  end: Point;
}

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const inner = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1];
export const turn = (a: Point, b: Point) => a[0] * b[1] - a[1] * b[0];
export function headingOf({ start, end }: Edge): Point {
  const [x, y] = minus(end, start);
  return [x / Math.hypot(x, y), y / Math.hypot(x, y)];
}

export const areaOf = (panel: Edge[]) =>
  panel.reduce((sum, { start, end }) => sum + turn(minus(start, panel[0].start), minus(end, panel[0].start)) / 2, 0);

/** Without the beams that lead nowhere, as a cantilever does. */
function closed(beams: Member[]): Member[] {
  const counts = new Map<string, number>();
  for (const node of beams.flatMap(({ from, to }) => [from, to])) counts.set(node, (counts.get(node) ?? 0) + 1);
  const kept = beams.filter(({ from, to }) => counts.get(from) !== 1 && counts.get(to) !== 1);
  return kept.length === beams.length ? beams : closed(kept);
}

const nameOf = (panel: Edge[]) => `The panel within ${formatList([...new Set(panel.map(({ member }) => member.id))])}`;

/** Every panel must be convex and empty: the rules for sharing its load hold for no other. */
export function panelsOf(model: Model, beams: Member[]): Edge[][] {
  const plan = (node: string): Point => [lookUp(model.nodes, node)[0], lookUp(model.nodes, node)[1]];
  const edges = closed(beams).flatMap((member) =>
    [
      [member.from, member.to],
      [member.to, member.from],
    ].map(([from, to]): Edge => ({ member, from, to, start: plan(from), end: plan(to) })),
  );
  const angleOf = (edge: Edge) => Math.atan2(headingOf(edge)[1], headingOf(edge)[0]);
  const leaving = new Map<string, Edge[]>();
  for (const edge of edges.toSorted((a, b) => angleOf(a) - angleOf(b)))
    leaving.set(edge.from, [...(leaving.get(edge.from) ?? []), edge]);
  // The sharpest turn to the left keeps the panel on that side.
  const after = (edge: Edge) => {
    const fan = lookUp(leaving, edge.to);
    return fan[(fan.findIndex(({ member }) => member === edge.member) + fan.length - 1) % fan.length];
  };

  const seen = new Set<Edge>();
  const loops = edges.map((first) => {
    const loop: Edge[] = [];
    for (let edge = first; !seen.has(edge); edge = after(edge)) {
      seen.add(edge);
      loop.push(edge);
    }
    return loop;
  });
  const panels = loops.filter((loop) => areaOf(loop) > 1e-6);
  const outlines = loops.filter((loop) => areaOf(loop) < -1e-6);
  for (const panel of panels) {
    const isConvex = panel.every(
      (edge, index) => turn(headingOf(panel.at(index - 1) ?? edge), headingOf(edge)) > -1e-6,
    );
    if (!isConvex) throw new EditRefused(`${nameOf(panel)} has an inward corner: divide it with a beam.`);
    const holds = (point: Point) => panel.every((edge) => turn(headingOf(edge), minus(point, edge.start)) > 1e-6);
    if (outlines.some(([{ start }]) => holds(start)))
      throw new EditRefused(`${nameOf(panel)} holds beams that are not joined to it.`);
  }
  return panels;
}
