import { within } from "./backbone";
import type { CurveOf } from "./curve-of";

export const yeeMelchers = ({ stiffness, resistance, hardening, C, maxRotation }: CurveOf<"yee-melchers">) =>
  within(maxRotation, resistance, (rotation) => {
    const exponent = (-(stiffness - hardening + C * rotation) * rotation) / resistance;
    return {
      moment: -resistance * Math.expm1(exponent) + hardening * rotation,
      tangent: (stiffness - hardening + 2 * C * rotation) * Math.exp(exponent) + hardening,
    };
  });
