import type { Backbone } from "./backbone";

export const linear = ({ stiffness }: { stiffness: number }): Backbone => ({
  initialStiffness: stiffness,
  resistance: null,
  at: (rotation) => ({ moment: stiffness * rotation, tangent: stiffness }),
});
