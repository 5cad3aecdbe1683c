/**
 * Whether a frame can move without straining is a matter of geometry alone. So it is settled on a copy whose members
 * are all about equally stiff, where a very soft member cannot be taken for none.
 */
import { formatList, FREE, isPlainTie, RIGID } from "@fixity/model";
import type { Model } from "@fixity/model";
import { factorise, largestSize, softestMode } from "@fixity/numerics";
import { AnalysisFailure } from "./failure";
import { Layout } from "./system/layout";
import { Stiffness } from "./system/stiffness";
import { System } from "./system/system";
import { mapMembers, mapRestraints } from "./variants";

const SHIFT = 1e-14;
const NEGLIGIBLE_PIVOT = 1e-8;

function evenedOut(model: Model): Model {
  const held = mapRestraints(model, (restraint) => (restraint.kind === "free" ? FREE : RIGID));
  return mapMembers({ ...held, shearDeformation: false }, (member) => {
    const I = isPlainTie(member, model.plane) ? undefined : member.length ** 3 / 12;
    return { ...member, material: { E: 1, G: 4 }, section: { A: member.length, Iy: I, Iz: I, It: I } };
  });
}

function stiffnessOf(model: Model, layout: Layout) {
  const stiffness = new Stiffness(new System(model, layout));
  // A freedom that nothing resists has no scale of its own, so it borrows that of its node's other two.
  const largest = new Float64Array(layout.equationOf.length / 3);
  const triple = (equation: number) => Math.floor(layout.freedomOf[equation] / 3);
  stiffness.scale.forEach((size, equation) => (largest[triple(equation)] = Math.max(largest[triple(equation)], size)));
  return {
    matrix: stiffness.nodalMatrix(),
    scale: stiffness.scale.map((_, equation) => largest[triple(equation)] || 1),
  };
}

/** Rotations that can happen with no node moving and no member straining: truss nodes, and spin about an axis. */
export function idleRotations(model: Model): number[] {
  const even = mapRestraints(evenedOut(model), (restraint, component) => (component < 3 ? RIGID : restraint));
  const held = [...model.nodes.keys()].map(
    (id) => [id, even.supports.get(id) ?? [RIGID, RIGID, RIGID, FREE, FREE, FREE]] as const,
  );
  const turning = { ...even, supports: new Map(held) };
  const layout = new Layout(turning);
  const { matrix, scale } = stiffnessOf(turning, layout);
  const { singular } = factorise(
    matrix,
    scale.map((size) => size * NEGLIGIBLE_PIVOT),
  );
  return singular.map((equation) => layout.freedomOf[equation]);
}

export function mechanismAt(layout: Layout, freedoms: Iterable<number>, say: (places: string) => string) {
  const nodes = layout.name(freedoms);
  const places = formatList([...nodes].map(([id, components]) => `${id} (${components.join(", ")})`));
  return new AnalysisFailure("mechanism", say(places), { nodes: Object.fromEntries(nodes) });
}

/** The failure that names what moves, if the frame is a mechanism. */
export function findMechanism(model: Model, idle: number[]): AnalysisFailure | undefined {
  const even = evenedOut(model);
  const layout = new Layout(even, idle);
  const { matrix, scale } = stiffnessOf(even, layout);
  scale.forEach((size, equation) => matrix.add(equation, equation, SHIFT * size));
  const { stiffness, vector } = softestMode(factorise(matrix), scale, 4);
  if (stiffness > 2 * SHIFT) return undefined;

  const motion = vector.map((value, equation) => value * Math.sqrt(scale[equation]));
  const least = 1e-5 * largestSize(motion);
  const moving = layout.freedomOf.filter((_, equation) => Math.abs(motion[equation]) > least);
  // Nodes that shift say more than those that only turn with them.
  const shifting = moving.filter((freedom) => freedom % 6 < 3);
  return mechanismAt(
    layout,
    shifting.length ? shifting : moving,
    (places) => `The frame is a mechanism: ${places} can move with no member straining.`,
  );
}
