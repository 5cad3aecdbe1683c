import { within } from "./backbone";
import type { CurveOf } from "./curve-of";

export const wuChen = ({ stiffness, resistance, n, maxRotation }: CurveOf<"wu-chen">) =>
  within(maxRotation, resistance, (rotation) => {
    const ratio = (stiffness * rotation) / (n * resistance);
    return { moment: n * resistance * Math.log1p(ratio), tangent: stiffness / (1 + ratio) };
  });
