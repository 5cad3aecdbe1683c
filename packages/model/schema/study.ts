import type * as z from "zod";
import type { StudyAnalysis } from "../study";
import type { AnalysisContext } from "./analysis-context";
import { object, oneOf } from "./fields";

export const studySchema: (context: AnalysisContext) => z.ZodType<StudyAnalysis> = () =>
  object({ type: oneOf(["study"]) });
