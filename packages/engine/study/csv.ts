import { formatList, writeCsv } from "@fixity/model";
import type { StudyColumn, StudyPoint, StudyResult } from "../study-result";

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
  return writeCsv([head, ...rows]);
}
