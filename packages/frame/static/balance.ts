import { toGlobal } from "@fixity/model";
import { largestSize } from "@fixity/numerics";
import type { FrameLoad } from "../member/loads";
import type { System } from "../system/system";
import type { MemberFields } from "./fields";
import type { Trial } from "./trial";

export interface Balance {
  /** For every nodal freedom. */
  reactions: Float64Array;
  /** The greatest force at work, moments counted over the mean member length. */
  forceScale: number;
  meanLength: number;
  /** The greatest out-of-balance force at any node, over `forceScale`. */
  residual: number;
}

function reactionsOf({ model, layout, supports }: System, trial: Trial): Float64Array {
  const reactions = new Float64Array(layout.equationOf.length);
  for (const [node, restraints] of model.supports)
    restraints.forEach(({ kind }, component) => {
      const freedom = layout.freedomsOf(node) + component;
      const spring = supports.get(freedom);
      if (spring) reactions[freedom] = -trial.forces[spring.index];
      else if (kind === "rigid") reactions[freedom] = -trial.residual[freedom];
    });
  return reactions;
}

/**
 * Sums, at each node, its loads, its reactions and the end forces of the reported diagrams. Those were integrated
 * along each member and owe nothing to the assembled equations, so a fault in either shows here.
 *
 * `restraining` is what it would take to hold the frame still. It sets the scale where a frame warms or settles freely.
 */
export function balanceOf(
  system: System,
  trial: Trial,
  loads: readonly FrameLoad[],
  fields: readonly MemberFields[],
  restraining: Float64Array,
): Balance {
  const { layout } = system;
  const meanLength = fields.reduce((sum, { member }) => sum + member.length, 0) / fields.length;
  const asForce = (value: number, component: number) => (component % 6 < 3 ? value : value / meanLength);
  const reactions = reactionsOf(system, trial);
  const left = reactions.slice();
  let forceScale = 1e-6 * largestSize(restraining.subarray(0, left.length).map(asForce));
  const add = (node: string, values: readonly number[], sign: number) => {
    const first = layout.freedomsOf(node);
    values.forEach((value, component) => {
      left[first + component] += sign * value;
      forceScale = Math.max(forceScale, Math.abs(asForce(value, component)));
    });
  };

  for (const load of loads) {
    if (load.kind === "nodal") add(load.node, load.values, 1);
    if (load.kind === "point")
      forceScale = Math.max(forceScale, largestSize([...load.force, ...load.moment].map(asForce)));
    if (load.kind === "distributed")
      forceScale = Math.max(forceScale, largestSize(load.q.flat()) * (load.to - load.from));
  }
  for (const { member, endActions: actions } of fields) {
    const global = (at: number) => toGlobal(member.axes, [actions[at], actions[at + 1], actions[at + 2]]);
    add(member.from, [...global(0), ...global(3)], -1);
    add(member.to, [...global(6), ...global(9)], -1);
  }
  const unbalanced = largestSize(left.map(asForce));
  return { reactions, forceScale, meanLength, residual: unbalanced === 0 ? 0 : unbalanced / forceScale };
}
