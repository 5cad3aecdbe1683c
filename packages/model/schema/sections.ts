import type * as z from "zod";
import { isRecord } from "../format";
import type { Material, Section, Shape } from "../model";
import { sectionOf } from "../sections/properties";
import { DIMENSIONS } from "../units";
import { choose, flag, object, oneOf, refuse, tagged } from "./fields";
import type { Quantity } from "./fields";

export function materialSchema(quantity: Quantity): z.ZodType<Material> {
  const stress = quantity(DIMENSIONS.stress, "positive").optional();
  return object({
    E: stress,
    G: stress,
    fy: stress,
    fu: stress,
    unitWeight: quantity(DIMENSIONS.unitWeight, "nonNegative").optional(),
    alpha: quantity(DIMENSIONS.expansion, "nonNegative").optional(),
  });
}

/** Why the plates and fillets cannot make this shape, if they cannot. */
function impossibility(shape: Shape): string | undefined {
  const rules: [boolean, string][] = [];
  if (shape.shape === "CHS") rules.push([2 * shape.t <= shape.d, "the wall t is more than half of d"]);
  else if (shape.shape === "RHS") {
    const side = Math.min(shape.h, shape.b);
    rules.push([2 * shape.t < side, "the walls leave no hollow"]);
    rules.push([2 * shape.r <= side && 2 * (shape.t + shape.r2) <= side, "the corner radii do not fit"]);
    rules.push([shape.r - shape.r2 < 3 * shape.t, "the outer corner cuts through the wall"]);
  } else if (shape.shape === "angle") {
    rules.push([shape.t + shape.r + shape.r2 < Math.min(shape.h, shape.b), "t and the radii do not fit in a leg"]);
    rules.push([shape.r2 <= shape.t, "the toe radius r2 is more than t"]);
  } else {
    const across = shape.shape === "I" ? 2 * shape.r : shape.r + shape.r2;
    rules.push([2 * (shape.tf + shape.r) < shape.h, "the flanges and fillets do not fit in the depth h"]);
    rules.push([shape.tw + across < shape.b, "the web and fillets do not fit in the width b"]);
    if (shape.shape === "channel") {
      rules.push([shape.r2 <= shape.tf, "the toe radius r2 is more than tf"]);
      rules.push([!shape.tapered || shape.tf > 0.04 * shape.b, "the flanges are too thin to taper"]);
    }
  }
  return rules.find(([holds]) => !holds)?.[1];
}

export function sectionSchema(quantity: Quantity): z.ZodType<Section> {
  const [area, modulus, inertia] = [DIMENSIONS.area, DIMENSIONS.sectionModulus, DIMENSIONS.inertia].map((dimension) =>
    quantity(dimension, "positive").optional(),
  );
  const properties = {
    A: area,
    Iy: inertia,
    Iz: inertia,
    It: inertia,
    Avy: area,
    Avz: area,
    Wely: modulus,
    Welz: modulus,
  };
  const size = quantity(DIMENSIONS.length, "positive");
  const optionalRadius = quantity(DIMENSIONS.length, "nonNegative").optional();
  const radius = optionalRadius.default(0);
  const flanged = { h: size, b: size, tw: size, tf: size, r: radius };
  const walled = { h: size, b: size, t: size };

  const shapes = tagged<Shape>("shape", {
    I: () => object({ shape: oneOf(["I"]), ...flanged }),
    channel: () => object({ shape: oneOf(["channel"]), ...flanged, r2: radius, tapered: flag.default(false) }),
    angle: () => object({ shape: oneOf(["angle"]), ...walled, r: radius, r2: radius }),
    RHS: () =>
      object({ shape: oneOf(["RHS"]), ...walled, r: radius, r2: optionalRadius }).transform((tube) => ({
        ...tube,
        r2: tube.r2 ?? Math.max(0, tube.r - tube.t),
      })),
    CHS: () => object({ shape: oneOf(["CHS"]), d: size, t: size }),
  }).transform((shape, context) => {
    const reason = impossibility(shape);
    return reason ? refuse(context, `impossible shape: ${reason}`) : sectionOf(shape);
  });
  const given = object(properties);
  return choose<Section>((raw) => (isRecord(raw) && "shape" in raw ? shapes : given));
}
