import { workspaceFor } from "../kernel/helper";
import { allocate } from "../kernel/workspace";
import type { SymmetricMatrix } from "./matrix";
import { BLOCK_TILES, planOf } from "./plan";
import type { Plan } from "./plan";
import { solveAll, workOf } from "./substitute";

/** All that the rest of the program knows of a factorisation. */
export interface Factorisation {
  /** The number of negative eigenvalues, by Sylvester's law of inertia. */
  readonly negatives: number;
  solve(rightSide: Float64Array): Float64Array;
}

export interface Inertia {
  readonly negatives: number;
  /** Equations whose pivot vanished. A solution holds them at zero. */
  readonly singular: number[];
}

export interface SparseFactorisation extends Factorisation, Inertia {
  /** The same numbers as `solve` gives for each, in less time. */
  solveMany(rightSides: readonly Float64Array[]): Float64Array[];
  /** The right side times its solution. It is far quicker than solving where the right side is mostly zero. */
  work(rightSide: Float64Array): number;
}

/** Keeps L and D⁻¹ in `panels`, if they are given. */
function eliminate({ pattern, values }: SymmetricMatrix, plan: Plan, negligible?: Float64Array, panels?: Float64Array) {
  const { size, place } = pattern;
  const at = plan.factorising;
  const { kernel, floats, integers } = workspaceFor(at.end, pattern.flops);
  integers.set(pattern.columnStart, at.columnStart / 4);
  integers.set(pattern.rowIndex, at.rowIndex / 4);
  integers.set(pattern.frontRows, at.rows / 4);
  floats.set(values, at.values / 8);
  const pivots = floats.subarray(at.pivots / 8, at.pivots / 8 + size);
  for (let equation = 0; equation < size; equation++) pivots[place[equation]] = negligible?.[equation] ?? 0;

  kernel.useMatrix(at.columnStart, at.rowIndex, at.values, at.slots, at.targets);
  for (const { width, height, rows, children, panel, update, start, end } of plan.fronts) {
    kernel.assemble(at.stacks + panel, at.stacks + update, at.rows + rows, width, height);
    for (const child of children)
      kernel.addChild(at.stacks + child.update, at.rows + child.rows + 4 * child.width, child.height - child.width);
    kernel.eliminate(at.pivots, at.scaled, BLOCK_TILES);
    const from = (at.stacks + panel) / 8;
    panels?.set(floats.subarray(from, from + end - start), start);
    kernel.settle();
  }

  const singular: number[] = [];
  let negatives = 0;
  for (let equation = 0; equation < size; equation++) {
    if (pivots[place[equation]] === 0) singular.push(equation);
    else if (pivots[place[equation]] < 0) negatives++;
  }
  return { negatives, singular };
}

/**
 * Multifrontal L·D·Lᵀ (Duff and Reid, 1983) without pivoting. A pivot no greater in size than its equation's
 * `negligible` counts as zero.
 */
export function factorise(matrix: SymmetricMatrix, negligible?: Float64Array): SparseFactorisation {
  const { pattern } = matrix;
  const plan = planOf(pattern);
  const factor = { pattern, plan, panels: allocate(8 * plan.factorSize, () => new Float64Array(plan.factorSize)) };
  const { negatives, singular } = eliminate(matrix, plan, negligible, factor.panels);
  return {
    negatives,
    singular,
    solve: (rightSide) => solveAll(factor, [rightSide])[0],
    solveMany: (rightSides) => solveAll(factor, rightSides),
    work: (rightSide) => workOf(factor, rightSide),
  };
}

/** What `factorise` would count, without the memory for a factor. */
export const inertiaOf = (matrix: SymmetricMatrix, negligible?: Float64Array): Inertia =>
  eliminate(matrix, planOf(matrix.pattern), negligible);
