import { within } from "./backbone";
import type { CurveOf } from "./curve-of";
import { power } from "./power";

export function richardAbbott({ stiffness, resistance, hardening, n, maxRotation }: CurveOf<"richard-abbott">) {
  const softening = power({ stiffness: stiffness - hardening, resistance, n });
  return within(maxRotation, resistance, (rotation) => {
    const { moment, tangent } = softening.at(rotation);
    return { moment: moment + hardening * rotation, tangent: tangent + hardening };
  });
}
