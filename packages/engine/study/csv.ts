import { formatList } from "@fixity/model";
import Papa from "papaparse";
import type { StudyColumn, StudyPoint, StudyResult } from "../study-result";

/** What a spreadsheet would take for a formula. Numbers are not text, so they keep their sign. */
const FORMULA = /^(\s*[=+\-@]|[\t\r\n])/;
/** Without it Excel reads UTF-8 as the local code page. */
const BYTE_ORDER_MARK = "\uFEFF";

export const columnTitle = ({ name, unit }: StudyColumn) => (unit ? `${name} [${unit}]` : name);

/** Why a point lacks values, naming the results unless it lacks them all for one reason. */
export const gapsText = ({ results }: StudyResult, { gaps }: StudyPoint) =>
  gaps
    .map((gap) =>
      gap.results.length === results.length
        ? gap.message
        : `${formatList(gap.results.map((index) => results[index].name))}: ${gap.message}`,
    )
    .join(" ");

/** One row for each point. A gap is an empty cell. */
export function studyCsv(study: StudyResult): string {
  const head = [...[...study.inputs, ...study.results].map(columnTitle), "Gaps", "Warnings"];
  const rows = study.points.map((point) => [
    ...[...point.at, ...point.values, gapsText(study, point)],
    point.warnings.map(({ message }) => message).join(" "),
  ]);
  return `${BYTE_ORDER_MARK}${Papa.unparse([head, ...rows], { escapeFormulae: FORMULA })}\r\n`;
}
