import { studiesOf, studyCsv, type AnalysisResult } from "@fixity/engine";
import { formatList, type Model } from "@fixity/model";
import { FileProblem, writeWhole } from "./files";

/** The study that a .csv file is to hold, if the model has any. */
export function studyToExport(model: Model, out: string, asked: string | undefined): string | undefined {
  const ids = studiesOf(model).map(({ id }) => id);
  if (asked === undefined ? ids.length <= 1 : ids.includes(asked)) return asked ?? ids.at(0);
  const cause =
    ids.length === 0 ? "the model has no study" : `give --study one of ${formatList(ids, 20)}, or give --table`;
  throw new FileProblem(`Cannot write ${out}: ${cause}.`);
}

export function writeStudy(out: string, result: AnalysisResult): void {
  if (result.status === "ok" && result.type === "study") writeWhole(out, studyCsv(result));
  else console.error(`${out} is not written, as the study failed.`);
}
