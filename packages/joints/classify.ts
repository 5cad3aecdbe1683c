/** EN 1993-1-8 5.2. */
export type StiffnessClass = "pinned" | "semi-rigid" | "rigid";
export type StrengthClass = "pinned" | "partial" | "full";

export interface StiffnessBounds {
  pinnedUpTo: number | null;
  /** The stiffness from which a joint is rigid; null where none is. */
  braced: number | null;
  unbraced: number | null;
}

/** `beam` is EI/L; `storeyRatio` is the storey's mean I/L of beams over that of columns. */
export const beamJointBounds = (beam: number, storeyRatio = Infinity): StiffnessBounds => ({
  pinnedUpTo: 0.5 * beam,
  braced: 8 * beam,
  unbraced: storeyRatio >= 0.1 ? 25 * beam : null,
});

/** `column` is EI/L, and `slenderness` the column's when pin-ended, if its fy is known. */
export const baseBounds = (column: number, slenderness = Infinity): StiffnessBounds => ({
  pinnedUpTo: null,
  braced: column * (slenderness < 3.93 ? Math.max(0, 7 * (2 * slenderness - 1)) : 48),
  unbraced: 30 * column,
});

export function stiffnessClass(stiffness: number, pinnedUpTo: number | null, rigidFrom: number | null): StiffnessClass {
  if (stiffness <= (pinnedUpTo ?? 0)) return "pinned";
  return rigidFrom !== null && stiffness >= rigidFrom ? "rigid" : "semi-rigid";
}

export const strengthClass = (resistance: number, fullStrength: number): StrengthClass =>
  resistance >= fullStrength * (1 - 1e-9) ? "full" : resistance <= 0.25 * fullStrength ? "pinned" : "partial";
