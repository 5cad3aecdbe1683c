import type * as z from "zod";
import { isRecord } from "../format";
import type { Analysis } from "../analyses";
import type { Spectrum } from "../seismic";
import type { AnalysisContext } from "./analysis-context";
import {
  choose,
  count,
  list,
  number,
  object,
  oneOf,
  positiveNumber,
  reference,
  refuse,
  refused,
  tagged,
} from "./fields";

const MOST_MODES = 100;

function spectrumSchema(): z.ZodType<Spectrum> {
  const ofG = positiveNumber.max(1.5, "is a part of g, such as 0.25, and at most 1.5");
  const factor = (most: number) => number.min(1, "must be at least 1").max(most, `must be at most ${most}`);
  const points = list(list(number).length(2, "must be [period in seconds, Sa/g]"))
    .min(2, "give at least two points")
    .transform((given, context) =>
      given.map(([period, value], index): [number, number] => {
        if (index ? period <= given[index - 1][0] : period < 0)
          refuse(context, "periods must rise, from zero or more", [index]);
        if (value < 0) refuse(context, "Sa/g must not be negative", [index]);
        return [period, value];
      }),
    );
  const byCode = tagged<Spectrum>("code", {
    "EN 1998-1": () =>
      object({
        code: oneOf(["EN 1998-1"]),
        ag: ofG,
        ground: oneOf(["A", "B", "C", "D", "E"]),
        type: oneOf([1, 2]),
        q: factor(8),
      }).transform(({ code, ...rest }) => ({ kind: code, ...rest })),
    "RPA 99/2003": () =>
      object({
        code: oneOf(["RPA 99/2003"]),
        A: ofG,
        site: oneOf(["S1", "S2", "S3", "S4"]),
        Q: factor(1.35),
        R: factor(6),
      }).transform(({ code, ...rest }) => ({ kind: code, ...rest })),
  });
  return choose<Spectrum>((raw) =>
    isRecord(raw) && "points" in raw
      ? object({ points }).transform((table) => ({ kind: "table" as const, ...table }))
      : byCode,
  );
}

export function seismicAnalyses({ loadIds, plane }: AnalysisContext): Record<string, () => z.ZodType<Analysis>> {
  const load = reference("load case or combination", loadIds);
  const modal = { mass: load, modes: count(MOST_MODES).optional() };
  return {
    modal: () => object({ type: oneOf(["modal"]), ...modal }),
    spectrum: () =>
      object({
        type: oneOf(["spectrum"]),
        ...modal,
        direction: oneOf(plane ? ["x", "z"] : ["x", "y", "z"]),
        damping: positiveNumber.max(0.3, "is a fraction, such as 0.05, and at most 0.3").default(0.05),
        spectrum: spectrumSchema(),
        combination: oneOf(["CQC", "SRSS"]).default("CQC"),
        directions: (plane
          ? refused("a plane frame has only one horizontal direction")
          : oneOf(["30%", "SRSS"])
        ).optional(),
      })
        .refine(({ direction, spectrum }) => direction !== "z" || spectrum.kind === "table", {
          path: ["direction"],
          error: "the codes' spectra here are horizontal: give a vertical one as points",
        })
        .refine(({ direction, directions }) => direction !== "z" || !directions, {
          path: ["directions"],
          error: "combines the two horizontal directions, so the direction cannot be z",
        }),
  };
}
