/**
 * Whether a frame can move without straining is a matter of geometry alone. So it is settled on a copy whose members
 * are all about equally stiff, where a very soft member cannot be taken for none.
 */
import { formatList, FREE, isPlainTie, norm, RIGID, scale as scaled } from "@fixity/model";
import type { Model, Vector } from "@fixity/model";
import { factorise, largestSize, softestMode } from "@fixity/numerics";
import { AnalysisFailure } from "./failure";
import { withPanelLaws } from "./panels";
import { Layout } from "./system/layout";
import { Stiffness } from "./system/stiffness";
import { System } from "./system/system";
import { mapMembers, mapRestraints } from "./variants";

function evenedOut(model: Model): Model {
  const held = mapRestraints(model, (restraint) => (restraint.kind === "free" ? FREE : RIGID));
  return mapMembers({ ...withPanelLaws(held, () => ({ stiffness: 1 })), shearDeformation: false }, (member) => {
    const I = isPlainTie(member, model.plane) ? undefined : member.length ** 3 / 12;
    return { ...member, material: { E: 1, G: 4 }, section: { A: member.length, Iy: I, Iz: I, It: I } };
  });
}

/** How far each freedom moves in a motion whose scaled stiffness is not above `shift`, down to `least` of the greatest. */
function freeMotion(model: Model, layout: Layout, shift: number, least: number): Map<number, number> {
  const stiffness = new Stiffness(new System(model, layout));
  const scale = stiffness.scale.map((_, equation) => stiffness.nodeScale(equation));
  const matrix = stiffness.nodalMatrix();
  scale.forEach((size, equation) => matrix.add(equation, equation, shift * size));
  // From a random start, inverse iteration ends on a blend of all such motions.
  const softest = softestMode(factorise(matrix), scale, 4);
  if (softest.stiffness > 2 * shift) return new Map();
  const motion = softest.vector.map((value, equation) => Math.abs(value) * Math.sqrt(scale[equation]));
  const greatest = largestSize(motion);
  const all = layout.freedomOf.map((freedom, equation) => [freedom, softest.vector[equation]] as const);
  const moves = new Map(all.filter((_, equation) => motion[equation] > least * greatest));
  for (const [freedom, { leaders }] of layout.followers) {
    const shares = leaders.map(([leader, weight]) => weight * (moves.get(leader) ?? 0));
    const move = shares.reduce((sum, share) => sum + share, 0);
    if (Math.abs(move) > 1e-5 * largestSize(shares)) moves.set(freedom, move);
  }
  return moves;
}

/** Rotations that can happen with no node moving and no member straining: truss nodes, and spin about an axis. */
export function idleRotations(model: Model): number[] {
  const even = mapRestraints(evenedOut(model), (restraint, component) => (component < 3 ? RIGID : restraint));
  const held = [...model.nodes.keys()].map(
    (id) => [id, even.supports.get(id) ?? [RIGID, RIGID, RIGID, FREE, FREE, FREE]] as const,
  );
  const turning = { ...even, supports: new Map(held) };
  return [...freeMotion(turning, new Layout(turning), 1e-8, 1e-9).keys()];
}

export function mechanismAt(layout: Layout, freedoms: Iterable<number>, say: (places: string) => string) {
  const nodes = layout.name(freedoms);
  const places = formatList([...nodes].map(([id, components]) => `${id} (${components.join(", ")})`));
  return new AnalysisFailure("mechanism", say(places), { nodes: Object.fromEntries(nodes) });
}

/** The shifts of the nodes, scaled so that the greatest is 1. */
function shapeOf(layout: Layout, moves: Map<number, number>, nodeIds: string[]): Record<string, Vector> {
  const shifts = nodeIds.map((id): Vector => {
    const along = (axis: number) => moves.get(layout.freedomsOf(id) + axis) ?? 0;
    return [along(0), along(1), along(2)];
  });
  const greatest = shifts.reduce((most, shift) => Math.max(most, norm(shift)), 0);
  return Object.fromEntries(nodeIds.map((id, index) => [id, scaled(shifts[index], 1 / greatest)]));
}

/** The failure that names what moves, if the frame is a mechanism. */
export function findMechanism(model: Model, idle: number[]): AnalysisFailure | undefined {
  const even = evenedOut(model);
  const layout = new Layout(even);
  const harmless = new Set(idle);
  const moves = freeMotion(even, layout, 1e-14, 1e-5);
  const moving = [...moves.keys()].filter((freedom) => !harmless.has(freedom));
  if (moving.length === 0) return undefined;
  // Nodes that shift say more than those that only turn with them.
  const shifting = moving.filter((freedom) => freedom % 6 < 3);
  const failure = mechanismAt(
    layout,
    shifting.length ? shifting : moving,
    (places) => `The frame is a mechanism: ${places} can move with no member straining.`,
  );
  if (shifting.length) failure.details.motion = shapeOf(layout, moves, [...layout.name(shifting).keys()]);
  return failure;
}
