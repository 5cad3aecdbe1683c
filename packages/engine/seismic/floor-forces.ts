/** Static forces on a building's masses: the codes' equivalent force, and accidental torsion. */
import { lookUp } from "@fixity/model";
import type { Load, Model } from "@fixity/model";
import { heightOf, nearestIndex } from "./storeys";
import type { Storey } from "./storeys";

/** A part of the floor's width: EN 1998-1 4.3.2, RPA 4.2.7 and 4.3.7. */
const ECCENTRICITY = 0.05;

export const sumOf = <Item>(items: readonly Item[], valueOf: (item: Item) => number) =>
  items.reduce((sum, item) => sum + valueOf(item), 0);

interface Point {
  node: string;
  mass: number;
  /** Above the base. */
  rise: number;
  plan: number[];
}

/** Each with its share of the base shear. */
type Floor = (Point & { share: number })[];

/** Every node goes with the floor that it is nearest to. */
function pointsByFloor(model: Model, storeys: Storey[], masses: ReadonlyMap<string, number>): Point[][] {
  const nodes = [
    ...new Set([...model.members.values()].flatMap(({ from, to }) => [from, to])).values(),
    ...masses.keys(),
  ];
  const base = storeys[0]?.bottom ?? nodes.reduce((least, node) => Math.min(least, heightOf(model, node)), Infinity);
  const tops = storeys.map(({ top }) => top);
  const floors = (tops.length ? tops : [0]).map((): Point[] => []);
  for (const node of new Set(nodes)) {
    const [x, y, z] = lookUp(model.nodes, node);
    if (z > base)
      floors[nearestIndex(tops, z)].push({ node, mass: masses.get(node) ?? 0, rise: z - base, plan: [x, y] });
  }
  return floors;
}

/** In proportion to mass times height, but for the share `atTop`, which the highest mass-bearing floor takes alone. */
export function floorShares(
  model: Model,
  storeys: Storey[],
  masses: ReadonlyMap<string, number>,
  atTop: number,
): Floor[] {
  const floors = pointsByFloor(model, storeys, masses).filter((points) => points.some(({ mass }) => mass > 0));
  const moment = sumOf(floors.flat(), ({ mass, rise }) => mass * rise);
  return floors.map((points, index) => {
    const extra = index === floors.length - 1 ? atTop / sumOf(points, ({ mass }) => mass) : 0;
    return points.map((point) => ({ ...point, share: point.mass * (((1 - atTop) * point.rise) / moment + extra) }));
  });
}

const along = (axis: number, node: string, force: number): Load => ({
  ...{ kind: "nodal", node },
  values: [0, 1, 2, 3, 4, 5].map((k) => (k === axis ? force : 0)),
});

export const lateralLoads = (floors: Floor[], axis: number, baseShear: number) =>
  floors.flat().map(({ node, share }) => along(axis, node, share * baseShear));

/**
 * Each floor's torque, as forces along `axis` that grow across the floor and sum to nothing: what moving its centre of
 * mass does, whether the floor is rigid or not. `isWidest` takes the floor's greater side, and not the one across.
 */
export function torsionLoads(floors: Floor[], axis: number, baseShear: number, isWidest: boolean) {
  const twisted = floors.map((floor) => {
    const [width, depth] = [1 - axis, axis].map((k) => {
      const places = floor.map(({ plan }) => plan[k]).sort((a, b) => a - b);
      return places[places.length - 1] - places[0];
    });
    if (width < 1e-6) return { torque: 0, loads: [] };
    const torque =
      ECCENTRICITY * Math.max(width, isWidest ? depth : 0) * baseShear * sumOf(floor, ({ share }) => share);
    const spreadBy = (weightOf: (point: Floor[number]) => number) => {
      const total = sumOf(floor, weightOf);
      const centre = sumOf(floor, (point) => weightOf(point) * point.plan[1 - axis]) / total;
      const arm = (point: Point) => point.plan[1 - axis] - centre;
      const inertia = sumOf(floor, (point) => weightOf(point) * arm(point) ** 2);
      const loads = floor.map((point) => along(axis, point.node, (torque * weightOf(point) * arm(point)) / inertia));
      return { radius: Math.sqrt(inertia / total), loads };
    };
    // A floor whose mass is given at its centre has no lever there.
    const byMass = spreadBy(({ share }) => share);
    return { torque, loads: (byMass.radius > 0.1 * width ? byMass : spreadBy(() => 1)).loads };
  });
  return { torque: sumOf(twisted, ({ torque }) => torque), loads: twisted.flatMap(({ loads }) => loads) };
}
