/** Condenses each part's inner unknowns, so that the sparse matrix keeps six unknowns to a node. */
import { GLOBAL_AXES } from "@fixity/model";
import { addScaled, factorise, SymmetricMatrix } from "@fixity/numerics";
import type { Factorisation, SparseFactorisation } from "@fixity/numerics";
import { beamMatrix } from "../member/beam";
import { newPool } from "./packed";
import type { Part, Tap } from "./part";
import { Rows } from "./rows";
import type { System } from "./system";

export interface Stiffening {
  /** For each spring; its initial stiffness if left out. */
  tangents?: Float64Array;
  /** The axial force at each Gauss point, for the geometric stiffness. */
  axial?: Float64Array;
  /** Masses, to be added `by` times. */
  inertia?: { by: number; onParts: Float64Array; atNodes: ReadonlyMap<string, number> };
}

function partMatrix(part: Part, { tangents, axial }: Stiffening, onShapes: Float64Array, matrix: Float64Array): void {
  const { shapes, signs, beam, springs } = part;
  const size = shapes.length;
  if (beam) {
    beamMatrix(beam, axial, onShapes);
    const stride = beam.basis.shapes.length;
    for (let i = 0; i < size; i++)
      for (let j = 0; j <= i; j++) {
        const entry = onShapes[Math.max(shapes[i], shapes[j]) * stride + Math.min(shapes[i], shapes[j])];
        matrix[i * size + j] = signs[i] * signs[j] * entry;
      }
  }
  if (axial && part.armPoint !== undefined) matrix[0] = axial[part.armPoint];
  for (const { index, weights, stiffness } of springs) {
    const tangent = tangents ? tangents[index] : stiffness;
    for (let i = 0; i < weights.length; i++)
      for (let j = 0; j <= i; j++) matrix[i * size + j] += tangent * weights[i] * weights[j];
  }
}

/** Gaussian elimination from the last unknown back to the taps. Returns how many pivots were not positive. */
function eliminateInner(matrix: Float64Array, size: number, taps: number): number {
  let negatives = 0;
  for (let last = size - 1; last >= taps; last--) {
    const pivot = matrix[last * size + last];
    if (!(pivot > 0)) negatives++;
    for (let i = 0; i < last; i++) {
      const ratio = matrix[last * size + i] / pivot;
      if (ratio !== 0) for (let j = 0; j <= i; j++) matrix[i * size + j] -= ratio * matrix[last * size + j];
    }
  }
  return negatives;
}

/** Idle rotations get this share of their node's stiffness, which picks the least of all the ways that they can turn. */
const IDLE_STIFFNESS = 1e-10;

export class Stiffness {
  /** For each equation, its diagonal entry before condensation: the size that its round-off is relative to. */
  readonly scale: Float64Array;
  private readonly pool: Float64Array;
  private readonly matrices: Float64Array[];
  private innerNegatives = 0;

  constructor(
    private readonly system: System,
    private readonly stiffening: Stiffening = {},
  ) {
    const { parts, layout, widest } = system;
    this.pool = newPool(parts);
    const onShapes = new Float64Array(widest ** 2);
    this.scale = new Float64Array(layout.freedomOf.length);
    const rows = new Rows(layout);
    const { inertia } = stiffening;
    let used = 0;
    this.matrices = parts.map((part) => {
      const size = part.shapes.length;
      const start = used;
      used += size * size;
      const matrix = this.pool.subarray(start, used);
      partMatrix(part, stiffening, onShapes, matrix);
      if (inertia) addScaled(matrix, inertia.by, inertia.onParts.subarray(start, used));
      rows.read(part.taps);
      for (let i = 0; i < part.taps.length; i++)
        for (let k = rows.starts[i]; k < rows.starts[i + 1]; k++)
          this.scale[rows.equations[k]] += Math.abs(matrix[i * size + i]) * rows.weights[k] ** 2;
      this.innerNegatives += eliminateInner(matrix, size, part.taps.length);
      return matrix;
    });
    for (const equation of this.idleEquations()) this.scale[equation] = this.nodeScale(equation);
  }

