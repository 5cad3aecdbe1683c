import * as z from "zod";
import type { JointCurve } from "../../joint-curves";
import { DIMENSIONS } from "../../units";
import { list, object, oneOf, positiveNumber, refuse, tagged } from "../fields";
import type { Quantity } from "../fields";
import type { Stock } from "../stock";
import { empiricalLaws, softerThanInitial } from "./empirical";

export const pointSchema = (quantity: Quantity) =>
  z.tuple([quantity(DIMENSIONS.rotation), quantity(DIMENSIONS.moment)], { error: "must be [rotation, moment]" });

function pointsSchema(quantity: Quantity) {
  return list(pointSchema(quantity)).transform((given, context) => {
    const skipped = given[0]?.every((value) => value === 0) ? 1 : 0;
    const points = given.slice(skipped);
    if (points.length === 0) refuse(context, "needs a point after the origin");
    points.forEach(([rotation, moment], index) => {
      const [rotationBefore, momentBefore] = points[index - 1] ?? [0, 0];
      if (rotation <= rotationBefore) refuse(context, "rotations must rise from zero", [index + skipped, 0]);
      if (moment <= 0) refuse(context, "must be greater than zero", [index + skipped, 1]);
      else if (moment < momentBefore)
        refuse(context, "the moment may not fall: end the curve at its peak", [index + skipped, 1]);
    });
    return points;
  });
}

export function curveSchema(quantity: Quantity, stock: Stock, saggingCurve: z.ZodType<JointCurve>) {
  const stiffness = quantity(DIMENSIONS.rotationalStiffness, "positive");
  const resistance = quantity(DIMENSIONS.moment, "positive");
  const hardening = quantity(DIMENSIONS.rotationalStiffness, "nonNegative").optional().default(0);
  const sagging = saggingCurve.optional();

  return tagged<JointCurve & { sagging?: JointCurve }>("law", {
    linear: () => object({ law: oneOf(["linear"]), stiffness, sagging }),
    bilinear: () =>
      object({ law: oneOf(["bilinear"]), stiffness, resistance, hardening, sagging }).refine(...softerThanInitial),
    multilinear: () => object({ law: oneOf(["multilinear"]), points: pointsSchema(quantity), sagging }),
    power: () => object({ law: oneOf(["power"]), stiffness, resistance, n: positiveNumber, sagging }),
    ec3: () => object({ law: oneOf(["ec3"]), stiffness, resistance, psi: positiveNumber, sagging }),
    ...empiricalLaws(quantity, stock, sagging),
  });
}
