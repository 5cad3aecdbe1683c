import writeXlsxFile, { type Cell as StyledCell } from "write-excel-file/universal";
import { LIMITS } from "../limits";
import { CannotExport } from "../unreadable";
import type { Cell } from "./grid";

export interface SheetToWrite {
  /** Made fit for Excel, and unlike the others, if it is not. */
  name: string;
  rows: readonly (readonly (Cell | undefined)[])[];
  /** The first rows are bold and stay in view: one, unless this says otherwise. */
  headerRows?: number;
  /** An Excel number format for each column, such as "0.00". It changes what is shown, never the value. */
  formats?: readonly (string | undefined)[];
}

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const EXCEL = { rows: 1_048_576, columns: 16_384, name: 31 };
const WIDTH = { least: 9, number: 12, most: 60, sampledRows: 500 };

/** What XML cannot hold is written as _xHHHH_, and so is the underscore of text that looks like that. */
function storedText(text: string): string {
  const escaped = text.replace(
    /_(?=x[\da-f]{4})|(?![\t\n])\p{Control}|[\uFDD0-\uFDEF\uFFFD-\uFFFF]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
  // The library looks text up in a plain object, where "constructor" is taken. It drops a NUL as it writes.
  return escaped in Object.prototype ? `${escaped}\0` : escaped;
}

function styled(cell: Cell | undefined, isHeader: boolean, format: string | undefined): StyledCell {
  if (cell === null || cell === undefined || cell === "") return null;
  const style = isHeader ? ({ fontWeight: "bold", backgroundColor: "#E8ECF1" } as const) : {};
  if (typeof cell === "boolean") return { ...style, value: cell };
  if (typeof cell === "number" && Number.isFinite(cell)) return { ...style, value: cell, format };
  const text = String(cell);
  if (text.length > LIMITS.characters)
    throw new CannotExport(
      `A cell holds at most ${LIMITS.characters} characters, and "${text.slice(0, 30)}…" has more.`,
    );
  // As text, it does not turn into a formula when someone edits it.
  return { ...style, value: storedText(text), format: /^\s*[=+\-@]/.test(text) ? "@" : undefined };
}

function widthsOf(rows: SheetToWrite["rows"]): { width: number }[] {
  const widths: number[] = [];
  for (const row of rows.slice(0, WIDTH.sampledRows))
    for (const [column, cell] of row.entries()) {
      const length = Math.min(String(cell ?? "").length, typeof cell === "number" ? WIDTH.number : WIDTH.most);
      widths[column] = Math.max(widths[column] ?? WIDTH.least, length + 3);
    }
  return widths.map((width) => ({ width }));
}

function freeName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/[[\]:*?/\\\p{Control}]/gu, " ").trim() || "Sheet";
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? "" : ` ${count}`;
    const name = stem.slice(0, EXCEL.name - suffix.length).replace(/^'|'$/g, "’") + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

/** Numbers are numeric cells with all their digits, and text is never a formula. */
export async function writeWorkbook(sheets: readonly SheetToWrite[]): Promise<Uint8Array> {
  const taken = new Set<string>();
  const written = sheets.map(({ name, rows, headerRows = 1, formats = [] }) => {
    if (rows.length > EXCEL.rows || rows.some(({ length }) => length > EXCEL.columns))
      throw new CannotExport(`${name} has more rows or columns than a spreadsheet holds.`);
    return {
      sheet: freeName(name, taken),
      data: rows.map((row, at) => Array.from(row, (cell, column) => styled(cell, at < headerRows, formats[column]))),
      columns: widthsOf(rows),
      stickyRowsCount: headerRows || undefined,
    };
  });
  const blob = await writeXlsxFile(written, { fontFamily: "Calibri", fontSize: 11 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
