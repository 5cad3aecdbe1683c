import { inverted, within } from "./backbone";
import type { CurveOf } from "./curve-of";

export function rambergOsgood({ stiffness, resistance, rotation: set, n, maxRotation }: CurveOf<"ramberg-osgood">) {
  const of = (moment: number) => ({
    rotation: moment / stiffness + set * (moment / resistance) ** n,
    flexibility: 1 / stiffness + ((n * set) / resistance) * (moment / resistance) ** (n - 1),
  });
  return within(maxRotation, resistance, (rotation) =>
    inverted(of, rotation, Math.min(stiffness * rotation, resistance * (rotation / set) ** (1 / n))),
  );
}
