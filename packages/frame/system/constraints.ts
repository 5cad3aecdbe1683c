/**
 * Diaphragms and skew supports tie freedoms to each other. Each such constraint is solved for one freedom, which then
 * follows the rest exactly and has no equation of its own.
 */
import { IN_PLANE, lookUp, supportAxesAt } from "@fixity/model";
import type { Model } from "@fixity/model";

/** Weights by freedom. The movement of a support's component is keyed ~slot, where a slot is numbered like a freedom. */
type Sum = Map<number, number>;

/** A freedom as a weighted sum of freedoms that follow none, and of the supports' movements, by slot. */
export interface Follower {
  leaders: [freedom: number, weight: number][];
  supports: [slot: number, weight: number][];
}

export interface Constraints {
  followers: Map<number, Follower>;
  /** For each diaphragm, the freedoms that all its nodes follow. */
  hubs: number[][];
  /** Slots of supports that hold what others hold already, through a diaphragm. */
  redundant: number[];
}

/** Weights are cosines and metres. */
const NEGLIGIBLE = 1e-9;
/** ux, uy and rz. */
const IN_FLOOR = [0, 1, 5];

function addTo(sum: Sum, key: number, weight: number): void {
  const before = sum.get(key) ?? 0;
  if (Math.abs(before + weight) > 1e-13 * Math.abs(before)) sum.set(key, before + weight);
  else sum.delete(key);
}

/** Makes `terms` sum to zero, by one more follower in `sums`. False if they were bound to already. */
function impose(sums: Map<number, Sum>, terms: [number, number][]): boolean {
  const row: Sum = new Map();
  for (const [key, weight] of terms)
    for (const [leader, share] of sums.get(key) ?? [[key, 1]]) addTo(row, leader, weight * share);
  let [pivot, size] = [-1, NEGLIGIBLE];
  for (const [key, weight] of row) if (key >= 0 && Math.abs(weight) > Math.abs(size)) [pivot, size] = [key, weight];
  if (pivot < 0) return false;
  row.delete(pivot);
  const solved: Sum = new Map([...row].map(([key, weight]) => [key, -weight / size]));
  for (const sum of sums.values()) {
    const weight = sum.get(pivot);
    if (weight === undefined) continue;
    sum.delete(pivot);
    for (const [key, share] of solved) addTo(sum, key, weight * share);
  }
  sums.set(pivot, solved);
  return true;
}

/** The node nearest to the middle in plan, about which the floor's shift and its turn hardly couple. */
function middleOf(model: Model, nodes: readonly string[]): string {
  const points = nodes.map((id) => lookUp(model.nodes, id));
  const [x, y] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const gaps = points.map((point) => Math.hypot(point[0] - x, point[1] - y));
  return nodes[gaps.reduce((best, gap, index) => (gap < gaps[best] ? index : best), 0)];
}

export function constraintsOf(model: Model, freedomsOf: (node: string) => number): Constraints {
  const found: Constraints = { followers: new Map(), hubs: [], redundant: [] };
  const exists = (freedom: number) => !model.plane || IN_PLANE[freedom % 6];
  const real = (terms: [number, number][]) => terms.filter(([freedom, weight]) => weight !== 0 && exists(freedom));

  function support(nodes: readonly string[], sums: Map<number, Sum>): void {
    for (const node of nodes)
      model.supports.get(node)?.forEach(({ kind }, component) => {
        if (kind !== "rigid" || !exists(component)) return;
        const [slot, first] = [freedomsOf(node) + component, freedomsOf(node) + (component < 3 ? 0 : 3)];
        const along = real(supportAxesAt(model, node)[component % 3].map((part, k) => [first + k, part]));
        if (!impose(sums, [...along, [~slot, -1]])) found.redundant.push(slot);
      });
    for (const [freedom, sum] of sums)
      found.followers.set(freedom, {
        leaders: [...sum].filter(([key]) => key >= 0),
        supports: [...sum].flatMap(([key, weight]): Follower["supports"] => (key < 0 ? [[~key, weight]] : [])),
      });
  }

  const skew = new Set(model.supportAxes.keys());
  for (const { nodes } of model.diaphragms.values()) {
    const middle = middleOf(model, nodes);
    const [ux, uy, rz] = IN_FLOOR.map((component) => freedomsOf(middle) + component);
    const [x0, y0] = lookUp(model.nodes, middle);
    const sums = new Map<number, Sum>();
    for (const node of nodes) {
      skew.delete(node);
      if (node === middle) continue;
      const [x, y] = lookUp(model.nodes, node);
      const follow = (component: number, ...terms: [number, number][]) =>
        exists(component) && sums.set(freedomsOf(node) + component, new Map(real(terms)));
      follow(0, [ux, 1], [rz, y0 - y]);
      follow(1, [uy, 1], [rz, x - x0]);
      follow(5, [rz, 1]);
    }
    support(nodes, sums);
    found.hubs.push([ux, uy, rz].filter((freedom) => exists(freedom) && !sums.has(freedom)));
  }
  for (const node of skew) support([node], new Map());
  return found;
}
