/** A symmetric matrix for each part, as lower triangles by rows, one after another in one array. */
import { addBeamMatrix } from "../member/beam";
import { gather, scatter, triangle } from "./part";
import type { System } from "./system";

export const newMatrices = ({ entryCount }: System) => new Float64Array(entryCount);

/** The members' bending stiffness `elastic` times, and the geometric stiffness of the axial forces. */
export function bendingMatrices(system: System, elastic: 0 | 1, axial: Float64Array | undefined): Float64Array {
  const matrices = newMatrices(system);
  const slopes = new Float64Array(system.widest);
  for (const part of system.parts) {
    if (part.beam) addBeamMatrix(part.beam, part, elastic, axial, slopes, matrices, part.firstEntry);
    else if (axial && part.armPoint !== undefined) matrices[part.firstEntry] = axial[part.armPoint];
  }
  return matrices;
}

/** Adds `by` times their product with `vector` to `sum`. */
export function addProduct(
  { parts, widest }: System,
  matrices: Float64Array,
  by: number,
  vector: Float64Array,
  sum: Float64Array,
): Float64Array {
  const unknowns = new Float64Array(widest);
  const forces = new Float64Array(widest);
  for (const part of parts) {
    const size = part.shapes.length;
    let entry = part.firstEntry;
    const end = entry + triangle(size);
    while (entry < end && matrices[entry] === 0) entry++;
    if (entry === end) continue;
    gather(part, vector, unknowns);
    entry = part.firstEntry;
    for (let i = 0; i < size; i++) {
      const own = unknowns[i];
      let force = 0;
      for (let j = 0; j < i; j++, entry++) {
        force += matrices[entry] * unknowns[j];
        forces[j] += matrices[entry] * own;
      }
      forces[i] = force + matrices[entry++] * own;
    }
    scatter(part, forces, by, sum);
  }
  return sum;
}
