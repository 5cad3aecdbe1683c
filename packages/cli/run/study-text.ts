import { columnTitle, gapsText, type StudyResult } from "@fixity/engine";
import type { Units } from "@fixity/model";
import { textTable } from "./text-table";

/** A value that is a name is the user's text: it may not steer the terminal. */
const plain = (text: string) => text.replace(/\p{Control}/gu, " ");

/** The result names its own units. */
export const studyLines: (result: StudyResult, units: Units) => string[] = (result) => {
  const { inputs, results, points } = result;
  const cells = (values: (number | string)[]) =>
    values.map((value) => (typeof value === "string" ? plain(value) : value));
  const titles = (columns: typeof inputs | typeof results) => columns.map((column) => plain(columnTitle(column)));
  return [
    ...textTable(
      [...titles(inputs), ...titles(results)],
      points.map(({ at, values }) => [...cells(at), ...values]),
    ),
    ...textTable(
      [...titles(inputs), "Gap"],
      points.filter(({ gaps }) => gaps.length > 0).map((point) => cells([...point.at, gapsText(result, point)])),
    ),
  ];
};
