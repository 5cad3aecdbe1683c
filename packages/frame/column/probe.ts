import type { Vector } from "@fixity/model";
import type { Structure } from "../structure";

/** A unit force or moment at a node. */
export interface Probe {
  node: string;
  kind: "force" | "moment";
  direction: Vector;
}

/** How far the frame moves along `probes`, all added up, when they are applied at once. */
export function flexibility({ layout, elastic }: Structure, probes: readonly Probe[]): number {
  const forces = new Float64Array(layout.equationOf.length);
  for (const { node, kind, direction } of probes)
    direction.forEach((part, k) => (forces[layout.freedomsOf(node) + (kind === "force" ? 0 : 3) + k] += part));
  return elastic.work(layout.onEquations(forces));
}
