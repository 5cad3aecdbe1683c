import { createHash } from "node:crypto";
import { canonicalJson, checkModel, checkModelText, formatModel } from "@fixity/model";
import { z } from "zod";
import { invalid } from "../refusal";

declare const checked: unique symbol;

/** A valid model, ready to be stored. Nothing else can become a revision. */
export type CheckedModel = Readonly<{ text: string; hash: string; [checked]: true }>;

const storable = (text: string, document: unknown) =>
  ({ text, hash: createHash("sha256").update(canonicalJson(document)).digest("hex") }) as CheckedModel;

/** From an editor or a file. The text is kept as it is. */
export function checkedModel(text: string): CheckedModel {
  const outcome = checkModelText(text);
  if (!outcome.ok) throw invalid("model", outcome.faults);
  return storable(text, outcome.document);
}

/** From a field of a request, whose other faults are listed with the model's. It is laid out for the editor. */
export const modelDocument = z
  .unknown()
  .meta({ type: "object", description: "A model document." })
  .transform((document, context) => {
    const outcome = checkModel(document);
    if (outcome.ok) return storable(formatModel(document), document);
    for (const { path, message } of outcome.faults) context.addIssue({ code: "custom", path: [...path], message });
    return z.NEVER;
  });
