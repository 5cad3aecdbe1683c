import { AnalysisFailure } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { pointCount } from "@fixity/model";
import type { Model, StudyAnalysis, Warning } from "@fixity/model";
import type { PointOutcome, StudyResult } from "../study-result";
import { assemble } from "./assemble";
import { failedPoint, leversOf, solveVaried, variedDocument } from "./point";
import type { Solver } from "./point";

export interface CheckedModel {
  model: Model;
  warnings: Warning[];
}

/** Whatever goes wrong with a point is that point's gap. Only a cancellation gets out. */
export function studyPoint(
  { model, warnings }: CheckedModel,
  study: StudyAnalysis,
  index: number,
  solve: Solver,
  signal?: AbortSignal,
): PointOutcome {
  try {
    return solveVaried(variedDocument(model, study, index), study, warnings, solve);
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof AnalysisFailure) return failedPoint(study.results.length, error.code, error.message);
    const cause = error instanceof Error ? error.message : String(error);
    return failedPoint(study.results.length, "internal", `The solver met a fault of its own: ${cause}`);
  }
}

/** `outcomeAt` solves a point, or fetches one that was solved elsewhere. */
export function runStudy(
  model: Model,
  study: StudyAnalysis,
  outcomeAt: (index: number, progress: Progress) => PointOutcome,
  progress: Progress,
): StudyResult {
  const levers = leversOf(model, study);
  const length = pointCount(study);
  const outcomes = Array.from({ length }, (_, index) => {
    progress(index / length);
    return outcomeAt(index, (own) => progress((index + own) / length));
  });
  return assemble(model, study, levers, outcomes);
}

/** The studies of a model, for a caller that has their points solved elsewhere. */
export const studiesOf = ({ analyses }: Model) =>
  [...analyses].flatMap(([id, analysis]) => (analysis.type === "study" ? { id, points: pointCount(analysis) } : []));
