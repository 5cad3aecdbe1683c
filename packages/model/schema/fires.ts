import type * as z from "zod";
import { FIRE_GROWTHS, GENERIC_PROTECTIONS, NOMINAL_CURVES } from "../fires";
import type { Exposure, Fire, FireCurve, Insulation, Protection } from "../fires";
import { isRecord } from "../format";
import { DIMENSIONS } from "../units";
import { choose, list, number, object, oneOf, positiveNumber, reference, refuse } from "./fields";
import type { Quantity } from "./fields";

const LONGEST = 1440;
/** In metres. Anything thicker is a slip of units. */
const THICKEST = 0.3;

export const minutes = positiveNumber.max(LONGEST, `is in minutes, and at most ${LONGEST}`);

export const heatedSchema = (memberIds: ReadonlySet<string>) =>
  list(reference("member", memberIds))
    .min(1, "name at least one member")
    .transform((ids) => [...new Set(ids)]);

function curveSchema(quantity: Quantity): z.ZodType<FireCurve> {
  const area = quantity(DIMENSIONS.area, "positive");
  const compartment = object({
    floorArea: area,
    enclosureArea: area,
    openingArea: area,
    openingHeight: quantity(DIMENSIONS.length, "positive"),
    fireLoad: positiveNumber,
    b: positiveNumber,
    growth: oneOf(FIRE_GROWTHS).default("medium"),
  }).refine(({ floorArea, enclosureArea, openingArea }) => enclosureArea >= 2 * floorArea + openingArea, {
    path: ["enclosureArea"],
    error: "must hold the floor, the ceiling and the walls with their openings",
  });
  const points = list(list(number).length(2, "must be [minutes, °C]"))
    .min(2, "give at least two points")
    .transform((given, context) =>
      given.map(([time, gas], index): [number, number] => {
        if (index === 0 && time !== 0) refuse(context, "the first point must be at 0 minutes", [index]);
        if (index > 0 && !(time > given[index - 1][0] && time <= LONGEST))
          refuse(context, `times must rise, to at most ${LONGEST} minutes`, [index]);
        if (gas < 20 || gas > 1500) refuse(context, "the gas must be from 20 to 1500 °C", [index]);
        return [time, gas];
      }),
    );
  return choose<FireCurve>((raw) => {
    if (!isRecord(raw)) return oneOf(NOMINAL_CURVES).transform((kind) => ({ kind }));
    if ("parametric" in raw)
      return object({ parametric: compartment }).transform(({ parametric }) => ({
        kind: "parametric" as const,
        compartment: parametric,
      }));
    return object({
      points,
      convection: positiveNumber.max(200, "is in W/(m²·K), and at most 200").default(35),
    }).transform((table) => ({ kind: "table" as const, ...table }));
  });
}

export const insulationSchema = (): z.ZodType<Insulation> =>
  choose<Insulation>((raw) =>
    isRecord(raw)
      ? object({
          density: number.min(0, "must not be negative").max(3000, "is in kg/m³, and at most 3000"),
          conductivity: positiveNumber.max(5, "is in W/(m·K), and at most 5"),
          specificHeat: number.min(0, "must not be negative").max(5000, "is in J/(kg·K), and at most 5000"),
          fit: oneOf(["contour", "box"]),
        })
      : oneOf(Object.keys(GENERIC_PROTECTIONS) as (keyof typeof GENERIC_PROTECTIONS)[]).transform((generic) => ({
          ...GENERIC_PROTECTIONS[generic],
          generic,
        })),
  );

/** The keys that describe a fire, in `fires` or in an analysis. All are optional, so that an analysis can name one instead. */
export function fireFields(quantity: Quantity, memberIds: ReadonlySet<string>) {
  const layer = object({
    material: insulationSchema(),
    thickness: quantity(DIMENSIONS.length, "positive").refine(
      (value) => value >= 1e-4 && value <= THICKEST,
      `must be from 0.1 to ${1000 * THICKEST} mm: is it in the model's units?`,
    ),
  });
  const exposure = {
    sides: oneOf([3, 4]).optional(),
    protection: choose<Protection | "none">((raw) => (typeof raw === "string" ? oneOf(["none"]) : layer)).optional(),
    unbracedLength: quantity(DIMENSIONS.length, "nonNegative").optional(),
  };
  return {
    heated: heatedSchema(memberIds).optional(),
    curve: curveSchema(quantity).optional(),
    duration: minutes.optional(),
    ...exposure,
    exposures: list(object({ members: heatedSchema(memberIds), ...exposure })).optional(),
  };
}

export type GivenFire = z.output<z.ZodObject<ReturnType<typeof fireFields>>>;

/** Later entries of `exposures` override earlier ones, key by key. */
export function fireOf(
  { heated, curve, duration, exposures = [], ...shared }: GivenFire,
  context: z.RefinementCtx,
): Fire {
  if (!heated) return refuse(context, "is missing", ["heated"]);
  const given = new Map(heated.map((id) => [id, shared]));
  exposures.forEach(({ members, ...own }, index) => {
    for (const id of members)
      if (given.has(id)) given.set(id, { ...given.get(id), ...own });
      else
        refuse(context, `member ${JSON.stringify(id)} is not among the heated ones`, ["exposures", index, "members"]);
  });
  const exposed = [...given].map(([id, { sides = 4, protection, unbracedLength }]): [string, Exposure] => [
    id,
    { sides, protection: protection === "none" ? undefined : protection, unbracedLength },
  ]);
  if (!curve && (duration !== undefined || exposed.some(([, { protection }]) => protection)))
    refuse(context, "is missing: without a curve the members warm evenly, so protection and time play no part", [
      "curve",
    ]);
  if (curve?.kind === "table" && (duration ?? 0) > curve.points[curve.points.length - 1][0])
    refuse(context, "is longer than the curve's points go", ["duration"]);
  return { heated: new Map(exposed), curve, duration };
}

export const fireSchema = (quantity: Quantity, memberIds: ReadonlySet<string>): z.ZodType<Fire> =>
  object(fireFields(quantity, memberIds)).transform(fireOf);
