import { runChecked } from "@fixity/engine";
import type { Model, Warning } from "@fixity/model";
import { breakdown, type Answer } from "./messages";

/** One analysis of a model, with the result that a whole run gives it. */
export async function solveOne(
  { model, warnings }: { model: Model; warnings: Warning[] },
  id: string,
): Promise<Answer> {
  if (!model.analyses.has(id)) return breakdown(`the model has no analysis "${id}".`);
  const document = await runChecked({ model, warnings }, { only: id });
  return { result: document.analyses[id], warnings: document.warnings };
}
