/** A run's tables as a workbook, and as CSV. */
import { writeCsv, writeWorkbook, type SheetToWrite } from "@fixity/exchange";
import { formatList } from "@fixity/model";
import type { Cell, Column } from "@/packages/views/table";
import { CannotReport, type ReportInput } from "../options";
import { approvalOf, dayOf } from "../subject";
import { resultTables, type ResultTable } from "./result-tables";

const EXCEL = { rows: 1_048_576, name: 31 };

function originRows(input: ReportInput): Cell[][] {
  const { word, text } = approvalOf(input);
  return [
    ["Project", input.project],
    ["Revision", input.revision ?? "none"],
    ["Model hash", input.hash],
    ["Engine", `Fixity ${input.result.engine}`],
    ["Date", dayOf(input.date)],
    ["Review", `${word}. ${text}`],
  ];
}

const formatOf = ({ figures }: Column) =>
  typeof figures === "number" && figures > 0 ? `0.${"0".repeat(figures + 1)}` : undefined;

/** A table with more rows than a sheet holds goes on in further sheets. The number keeps short names apart. */
export function sheetsOf(
  { title, rows: [header, ...rows], columns }: ResultTable,
  number: number,
  most = EXCEL.rows,
): SheetToWrite[] {
  const count = Math.max(1, Math.ceil(rows.length / (most - 1)));
  return Array.from({ length: count }, (_, part) => {
    const [label, colon] = [count > 1 ? `${number}.${part + 1}` : `${number}`, title.lastIndexOf(": ")];
    const [about, own] = colon < 0 ? ["", title] : [title.slice(0, colon), title.slice(colon + 2)];
    const room = Math.max(6, EXCEL.name - label.length - own.length - 2);
    return {
      name: [label, about.slice(0, room).replace(/[\uD800-\uDBFF]$/, ""), own].filter(Boolean).join(" "),
      rows: [header, ...rows.slice(part * (most - 1), (part + 1) * (most - 1))],
      formats: columns.map(formatOf),
    };
  });
}

export async function resultWorkbook(input: ReportInput): Promise<Uint8Array> {
  const tables = resultTables(input).filter(({ rows }) => rows.length > 1);
  const index = tables.map(({ id, title, note }, place) => [`Sheet ${place + 1}`, title, id, note ?? null]);
  const contents = { name: "Contents", rows: [["Results", null], ...originRows(input), [], ...index] };
  return writeWorkbook([contents, ...tables.flatMap((table, place) => sheetsOf(table, place + 1))]);
}

/** One table or, with no id, all of them: each under its title, with an empty line between. */
export function resultCsv(input: ReportInput, tableId?: string): string {
  const tables = resultTables(input);
  if (tableId === undefined) {
    const filled = tables.filter(({ rows }) => rows.length > 1);
    return writeCsv([
      ...originRows(input),
      ...filled.flatMap(({ title, note, rows }) => [[], [title, ...(note ? [note] : [])], ...rows]),
    ]);
  }
  const table = tables.find(({ id }) => id === tableId);
  if (table) return writeCsv(table.rows);
  throw new CannotReport(
    `This run has no table "${tableId}". It has ${formatList(
      tables.map(({ id }) => id),
      40,
    )}.`,
  );
}
