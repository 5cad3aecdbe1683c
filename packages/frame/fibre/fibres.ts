/** A section as fibres. */
import { cellsOf } from "@fixity/model";
import type { Cell, Section, Shape } from "@fixity/model";
import type { Axis } from "../member/rigidity";

export interface Fibres {
  area: Float64Array;
  y: Float64Array;
  z: Float64Array;
  /** Residual stress as a part of fy, tension positive. */
  residual: Float64Array;
  /** The greatest size of each of the three, and the section's depth. */
  reach: { y: number; z: number; residual: number };
  depth: number;
  A: number;
  Iy: number;
  Iz: number;
}

type Fibre = Cell & { residual: number };

/** The ECCS pattern for rolled I sections. */
function residualAt(shape: Shape, { y, z }: Cell): number {
  if (shape.shape !== "I") return 0;
  const peak = shape.h / shape.b <= 1.2 + 1e-9 ? 0.5 : 0.3;
  const web = shape.h / 2 - shape.tf;
  return Math.abs(z) > web ? peak * (1 - (4 * Math.abs(y)) / shape.b) : peak * ((2 * Math.abs(z)) / web - 1);
}

/** In a plane frame, fibres that lie level and start alike stay alike. */
function merged(fibres: Fibre[], axis: Axis): Fibre[] {
  const alike = new Map<string, Fibre>();
  for (const fibre of fibres) {
    const level = axis === "y" ? { y: 0, z: fibre.z } : { y: fibre.y, z: 0 };
    const key = [level.y + level.z, fibre.residual].map((value) => Math.round(value * 1e9)).join();
    alike.set(key, { ...fibre, ...level, A: fibre.A + (alike.get(key)?.A ?? 0) });
  }
  return [...alike.values()];
}

/** With no `axes` to bend about, the section is one fibre. */
export function fibresOf(section: Section, axes: readonly Axis[], hasResidual: boolean, fineness: number): Fibres {
  const { shape, A = NaN, Iy = 0, Iz = 0 } = section;
  let fibres: Fibre[] = [{ A, y: 0, z: 0, residual: 0 }];
  if (shape && axes.length) {
    const cells = cellsOf(shape, fineness);
    const total = (of: (cell: Cell) => number) => cells.reduce((sum, cell) => sum + cell.A * of(cell), 0);
    // Points miss the inertia of each cell about itself. Moving them out a few parts in a thousand restores it.
    const share = A / total(() => 1);
    const byY = Math.sqrt(Iz / share / total(({ y }) => y * y));
    const byZ = Math.sqrt(Iy / share / total(({ z }) => z * z));
    const stress = (cell: Cell) => (hasResidual ? residualAt(shape, cell) : 0);
    // The fillets would leave the pattern out of balance.
    const mean = (share * total(stress)) / A;
    fibres = cells.map((cell) => ({
      A: share * cell.A,
      y: byY * cell.y,
      z: byZ * cell.z,
      residual: stress(cell) - mean,
    }));
    if (axes.length === 1) fibres = merged(fibres, axes[0]);
  }
  const [area, y, z, residual] = (["A", "y", "z", "residual"] as const).map((key) =>
    Float64Array.from(fibres, (fibre) => fibre[key]),
  );
  const largest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return {
    ...{ area, y, z, residual, A, Iy: axes.includes("y") ? Iy : 0, Iz: axes.includes("z") ? Iz : 0 },
    reach: { y: largest(y), z: largest(z), residual: largest(residual) },
    depth: !shape ? 0 : shape.shape === "CHS" ? shape.d : Math.max(shape.h, shape.b),
  };
}
