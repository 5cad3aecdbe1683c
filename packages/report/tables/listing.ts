/** A table of results, and how much of it a report of governing cases prints. A workbook always has all of it. */
import { counted } from "@/packages/views/numbers";
import type { Cell, Column, Row, Table } from "@/packages/views/table";

export interface Listing {
  /** Unlike the title, it does not depend on the model. */
  name: string;
  table: Table;
  /** `first` suits a table that is sorted with the worst first; `on-request` is printed only with all cases. */
  printed: "whole" | "extremes" | "first" | "on-request" | "never";
}

/** A sorted table keeps about two pages, and any other half of one. */
const [MOST_FIRST, MOST_ROWS] = [90, 30];

export const listing = (table: Table, printed: Listing["printed"], name = table.title): Listing => ({
  ...{ table, printed },
  name: name.toLowerCase().replace(/[^a-z\d]+/g, "-"),
});

export type Figures = [title: string, value: Cell | undefined, unit?: string][];

/** What the report words as facts, as one row of numbers for a spreadsheet. */
export function keyFigures(figures: Figures): Listing {
  const columns = figures.map(([title, , unit]): Column => ({ title, unit }));
  return listing({ title: "Summary", columns, rows: [{ cells: figures.map(([, value]) => value ?? null) }] }, "never");
}

/** The rows with each column's greatest and least result, and then those that come nearest to them. */
function extremeRows({ columns, rows }: Table): Set<Row> {
  const kept = new Set<Row>();
  const nearness = new Map<Row, number>();
  columns.forEach(({ figures }, column) => {
    const valued = rows.filter(({ cells }) => figures !== undefined && typeof cells[column] === "number");
    const of = ({ cells }: Row) => Number(cells[column]);
    if (!valued.some(of)) return;
    const ends = [1, -1].map((sign) => valued.reduce((a, b) => (sign * of(b) > sign * of(a) ? b : a)));
    const size = Math.max(...ends.map((row) => Math.abs(of(row))));
    for (const row of ends) kept.add(row);
    for (const row of valued) nearness.set(row, Math.max(nearness.get(row) ?? 0, Math.abs(of(row)) / size));
  });
  for (const [row] of [...nearness].sort(([, a], [, b]) => b - a)) if (kept.size < MOST_ROWS) kept.add(row);
  return kept;
}

/** A row that is marked as failing or not checked is never left out, and the note says when others are. */
export function governingRows({ table, printed }: Listing): Table {
  const { rows, note } = table;
  if (printed === "whole" || rows.length <= 1.3 * (printed === "first" ? MOST_FIRST : MOST_ROWS)) return table;
  const chosen = printed === "first" ? new Set(rows.slice(0, MOST_FIRST)) : extremeRows(table);
  const kept = rows.filter((row) => chosen.has(row) || row.tone === "danger");
  if (kept.length === rows.length || kept.length === 0) return table;
  const which =
    printed === "first" ? "the first, and any that are marked" : "each column’s extremes, and the next greatest";
  const cut = `${kept.length.toLocaleString("en")} of ${counted(rows.length, "row")}: ${which}.`;
  return { ...table, rows: kept, note: note ? `${note} ${cut}` : cut };
}
