import { AnalysisFailure } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import type { SizingAnalysis } from "@fixity/model";
import type { Context } from "../context";
import type { SizingResult } from "../sizing-result";

export const runSizing: (context: Context, analysis: SizingAnalysis, progress: Progress) => SizingResult = () => {
  throw new AnalysisFailure("not-converged", "This version has no sizing analysis.");
};
