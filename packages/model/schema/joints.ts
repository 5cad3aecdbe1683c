import * as z from "zod";
import { isRecord } from "../format";
import type { Joint, JointCurve } from "../model";
import { DIMENSIONS } from "../units";
import { choose, list, object, oneOf, positiveNumber, refuse, refused, tagged } from "./fields";
import type { Quantity } from "./fields";

function pointsSchema(quantity: Quantity) {
  const point = z.tuple([quantity(DIMENSIONS.rotation), quantity(DIMENSIONS.moment)], {
    error: "must be [rotation, moment]",
  });
  return list(point).transform((given, context) => {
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

function curveSchema(quantity: Quantity, saggingCurve: z.ZodType<JointCurve>) {
  const stiffness = quantity(DIMENSIONS.rotationalStiffness, "positive");
  const resistance = quantity(DIMENSIONS.moment, "positive");
  const hardening = quantity(DIMENSIONS.rotationalStiffness, "nonNegative").optional().default(0);
  const sagging = saggingCurve.optional();

  return tagged<JointCurve & { sagging?: JointCurve }>("law", {
    linear: object({ law: oneOf(["linear"]), stiffness, sagging }),
    bilinear: object({ law: oneOf(["bilinear"]), stiffness, resistance, hardening, sagging }).refine(
      (curve) => curve.hardening <= curve.stiffness,
      { path: ["hardening"], error: "must not exceed the stiffness" },
    ),
    multilinear: object({ law: oneOf(["multilinear"]), points: pointsSchema(quantity), sagging }),
    power: object({ law: oneOf(["power"]), stiffness, resistance, n: positiveNumber, sagging }),
    ec3: object({ law: oneOf(["ec3"]), stiffness, resistance, psi: positiveNumber, sagging }),
  });
}

export function jointSchema(quantity: Quantity): z.ZodType<Omit<Joint, "id">> {
  const saggingCurve = curveSchema(quantity, refused("a sagging law cannot have one of its own"));
  const byLaw = curveSchema(quantity, saggingCurve).transform(({ sagging, ...hogging }) => ({
    hogging,
    sagging: sagging ?? hogging,
  }));
  const byParts = refused('this version cannot work out a joint from its parts: give its "law"', ["type"]);
  return choose((raw) => (isRecord(raw) && "type" in raw && !("law" in raw) ? byParts : byLaw));
}
