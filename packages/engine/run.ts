import { OutsideRange } from "@fixity/fire";
import { AnalysisFailure } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { formatList, parseModel } from "@fixity/model";
import type { Analysis, Model, Warning } from "@fixity/model";
import { isSolvable, SOLVABLE_TYPES, solve } from "./analyses/table";
import { Context } from "./context";
import { markIn } from "./joints/convert";
import type { AnalysisResult, FailedResult, ResultDocument } from "./result";

/** Raised with any change that can move a result. */
export const ENGINE_VERSION = "0.1.0";

export interface RunProgress {
  /** Of the whole run, from 0 to 1. It never falls. */
  fraction: number;
  analysis: string;
  message: string;
}

export interface RunOptions {
  /** Looked at between iterations. The solver does not yield, so abort from `onProgress`, or end its thread. */
  signal?: AbortSignal;
  onProgress?: (progress: RunProgress) => void;
}

const failed = (type: string, error: FailedResult["error"]): FailedResult => ({
  type,
  status: "failed",
  verdict: { level: "danger", text: error.message },
  error,
});

function isAllFinite(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object" || value === null) return true;
  return (Array.isArray(value) ? value : Object.values(value)).every(isAllFinite);
}

function analyse(context: Context, analysis: Analysis, progress: Progress, signal?: AbortSignal): AnalysisResult {
  const { type } = analysis;
  if (!isSolvable(analysis)) {
    const message = `This version has no ${type} analysis. It runs ${formatList(SOLVABLE_TYPES)}.`;
    return failed(type, { code: "unsupported", message });
  }
  try {
    const result = solve(context, analysis, progress);
    if (!isAllFinite(result))
      throw new AnalysisFailure("ill-conditioned", "The numbers left the range that can be computed: check the units.");
    return { ...result, warnings: [...new Map(result.warnings.map((warning) => [warning.message, warning])).values()] };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof AnalysisFailure) {
      const { code, message, details } = error;
      const issues = details.issues?.map((issue) => ({ ...issue, mark: markIn(issue.mark, context.model.units) }));
      return failed(type, { code, message, ...details, ...(issues && { issues }) });
    }
    if (error instanceof OutsideRange) return failed(type, { code: "outside-range", message: error.message });
    const cause = error instanceof Error ? error.message : String(error);
    return failed(type, { code: "internal", message: `The solver met a fault of its own: ${cause}` });
  }
}

/** As `run`, for a model that has been checked already. */
export async function runChecked(
  { model, warnings }: { model: Model; warnings: Warning[] },
  { signal, onProgress }: RunOptions = {},
): Promise<ResultDocument> {
  const context = new Context(model);
  let fraction = 0;
  const analyses = [...model.analyses].map(([id, analysis], index): [string, AnalysisResult] => {
    const progress: Progress = (own) => {
      signal?.throwIfAborted();
      fraction = Math.max(fraction, (index + own) / model.analyses.size);
      onProgress?.({ fraction, analysis: id, message: `Solving ${id} (${index + 1} of ${model.analyses.size})` });
    };
    progress(0);
    const result = analyse(context, analysis, progress, signal);
    progress(1);
    return [id, result];
  });
  const { name, units } = model;
  return { format: 1, engine: ENGINE_VERSION, name, units, warnings, analyses: Object.fromEntries(analyses) };
}

/** Runs every analysis of a model document. It rejects only an invalid model, with `InvalidModel`, or when aborted. */
export async function run(document: unknown, options: RunOptions = {}): Promise<ResultDocument> {
  return runChecked(parseModel(document), options);
}
