import type * as z from "zod";
import type { JointComparisonAnalysis } from "../seismic";
import type { AnalysisContext } from "./analysis-context";
import { object, oneOf, reference } from "./fields";

export function comparisonSchema(
  { loadIds }: AnalysisContext,
  imperfections: z.ZodType<JointComparisonAnalysis["imperfections"]>,
): z.ZodType<JointComparisonAnalysis> {
  return object({
    type: oneOf(["joint-comparison"]),
    load: reference("load case or combination", loadIds),
    order: oneOf([1, 2]).default(1),
    imperfections: imperfections.optional(),
  });
}
