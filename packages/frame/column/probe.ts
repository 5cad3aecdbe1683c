import { dot } from "@fixity/model";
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
  const equationsOf = ({ node, kind }: Probe) =>
    [0, 1, 2].map((k) => layout.equationOf[layout.freedomsOf(node) + (kind === "force" ? 0 : 3) + k]);
  const forces = new Float64Array(layout.freedomOf.length);
  for (const load of loads)
    equationsOf(load).forEach((equation, k) => {
      if (equation >= 0) forces[equation] += load.direction[k];
    });
  const x = elastic.solve(forces);
  return (probe) => {
    const [a, b, c] = equationsOf(probe).map((equation) => (equation < 0 ? 0 : x[equation]));
    return dot([a, b, c], probe.direction);
  };
}
