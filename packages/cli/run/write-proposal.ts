import { resolve } from "node:path";
import type { AnalysisResult } from "@fixity/engine";
import { formatList, formatModel } from "@fixity/model";
import type { Model } from "@fixity/model";
import { checkOutput, FileProblem, writeWhole } from "./files";

/** The id of the model's one sizing analysis. Asked before solving, so that a long run is not lost. */
export function sizingToWrite({ analyses }: Model, path: string, modelPath: string, out: string | undefined): string {
  const refusal = (cause: string) => new FileProblem(`Cannot write ${path}: ${cause}.`);
  const ids = [...analyses].flatMap(([id, { type }]) => (type === "sizing" ? id : []));
  if (ids.length === 0) throw refusal("the model has no sizing analysis");
  if (ids.length > 1) throw refusal(`${formatList(ids)} each make a proposal. Take one from the result, with --out`);
  if (out !== undefined && resolve(out) === resolve(path)) throw refusal("--out names it too");
  checkOutput(path, modelPath);
  return ids[0];
}

/** Where the model is best as it is, it is its own proposal. Where sizing failed, nothing is written. */
export function writeProposal(path: string, { document }: Model, result: AnalysisResult): void {
  if (result.status !== "ok" || result.type !== "sizing") return console.error(`${path} was not written.`);
  const design = result.designs.find(({ name }) => name === result.proposal);
  writeWhole(path, formatModel(design && "model" in design ? design.model : document));
}
