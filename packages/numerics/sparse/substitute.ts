/** Solves with a factor, by streaming it through the kernel piece by piece. */
import { borrowWorkspace } from "../kernel/workspace";
import type { Workspace } from "../kernel/workspace";
import type { SparsePattern } from "./pattern";
import { LANES } from "./plan";
import type { Plan } from "./plan";

export interface Factor {
  pattern: SparsePattern;
  plan: Plan;
  panels: Float64Array;
}

function isZero(values: Float64Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (values[at] !== 0) return false;
  return true;
}

/** Puts the sides in the kernel's memory, interleaved and in the order of elimination. */
function load({ pattern, plan }: Factor, sides: readonly Float64Array[]) {
  const { size, place, frontRows } = pattern;
  const at = plan.solving;
  const space = borrowWorkspace(at.end);
  const lanes = sides.length > 1 ? LANES : 1;
  const x = space.floats.subarray(at.sides / 8, at.sides / 8 + lanes * size);
  if (sides.length < lanes) x.fill(0);
  for (let lane = 0; lane < sides.length; lane++) {
    const side = sides[lane];
    for (let i = 0; i < size; i++) x[place[i] * lanes + lane] = side[i];
  }
  space.integers.set(frontRows, at.rows / 4);
  space.kernel.useSides(at.sides, at.local, lanes);
  return { space, x, lanes };
}

function forward({ plan, panels }: Factor, { kernel, floats }: Workspace, x: Float64Array, lanes: number): number {
  const at = plan.solving;
  let work = 0;
  let isUnloaded = false;
  for (const { front, from, to, start, end } of plan.pieces) {
    if (from === 0) isUnloaded = isZero(x, front.first * lanes, (front.first + front.width) * lanes);
    if (isUnloaded) continue;
    floats.set(panels.subarray(start, end), at.piece / 8);
    work += kernel.forward(at.piece, from, to, at.rows + front.rows, front.width, front.height);
  }
  return work;
}

function backward({ plan, panels }: Factor, { kernel, floats }: Workspace): void {
  const at = plan.solving;
  for (let index = plan.pieces.length - 1; index >= 0; index--) {
    const { front, from, to, start, end } = plan.pieces[index];
    floats.set(panels.subarray(start, end), at.piece / 8);
    kernel.backward(at.piece, from, to, at.rows + front.rows, front.width, front.height);
  }
}

export function workOf(factor: Factor, side: Float64Array): number {
  const { space, x } = load(factor, [side]);
  return forward(factor, space, x, 1);
}

export function solveAll(factor: Factor, sides: readonly Float64Array[]): Float64Array[] {
  const { size, place } = factor.pattern;
  const solutions: Float64Array[] = [];
  while (solutions.length < sides.length) {
    const group = sides.slice(solutions.length, solutions.length + LANES);
    const { space, x, lanes } = load(factor, group);
    forward(factor, space, x, lanes);
    backward(factor, space);
    for (let lane = 0; lane < group.length; lane++) {
      const solution = new Float64Array(size);
      // Adding zero drops the sign of a zero, which depends on the fronts that were skipped.
      for (let i = 0; i < size; i++) solution[i] = x[place[i] * lanes + lane] + 0;
      solutions.push(solution);
    }
  }
  return solutions;
}
