import { bisect } from "@fixity/numerics";
import { within } from "./backbone";
import type { CurveOf } from "./curve-of";

const SAMPLES = 400;

export function luiChen({ a, C, hardening, kinks, maxRotation }: CurveOf<"lui-chen">) {
  const at = (rotation: number) => {
    let [moment, tangent] = [hardening * rotation, hardening];
    C.forEach((Cj, index) => {
      const decay = 2 * (index + 1) * a;
      moment -= Cj * Math.expm1(-rotation / decay);
      tangent += (Cj / decay) * Math.exp(-rotation / decay);
    });
    for (const [from, slope] of kinks)
      if (rotation > from) [moment, tangent] = [moment + slope * (rotation - from), tangent + slope];
    return { moment, tangent };
  };
  // The terms cancel heavily, so a fit can turn down; the law holds only until it does.
  const sample = (index: number) => maxRotation * (index / SAMPLES) ** 2;
  const rises = (rotation: number) => at(rotation).tangent >= 0;
  const falling = Array.from({ length: SAMPLES + 1 }, (_, index) => sample(index)).findIndex(
    (rotation) => !rises(rotation),
  );
  return within(falling < 0 ? maxRotation : bisect(rises, sample(Math.max(0, falling - 1)), sample(falling)), null, at);
}
