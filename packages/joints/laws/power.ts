import type { Backbone } from "./backbone";

/** The three-parameter power law: M = S·φ / (1 + (S·φ/Mu)^n)^(1/n). */
export function power({ stiffness, resistance, n }: { stiffness: number; resistance: number; n: number }): Backbone {
  return {
    initialStiffness: stiffness,
    resistance,
    at(rotation) {
      const ratio = (stiffness * rotation) / resistance;
      // The larger term is taken out so that a high n cannot overflow.
      const softening = Math.max(1, ratio) * (1 + Math.min(ratio, 1 / ratio) ** n) ** (1 / n);
      return { moment: (stiffness * rotation) / softening, tangent: stiffness / softening ** (n + 1) };
    },
  };
}
