import type { Vector } from "@fixity/model";
import type { Structure } from "../structure";

/** A unit force or moment at a node. */
export interface Probe {
  node: string;
  kind: "force" | "moment";
  direction: Vector;
}

/** Applies `loads` at once, and gives a way to read how far the frame moves along any probe. */
export function respondTo({ layout, elastic }: Structure, loads: readonly Probe[]): (probe: Probe) => number {
  const firstOf = ({ node, kind }: Probe) => layout.freedomsOf(node) + (kind === "force" ? 0 : 3);
  const x = new Float64Array(layout.equationOf.length);
  for (const load of loads) load.direction.forEach((part, k) => (x[firstOf(load) + k] += part));
  layout.solve(elastic, x);
  return (probe) => probe.direction.reduce((sum, part, k) => sum + part * x[firstOf(probe) + k], 0);
}
