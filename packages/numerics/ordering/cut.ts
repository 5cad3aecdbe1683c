import type { Graph } from "./graph";

/** A vertex lies on side 0 or 1, or in the separator. No edge joins the two sides. */
export const SEPARATOR = 2;

export interface Cut {
  sides: Uint8Array;
  cost: number;
}

/** A separator is good if it is light for the weights that it parts. */
export const costOf = (one: number, other: number, separator: number) =>
  one > 0 && other > 0 ? separator / (one * other) : Infinity;

export function weighSides({ size, weights }: Graph, sides: Uint8Array): Int32Array {
  const sums = new Int32Array(3);
  for (let vertex = 0; vertex < size; vertex++) sums[sides[vertex]] += weights[vertex];
  return sums;
}

export const better = (a: Cut, b: Cut) => (b.cost < a.cost ? b : a);
