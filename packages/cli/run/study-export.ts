import { extname } from "node:path";
import { studiesOf, studyCsv, type AnalysisResult } from "@fixity/engine";
import { formatList, type Model } from "@fixity/model";
import { FileProblem, writeWhole } from "./files";

/** The study that `--out` asks for by naming a .csv file. */
export function studyToExport(model: Model, out: string | undefined, asked: string | undefined): string | undefined {
  if (out === undefined || extname(out).toLowerCase() !== ".csv") {
    if (asked !== undefined) throw new FileProblem("--study goes with --out and a .csv file.");
    return undefined;
  }
  const ids = studiesOf(model).map(({ id }) => id);
  if (asked === undefined ? ids.length === 1 : ids.includes(asked)) return asked ?? ids[0];
  const cause =
    ids.length === 0
      ? "a .csv file holds a study, and the model has none"
      : `give --study one of ${formatList(ids, 20)}`;
  throw new FileProblem(`Cannot write ${out}: ${cause}.`);
}

export function writeStudy(out: string, result: AnalysisResult): void {
  if (result.status === "ok" && result.type === "study") writeWhole(out, studyCsv(result));
  else console.error(`${out} is not written, as the study failed.`);
}
