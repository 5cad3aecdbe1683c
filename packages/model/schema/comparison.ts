import type * as z from "zod";
import { isRecord } from "../format";
import type { JointComparisonAnalysis } from "../seismic";
import type { AnalysisContext } from "./analysis-context";
import { list, object, oneOf, reference } from "./fields";

const MOST_JOINTS = 8;

export function comparisonSchema(
  { loadIds, jointIds, document }: AnalysisContext,
  imperfections: z.ZodType<JointComparisonAnalysis["imperfections"]>,
): z.ZodType<JointComparisonAnalysis> {
  const spectra = Object.entries(isRecord(document.analyses) ? document.analyses : {}).flatMap(([id, entry]) =>
    isRecord(entry) && entry.type === "spectrum" ? id : [],
  );
  return object({
    type: oneOf(["joint-comparison"]),
    load: reference("load case or combination", loadIds),
    order: oneOf([1, 2]).default(1),
    imperfections: imperfections.optional(),
    joints: list(reference("joint", jointIds))
      .min(1, "name at least one joint")
      .max(MOST_JOINTS, `name at most ${MOST_JOINTS} joints`)
      .refine((ids) => new Set(ids).size === ids.length, "names a joint twice")
      .optional(),
    earthquake: reference("spectrum analysis", new Set(spectra)).optional(),
  });
}
