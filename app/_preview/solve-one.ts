import { runChecked } from "@fixity/engine";
import type { Model, Warning } from "@fixity/model";
import { breakdown, type Answer } from "./messages";

/** One analysis of a model, with the result that a whole run gives it. */
export async function solveOne(
  { model, warnings }: { model: Model; warnings: Warning[] },
  id: string,
): Promise<Answer> {
  const asked = model.analyses.get(id);
  if (!asked) return breakdown(`the model has no analysis "${id}".`);
  // An isolated column that names no load borrows that of the first buckling analysis.
  const lender = [...model.analyses.values()].find((other) => other.type === "buckling");
  const analysis = asked.type === "isolated-column" ? { ...asked, load: asked.load ?? lender?.load } : asked;
  const document = await runChecked({ model: { ...model, analyses: new Map([[id, analysis]]) }, warnings });
  return { result: document.analyses[id], warnings: document.warnings };
}
