/** A joint's curve on first loading, for rotations from zero up. The moment never falls. */
export interface Backbone {
  initialStiffness: number;
  /** null for a law that has none. */
  resistance: number | null;
  at(rotation: number): { moment: number; tangent: number };
}
