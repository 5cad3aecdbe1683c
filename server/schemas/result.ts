/** Results and their parts, as callers see them. */
import type { AnalysisResult, ResultDocument, Verdict, Warning } from "@fixity/engine";
import { z } from "zod";

const asIs = <Value>(description: string) => z.custom<Value>().meta({ type: "object", description });

export const result = asIs<ResultDocument>("What `fixity run --json` prints.");
export const analysisResult = asIs<AnalysisResult>("One entry of the result's `analyses`.");

const warnings = z.array(asIs<Warning>("`code` and `message`."));

export const outline = z.object({
  engine: z.string(),
  units: asIs<ResultDocument["units"]>("The units of the result's numbers."),
  warnings: warnings.describe("About the model as a whole."),
  analyses: z.array(
    z.object({
      id: z.string(),
      type: z.string(),
      status: z.enum(["ok", "failed"]),
      verdict: asIs<Verdict>("`level` and `text`."),
      warnings,
      bytes: z.number().describe("The size of its result, as JSON."),
      result: analysisResult.optional().describe("Given where all of the run's results come to less than 256 KiB."),
    }),
  ),
});
