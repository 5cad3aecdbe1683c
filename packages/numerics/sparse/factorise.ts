import { eliminateFront, newPanel, packed } from "./kernel";
import type { SymmetricMatrix } from "./matrix";
import type { SparsePattern } from "./pattern";
import { Scratch } from "./scratch";

/** All that the rest of the program knows of a factorisation. */
export interface Factorisation {
  /** The number of negative eigenvalues, by Sylvester's law of inertia. */
  readonly negatives: number;
  solve(rightSide: Float64Array): Float64Array;
}

export interface SparseFactorisation extends Factorisation {
  /** Equations whose pivot vanished. A solution holds them at zero. */
  readonly singular: number[];
  /** The right side times its solution. It is far quicker than solving where the right side is mostly zero. */
  work(rightSide: Float64Array): number;
}

/** D⁻¹·L⁻¹ times the right side, in the order of elimination. */
function forward({ size, place, supernodes }: SparsePattern, panels: Float64Array[], rightSide: Float64Array) {
  let work = 0;
  const x = new Float64Array(size);
  for (let i = 0; i < size; i++) x[place[i]] = rightSide[i];

  for (let index = 0; index < supernodes.length; index++) {
    const { first, width, rows } = supernodes[index];
    let loaded = 0;
    while (loaded < width && x[first + loaded] === 0) loaded++;
    if (loaded === width) continue;
    const panel = panels[index];
    for (let row = 1; row < rows.length; row++) {
      let sum = 0;
      for (let k = loaded, end = Math.min(row, width); k < end; k++) sum += panel[row * width + k] * x[first + k];
      x[rows[row]] -= sum;
    }
    for (let k = 0; k < width; k++) {
      work += x[first + k] ** 2 * panel[k * width + k];
      x[first + k] *= panel[k * width + k];
    }
  }
  return { x, work };
}

function solveWith(pattern: SparsePattern, panels: Float64Array[], rightSide: Float64Array): Float64Array {
  const { place, supernodes } = pattern;
  const { x } = forward(pattern, panels, rightSide);
  for (let index = supernodes.length - 1; index >= 0; index--) {
    const { first, width, rows } = supernodes[index];
    const panel = panels[index];
    for (let row = rows.length - 1; row > 0; row--) {
      const known = x[rows[row]];
      for (let k = 0, end = Math.min(row, width); k < end; k++) x[first + k] -= panel[row * width + k] * known;
    }
  }
  const solution = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) solution[i] = x[place[i]];
  return solution;
}

/**
 * Multifrontal L·D·Lᵀ without pivoting. A pivot no greater in size than its equation's `negligible` counts as zero.
 */
export function factorise(matrix: SymmetricMatrix, negligible?: Float64Array): SparseFactorisation {
  const { pattern, values } = matrix;
  const { size, place, columnStart, rowIndex, supernodes } = pattern;
  const equationAt = new Int32Array(size);
  place.forEach((at, equation) => (equationAt[at] = equation));
  const rowInFront = new Int32Array(size);
  // Schur complements, by the first row that they touch.
  const waiting = new Map<number, { rows: Int32Array; update: Float64Array }[]>();
  const scratch = new Scratch();
  const singular: number[] = [];
  let negatives = 0;

  const panels = supernodes.map(({ first, width, rows }) => {
    const panel = newPanel(rows.length, width);
    const update = scratch.take(packed(rows.length - width));
    rows.forEach((row, index) => (rowInFront[row] = index));

    for (let column = first; column < first + width; column++) {
      for (let at = columnStart[column]; at < columnStart[column + 1]; at++)
        panel[rowInFront[rowIndex[at]] * width + column - first] += values[at];
      for (const child of waiting.get(column) ?? []) {
        const target = child.rows.map((row) => rowInFront[row]);
        extendAdd(child.update, target, panel, update, width);
        scratch.giveBack(child.update);
      }
      waiting.delete(column);
    }

    eliminateFront(panel, update, rows.length, width, (pivot, column) => {
      const equation = equationAt[first + column];
      // Negated so that NaN counts too.
      if (!(Math.abs(pivot) > (negligible?.[equation] ?? 0))) {
        singular.push(equation);
        return 0;
      }
      if (pivot < 0) negatives++;
      return 1 / pivot;
    });
    if (rows.length > width)
      waiting.set(rows[width], [...(waiting.get(rows[width]) ?? []), { rows: rows.subarray(width), update }]);
    return panel;
  });

  return {
    negatives,
    singular,
    solve: (rightSide) => solveWith(pattern, panels, rightSide),
    work: (rightSide) => forward(pattern, panels, rightSide).work,
  };
}

function extendAdd(child: Float64Array, target: Int32Array, panel: Float64Array, update: Float64Array, width: number) {
  let at = 0;
  for (let i = 0; i < target.length; i++) {
    const row = target[i];
    let j = 0;
    for (; j <= i && target[j] < width; j++) panel[row * width + target[j]] += child[at++];
    const start = packed(row - width) - width;
    for (; j <= i; j++) update[start + target[j]] += child[at++];
  }
}
