/** Some joints follow the frame's forces, so an export must solve it to know their curves. */
import type { Context } from "@fixity/engine";
import { AnalysisFailure, attempt, solveStatic } from "@fixity/frame";
import { situationsOf, type Load, type Model } from "@fixity/model";

export type Stage = { name: string; loads: Load[] };

const unheard = () => undefined;

/** The load that the model's analyses take first, or else its first combination or load case. */
export function firstLoadOf(model: Model): string | undefined {
  const used = [...model.analyses.values()].flatMap((analysis) =>
    "loads" in analysis ? analysis.loads : ("load" in analysis && analysis.load) || [],
  );
  return situationsOf(model, [...used, ...model.combinations.keys(), ...model.loadCases.keys()])[0]?.load;
}

/** With every joint as the curve that our own run ends on. A frame that stands, but not under these loads, says why. */
export function solvedFrame(context: Context, stages: Stage[], order: 1 | 2) {
  const frame = attempt(() => context.frame(stages[stages.length - 1].name, unheard));
  if (frame instanceof AnalysisFailure) return frame;
  const settled = attempt(() =>
    context.settle(frame, ({ structure }) => solveStatic(structure, stages, order, unheard)),
  );
  return settled instanceof AnalysisFailure
    ? { ...frame, failure: settled.message }
    : { ...settled.frame, failure: undefined };
}
