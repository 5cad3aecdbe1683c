/** The analyses that take many combinations at once. */
import type * as z from "zod";
import type { Analysis } from "../analyses";
import type { AnalysisContext } from "./analysis-context";
import { choose, list, number, object, oneOf, reference, refuse } from "./fields";

interface Sway {
  sway: z.ZodOptional<z.ZodType<number>>;
  columns: z.ZodOptional<z.ZodType<number>>;
}

export function designAnalyses(
  { loadIds, setIds, plane }: AnalysisContext,
  { sway, columns }: Sway,
): Record<string, () => z.ZodType<Analysis>> {
  const load = reference("load case, combination or set", new Set([...loadIds, ...setIds]));
  const loads = choose((raw) =>
    Array.isArray(raw) ? list(load).min(1, "name at least one load") : load.transform((id) => [id]),
  );
  const combining = () => ({
    load: loads,
    order: oneOf([1, 2]).default(1),
    imperfections: object({
      direction: oneOf(plane ? ["auto", "x", "-x"] : ["auto", "x", "-x", "y", "-y"]),
      sway,
      columns,
    }).optional(),
  });
  const ratio = number.min(10, "is what the length is divided by, such as 250, and at least 10").optional();
  const limits = () =>
    object({ load: loads, deflection: ratio, drift: ratio, sway: ratio }).transform(
      ({ load: named, ...rest }, context) =>
        (rest.deflection ?? rest.drift ?? rest.sway)
          ? { ...rest, loads: named }
          : refuse(context, 'give a "deflection", a "drift" or a "sway"'),
    );
  return {
    envelope: () =>
      object({ type: oneOf(["envelope"]), ...combining() }).transform(({ load: named, ...rest }) => ({
        ...rest,
        loads: named,
      })),
    checks: () =>
      object({
        type: oneOf(["checks"]),
        ...combining(),
        bucklingLength: oneOf(["frame", "system"]).default("frame"),
        limits: limits().optional(),
      }).transform(({ load: named, ...rest }) => ({ ...rest, loads: named })),
  };
}
