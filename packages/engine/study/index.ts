import { AnalysisFailure } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import type { StudyAnalysis } from "@fixity/model";
import type { Context } from "../context";
import type { StudyResult } from "../study-result";

export const runStudy: (context: Context, analysis: StudyAnalysis, progress: Progress) => StudyResult = () => {
  throw new AnalysisFailure("not-converged", "This version has no study analysis.");
};