  /** The greatest scale among a node's three shifts or three rotations, for a freedom that has none of its own. */
  nodeScale(equation: number): number {
    const { freedomOf, equationOf } = this.system.layout;
    const first = freedomOf[equation] - (freedomOf[equation] % 3);
    return Math.max(...Array.from(equationOf.subarray(first, first + 3), (other) => this.scale[other] ?? 0)) || 1;
  }

  nodalMatrix(): SymmetricMatrix {
    const { parts, layout } = this.system;
    const nodal = new SymmetricMatrix(layout.pattern);
    for (const equation of this.idleEquations()) nodal.add(equation, equation, IDLE_STIFFNESS * this.scale[equation]);
    const rows = new Rows(layout);
    const { equations, weights, starts } = rows;
    const add = (taps: readonly Tap[], matrix: ArrayLike<number>, size: number) => {
      rows.read(taps);
      for (let i = 0; i < taps.length; i++)
        for (let j = 0; j <= i; j++)
          for (let k = starts[i]; k < starts[i + 1]; k++)
            for (let l = starts[j]; l < starts[j + 1] && l <= k; l++) {
              // Two terms that meet on the diagonal stand for their mirror image too.
              const times = k !== l && equations[k] === equations[l] ? 2 : 1;
              nodal.add(equations[k], equations[l], times * matrix[i * size + j] * weights[k] * weights[l]);
            }
    };
    const { by = 0, atNodes = [] } = this.stiffening.inertia ?? {};
    for (const [node, mass] of atNodes)
      for (const direction of GLOBAL_AXES)
        add([{ at: layout.freedomsOf(node), direction, lever: undefined }], [by * mass], 1);
    parts.forEach(({ taps, shapes }, index) => add(taps, this.matrices[index], shapes.length));
    return nodal;
  }

  /** Of the whole system, inner unknowns included. A nodal factorisation of the same stiffness may be passed in. */
  factorise(nodal: SparseFactorisation = factorise(this.nodalMatrix())): Factorisation {
    return {
      negatives: this.innerNegatives + nodal.negatives + nodal.singular.length,
      solve: (forces) => this.solve(nodal, forces),
    };
  }

  private idleEquations(): number[] {
    const { idle, equationOf } = this.system.layout;
    return Array.from(idle, (freedom) => equationOf[freedom]).filter((equation) => equation >= 0);
  }

  private solve(nodal: Factorisation, forces: Float64Array): Float64Array {
    const { packed, layout } = this.system;
    const { starts, tapCounts, firstInners } = packed;
    const { pool } = this;

    const condensed = packed.zeros();
    for (let part = 0, at = 0; part < tapCounts.length; part++) {
      const start = starts[part];
      const size = starts[part + 1] - start;
      for (let taps = tapCounts[part], last = size - 1; last >= taps; last--) {
        const row = at + last * size;
        const ratio = (forces[firstInners[part] + last - taps] + condensed[start + last]) / pool[row + last];
        for (let i = 0; i < last; i++) condensed[start + i] -= ratio * pool[row + i];
      }
      at += size * size;
    }

    const x = layout.solve(nodal, packed.scatter(condensed, forces.slice()));

    const local = packed.gather(x);
    for (let part = 0, at = 0; part < tapCounts.length; part++) {
      const start = starts[part];
      const size = starts[part + 1] - start;
      for (let taps = tapCounts[part], next = taps; next < size; next++) {
        const row = at + next * size;
        for (let i = 0; i < next; i++) local[start + next] -= pool[row + i] * local[start + i];
        x[firstInners[part] + next - taps] = local[start + next] /= pool[row + next];
      }
      at += size * size;
    }
    return x;
  }
}
