import type { Member } from "@fixity/model";
import type { Axis } from "./rigidity";

/** EN 1993-1-1 table 6.2, as 0 for curve a0 up to 4 for d. Tubes count as hot finished, and an I with no fillets as welded. */
export function bucklingCurve({ section: { shape }, material: { fy = 0 } }: Member, axis: Axis): number {
  const [gain, weak] = [Number(fy > 425e6), Number(axis === "z")];
  if (shape?.shape === "RHS" || shape?.shape === "CHS") return 1 - gain;
  if (shape?.shape !== "I") return shape?.shape === "angle" ? 2 : 3;
  if (shape.r === 0) return 2 + weak + Number(shape.tf > 0.04);
  if (shape.tf > 0.1) return 4 - gain;
  const isDeep = shape.h / shape.b > 1.2 + 1e-9 && shape.tf <= 0.04;
  return (gain ? 1 : 2 + weak) - Number(isDeep);
}
