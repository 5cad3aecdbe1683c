import { gapsText, type StudyResult } from "@fixity/engine";
import { inputColumn, roundedColumn, textColumns, type Row, type Table } from "../table";

export function studyTables(study: StudyResult): Table[] {
  const { inputs, results, points } = study;
  const inputColumns = inputs.map(({ name, unit, values }) =>
    values.some((value) => typeof value === "string") ? { title: name, unit } : inputColumn(name, unit),
  );
  const hasRemarks = points.some(({ gaps, doubtful }) => gaps.length + doubtful.length > 0);
  const rows = points.map((point): Row => {
    const doubts = point.doubtful.map((index) => `In doubt: ${results[index].name}.`);
    const remark = [gapsText(study, point), ...doubts].join(" ").trim();
    return {
      cells: [...point.at, ...point.values, ...(hasRemarks ? [remark] : [])],
      tone: point.gaps.length ? "danger" : undefined,
    };
  });
  const warned = points.flatMap(({ at, warnings }) => warnings.map(({ message }) => ({ cells: [...at, message] })));
  const columns = [...inputColumns, ...results.map(({ name, unit }) => roundedColumn(name, unit))];
  return [
    { title: "Points", columns: [...columns, ...(hasRemarks ? textColumns("Remark") : [])], rows },
    ...(warned.length ? [{ title: "Warnings", columns: [...inputColumns, { title: "Warning" }], rows: warned }] : []),
  ];
}
