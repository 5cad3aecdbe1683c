/** The analyses that follow a frame past yield, and the code's checks in fire. */
import type * as z from "zod";
import { fireCombination } from "../categories";
import type { LoadCategory } from "../categories";
import { NOMINAL_MINUTES } from "../fires";
import type { Fire } from "../fires";
import { formatList, isRecord } from "../format";
import type { Analysis, Imperfections } from "../analyses";
import type { LoadCase } from "../model";
import { DIMENSIONS } from "../units";
import { choose, count, flag, object, oneOf, positiveNumber, reference, refuse } from "./fields";
import type { Quantity } from "./fields";
import { fireFields, fireOf, insulationSchema, minutes } from "./fires";
import type { GivenFire } from "./fires";
import type { Table } from "./reader";

export interface AdvancedContext {
  quantity: Quantity;
  memberIds: ReadonlySet<string>;
  fires: Table<Fire>;
  loadCases: Table<LoadCase>;
  /** The fire combination is added to these. */
  combinations: Table<Map<string, number>>;
}

interface Fields {
  load: z.ZodType<string>;
  temperature: z.ZodType<number>;
  sway: { direction: z.ZodType<NonNullable<Imperfections["direction"]>>; sway: z.ZodOptional<z.ZodType<number>> };
}

function imperfectionsSchema(quantity: Quantity, { direction, sway }: Fields["sway"]): z.ZodType<Imperfections> {
  const ratio = positiveNumber.max(0.02, "is a part of the member's length, such as 0.001, and at most 0.02");
  return object({
    direction: direction.optional(),
    sway,
    bow: choose<boolean | number>((raw) => (typeof raw === "number" ? ratio : flag)).optional(),
    mode: count(50).optional(),
    amplitude: quantity(DIMENSIONS.length).optional(),
  }).transform((given, context) => {
    if (given.mode !== undefined && !given.amplitude)
      refuse(context, "is needed with a mode, and not zero", ["amplitude"]);
    if (given.mode === undefined && given.amplitude !== undefined) refuse(context, "is missing", ["mode"]);
    if (!given.direction && (given.sway !== undefined || (!given.bow && given.mode === undefined)))
      refuse(context, "is missing", ["direction"]);
    return given;
  });
}

export function advancedAnalyses(
  { quantity, memberIds, fires, loadCases, combinations }: AdvancedContext,
  { load, temperature, sway }: Fields,
): Record<string, () => z.ZodType<Analysis>> {
  const method = (residualStresses: "eccs" | "none") => ({
    residualStresses: oneOf(["eccs", "none"]).default(residualStresses),
    imperfections: imperfectionsSchema(quantity, sway).optional(),
    refinement: count(4).default(1),
  });

  const combined = () =>
    object({ combination: oneOf(["fire"]), leading: reference("load case", loadCases.ids).optional() }).transform(
      ({ leading }, context) => {
        const categories = new Map<string, LoadCategory>();
        for (const [id, { category }] of loadCases.valid) if (category) categories.set(id, category);
        const unknown = [...loadCases.valid.keys()].filter((id) => !categories.has(id));
        if (unknown.length)
          return refuse(context, `the fire combination needs a "category" for load case ${formatList(unknown)}`);
        let id = `Fire combination${leading === undefined ? "" : `, ${leading} leading`}`;
        while (loadCases.ids.has(id) || combinations.ids.has(id)) id += "′";
        combinations.valid.set(id, fireCombination(categories, leading));
        return id;
      },
    );

  /** An analysis of a fire that it names, or describes itself. */
  function inFire<Shape extends z.ZodRawShape>(shape: Shape) {
    const described = fireFields(quantity, memberIds);
    const common = {
      load: choose<string>((raw) => (isRecord(raw) ? combined() : load)),
      fire: reference("fire", fires.ids).optional(),
      ...described,
    };
    type Own = z.output<z.ZodObject<Shape>> & { load: string };
    return object({ ...common, ...shape }).transform((parsed, context) => {
      const { fire: id, ...given } = parsed as { fire?: string };
      const entries = Object.entries(given);
      const ofFire = entries.filter(([key]) => key in described);
      const own = Object.fromEntries(entries.filter(([key]) => !(key in described))) as Own;
      if (id === undefined) return { ...own, fire: fireOf(Object.fromEntries(ofFire) as GivenFire, context) };
      for (const [key] of ofFire)
        refuse(context, `belongs in fire ${JSON.stringify(id)}, which this analysis names`, [key]);
      // A fire that is not valid has been reported where it stands.
      const fire: Fire = fires.valid.get(id) ?? { heated: new Map(), curve: { kind: "iso834" } };
      return { ...own, fire: { ...fire, id } };
    });
  }

  const timeNeedsCurve = ({ fire, required }: { fire: Fire; required?: number }) =>
    required === undefined || !!fire.curve;
  const NEEDS_CURVE = { path: ["required"], error: 'a time needs a fire with a "curve"' };
  const lastsLongEnough = ({ fire: { curve, duration }, required = 0 }: { fire: Fire; required?: number }) =>
    required <=
    (duration ??
      (curve?.kind === "table"
        ? curve.points[curve.points.length - 1][0]
        : curve?.kind === "parametric"
          ? Infinity
          : NOMINAL_MINUTES));
  const TOO_SHORT = {
    path: ["required"],
    error: `is longer than the fire, which by default lasts ${NOMINAL_MINUTES} minutes: give it a "duration" or more points`,
  };
  const heating = () => ({ ...method("none"), heatedJoints: flag.default(false) });

  return {
    collapse: () => object({ type: oneOf(["collapse"]), load, ...method("eccs") }),
    "fire-resistance": () =>
      inFire({ type: oneOf(["fire-resistance"]), required: minutes.optional(), ...heating() })
        .refine(timeNeedsCurve, NEEDS_CURVE)
        .refine(lastsLongEnough, TOO_SHORT),
    "fire-check": () =>
      inFire({
        type: oneOf(["fire-check"]),
        required: minutes.optional(),
        temperature: temperature.optional(),
        bucklingLength: oneOf(["rule", "sub-frame", "frame"]).default("sub-frame"),
      })
        .refine(timeNeedsCurve, NEEDS_CURVE)
        .refine(lastsLongEnough, TOO_SHORT)
        .refine(({ required, temperature: given }) => (required === undefined) !== (given === undefined), {
          error: 'give either "required", in minutes, or a steel "temperature"',
        }),
    "fire-protection": () =>
      inFire({
        type: oneOf(["fire-protection"]),
        required: minutes,
        material: insulationSchema(),
        ...heating(),
      })
        .refine(timeNeedsCurve, NEEDS_CURVE)
        .refine(lastsLongEnough, TOO_SHORT),
  };
}
