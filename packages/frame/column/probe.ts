import type { Vector } from "@fixity/model";
import type { Structure } from "../structure";

/** A unit force or moment at a node. */
export interface Probe {
  node: string;
  kind: "force" | "moment";
  direction: Vector;
}

const firstFreedom = ({ layout }: Structure, { node, kind }: Probe) =>
  layout.freedomsOf(node) + (kind === "force" ? 0 : 3);

function forcesOf(structure: Structure, probes: readonly Probe[]): Float64Array {
  const forces = new Float64Array(structure.layout.equationOf.length);
  for (const probe of probes)
    probe.direction.forEach((part, k) => (forces[firstFreedom(structure, probe) + k] += part));
  return forces;
}

/** How far the frame moves along `probes`, all added up, when they are applied at once. */
export const flexibility = (structure: Structure, probes: readonly Probe[]) =>
  structure.elastic.work(structure.layout.onEquations(forcesOf(structure, probes)));

/** One solution under `trial` bounds the flexibility of any probes from below, by Cauchy and Schwarz. */
export function leastFlexibility(structure: Structure, trial: readonly Probe[]): (probes: readonly Probe[]) => number {
  const moves = forcesOf(structure, trial);
  structure.layout.solve(structure.elastic, [moves]);
  const along = (probes: readonly Probe[]) => {
    let sum = 0;
    for (const probe of probes)
      probe.direction.forEach((part, k) => (sum += part * moves[firstFreedom(structure, probe) + k]));
    return sum;
  };
  const work = along(trial);
  return (probes) => (work > 0 ? along(probes) ** 2 / work : 0);
}
