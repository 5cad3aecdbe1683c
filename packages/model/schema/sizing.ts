import type * as z from "zod";
import type { SizingAnalysis } from "../sizing";
import type { AnalysisContext } from "./analysis-context";
import { object, oneOf } from "./fields";

export const sizingSchema: (context: AnalysisContext) => z.ZodType<SizingAnalysis> = () =>
  object({ type: oneOf(["sizing"]) });
