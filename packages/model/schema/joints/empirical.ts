import * as z from "zod";
import { isRecord } from "../../format";
import { FRYE_MORRIS_SIZES } from "../../joint-curves";
import type { JointCurve } from "../../joint-curves";
import { DIMENSIONS } from "../../units";
import { choose, list, number, object, oneOf, positiveNumber, refuse, tagged } from "../fields";
import type { Quantity } from "../fields";
import type { Stock } from "../stock";

/** In radians: about as far as the tests behind these laws went. */
const USUAL_RANGE = 0.05;

type Curve = z.ZodType<JointCurve & { sagging?: JointCurve }>;
interface Common {
  sagging: z.ZodOptional<z.ZodType<JointCurve>>;
  maxRotation: z.ZodType<number>;
}

export const softerThanInitial = [
  (curve: { hardening: number; stiffness: number }) => curve.hardening <= curve.stiffness,
  { path: ["hardening"] as string[], error: "must not exceed the stiffness" },
] as const;

function fryeMorris(quantity: Quantity, common: Common): Curve {
  const size = quantity(DIMENSIONS.length, "positive");
  const forms = Object.entries(FRYE_MORRIS_SIZES).map(([name, sizes]): [string, () => Curve] => [
    name,
    () =>
      object({
        law: oneOf(["frye-morris"]),
        connection: oneOf([name as keyof typeof FRYE_MORRIS_SIZES]),
        sizes: object(Object.fromEntries(sizes.map((key) => [key, size]))).refine(
          (given) => !("g" in given && "db" in given) || given.g > given.db / 2,
          { path: ["g"], error: "must be more than half of db" },
        ),
        resistance: quantity(DIMENSIONS.moment, "positive").optional(),
        ...common,
      }),
  ]);
  return tagged("connection", Object.fromEntries(forms));
}

function kishiChen(quantity: Quantity, stock: Stock, common: Common): Curve {
  const size = quantity(DIMENSIONS.length, "positive");
  const angle = { length: size, thickness: size, k: size, gauge: size };
  return object({
    law: oneOf(["kishi-chen"]),
    material: stock.names.material,
    nutWidth: size,
    web: object({
      ...angle,
      count: oneOf([1, 2]),
      clearance: quantity(DIMENSIONS.length, "nonNegative").optional(),
    }).optional(),
    flanges: object({
      beamDepth: size,
      top: object(angle),
      seat: object({ length: size, thickness: size }),
    }).optional(),
    n: positiveNumber.optional(),
    ...common,
  }).transform(({ material, ...given }, context) => {
    const { web, flanges, nutWidth } = given;
    const { E, G, fy } = stock.material(material) ?? {};
    if (E === undefined || fy === undefined) return refuse(context, "needs E and fy", ["material"]);
    if (!web && !flanges) refuse(context, 'give "web" angles, "flanges" angles, or both');
    const tooNear = "puts the nut in the angle's fillet, where the law has no length left to bend";
    if (web && web.gauge <= web.k + nutWidth / 2) refuse(context, tooNear, ["web", "gauge"]);
    if (flanges && flanges.top.gauge <= flanges.top.k + (nutWidth + flanges.top.thickness) / 2)
      refuse(context, tooNear, ["flanges", "top", "gauge"]);
    if (web && flanges && web.count !== 2)
      refuse(context, "with flange angles the law takes two web angles", ["web", "count"]);
    if (web && flanges && web.length + (web.clearance ?? 0) > flanges.beamDepth)
      refuse(context, "does not fit in the beam's depth", ["web", "length"]);
    return { ...given, E, G: G ?? E / 2.6, fy };
  });
}

/** Chen and Lui's fits to four single tests, in kip·in: a, the final stiffness, then C1 to C6. */
const SPECIMENS = {
  "single-web-angle": [5.1167e-4, 47.104, -43.3, 1213.9, -5858.3, 12971, -13374, 5222.4],
  "top-and-seat": [3.1425e-4, 431.69, -345.15, 5234.5, -26762, 61920, -65114, 25506],
  "flush-end-plate": [3.1783e-4, 964.15, -250.38, 5073.6, -30396, 75338, -82873, 33927],
  "extended-end-plate": [6.7083e-4, 411.93, -678.24, 2708.4, -21389, 78563, -99740, 43042],
};
const KIP_INCH = 4448.2216152605 * 0.0254;

function luiChen(quantity: Quantity, common: Common): Curve {
  const law = oneOf(["lui-chen"]);
  const slope = quantity(DIMENSIONS.rotationalStiffness);
  const kink = z.tuple([quantity(DIMENSIONS.rotation, "positive"), slope], {
    error: "must be [rotation, change of slope]",
  });
  const byConstants = object({
    law,
    a: quantity(DIMENSIONS.rotation, "positive"),
    C: list(quantity(DIMENSIONS.moment)).min(1, "give at least one coefficient"),
    hardening: slope.optional().default(0),
    kinks: list(kink).default([]),
    ...common,
  }).refine(({ a, C, hardening }) => C.reduce((sum, Cj, j) => sum + Cj / (2 * (j + 1) * a), hardening) > 0, {
    path: ["C"],
    error: "the initial stiffness, hardening + Σ Cj/(2·j·a), must be greater than zero",
  });
  const names = Object.keys(SPECIMENS) as (keyof typeof SPECIMENS)[];
  const bySpecimen = object({ law, specimen: oneOf(names), ...common }).transform(({ specimen, ...given }) => {
    const [a, hardening, ...C] = SPECIMENS[specimen];
    return { ...given, a, hardening: hardening * KIP_INCH, C: C.map((Cj) => Cj * KIP_INCH), kinks: [] };
  });
  return choose<z.output<Curve>>((raw) => (isRecord(raw) && "specimen" in raw ? bySpecimen : byConstants));
}

export function empiricalLaws(
  quantity: Quantity,
  stock: Stock,
  sagging: Common["sagging"],
): Record<string, () => Curve> {
  const angle = quantity(DIMENSIONS.rotation, "positive").optional();
  const common = { sagging, maxRotation: angle.default(USUAL_RANGE) };
  const curve = {
    stiffness: quantity(DIMENSIONS.rotationalStiffness, "positive"),
    resistance: quantity(DIMENSIONS.moment, "positive"),
    ...common,
  };
  const hardening = quantity(DIMENSIONS.rotationalStiffness, "nonNegative").optional().default(0);
  const C = quantity(DIMENSIONS.moment, "nonNegative").optional().default(0);
  return {
    "frye-morris": () => fryeMorris(quantity, common),
    "kishi-chen": () => kishiChen(quantity, stock, common),
    "yee-melchers": () => object({ law: oneOf(["yee-melchers"]), ...curve, hardening, C }).refine(...softerThanInitial),
    "wu-chen": () => object({ law: oneOf(["wu-chen"]), ...curve, n: positiveNumber }),
    "lui-chen": () => luiChen(quantity, common),
    "richard-abbott": () =>
      object({ law: oneOf(["richard-abbott"]), ...curve, hardening, n: positiveNumber }).refine(...softerThanInitial),
    "ramberg-osgood": () =>
      object({
        law: oneOf(["ramberg-osgood"]),
        ...curve,
        rotation: angle.default(0.01),
        n: number.gt(1, "must be greater than 1"),
      }),
  };
}
