import type { Backbone } from "./backbone";

export function bilinear(curve: { stiffness: number; resistance: number; hardening: number }): Backbone {
  const { stiffness, resistance, hardening } = curve;
  const knee = resistance / stiffness;
  return {
    initialStiffness: stiffness,
    resistance,
    at: (rotation) =>
      rotation <= knee
        ? { moment: stiffness * rotation, tangent: stiffness }
        : { moment: resistance + hardening * (rotation - knee), tangent: hardening },
  };
}
