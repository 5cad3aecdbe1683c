import type { Backbone } from "./backbone";

/** EN 1993-1-8:2005 6.3.1 (6.28), solved for the moment: φ = μ·M/S with μ = max(1, (1.5·M/MRd)^ψ). */
export function ec3({ stiffness, resistance, psi }: { stiffness: number; resistance: number; psi: number }): Backbone {
  const elasticLimit = resistance / 1.5;
  return {
    initialStiffness: stiffness,
    resistance,
    at(rotation) {
      const elastic = stiffness * rotation;
      if (elastic <= elasticLimit) return { moment: elastic, tangent: stiffness };
      const moment = elasticLimit * (elastic / elasticLimit) ** (1 / (1 + psi));
      if (moment >= resistance) return { moment: resistance, tangent: 0 };
      return { moment, tangent: moment / ((1 + psi) * rotation) };
    },
  };
}
