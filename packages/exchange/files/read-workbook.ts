import { read, SSF, utils, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { checkCount, checkFileSize } from "../limits";
import { UnreadableFile } from "../unreadable";
import type { Cell, Grid } from "./grid";
import { damaged, isZip, unzip } from "./zip";

const formats = SSF as { is_date(format: string): boolean };

/** The container of .xls files, and of any workbook that has a password. */
const isCompoundFile = (bytes: Uint8Array) => [0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte);

export const isWorkbook = (bytes: Uint8Array) => isZip(bytes) || isCompoundFile(bytes);

function flawOf({ t: type, v: value, f: formula, w: shown, z: format }: CellObject): string | undefined {
  if (type === "e") return `the cell holds the error ${shown ?? "#N/A"}`;
  if (formula !== undefined && (type === "z" || value === undefined || Number.isNaN(value)))
    return "the cell holds a formula with no saved value: open the workbook in a spreadsheet program and save it";
  if (type === "n" && !Number.isFinite(value)) return "the cell holds a number that cannot be read";
  // A spreadsheet turns a typed "1.5" or "1-2" into a day, and stores the day's serial number.
  if (type === "d" || (type === "n" && typeof format === "string" && formats.is_date(format)))
    return `the cell holds the date or time ${shown ?? String(value)}: format it as a number or as text, and type it again`;
  return undefined;
}

function gridOf(name: string, sheet: WorkSheet, tally: { cells: number }): Grid {
  const rows: Cell[][] = [];
  const flaws = new Map<string, string>();
  for (const [address, cell] of Object.entries(sheet) as [string, CellObject][]) {
    if (!/^[A-Z]+[1-9]\d*$/.test(address)) continue;
    const flaw = flawOf(cell);
    if (flaw === undefined && (cell.t === "z" || (cell.v ?? "") === "")) continue;
    const { r: row, c: column } = utils.decode_cell(address);
    checkCount("rows", row + 1, name);
    checkCount("columns", column + 1, name);
    while (rows.length <= row) rows.push([]);
    checkCount("cells", (tally.cells += Math.max(0, column + 1 - rows[row].length)));
    while (rows[row].length < column) rows[row].push(null);
    rows[row][column] = flaw === undefined ? (cell.v as Cell) : cell.w || `=${cell.f ?? "?"}`;
    if (flaw !== undefined) flaws.set(address, flaw);
  }
  return { name, rows, flaws };
}

/** Counted in the bytes, since parsing so many would take a minute. */
function rowsIn(part: Uint8Array): number {
  const end = [..."row>"].map((letter) => letter.charCodeAt(0));
  let count = 0;
  for (let at = part.indexOf(end[2]); at >= 0; at = part.indexOf(end[2], at + 1))
    if (end.every((byte, offset) => part[at - 2 + offset] === byte)) count++;
  return count;
}

/** The sheets of an .xlsx file, within the limits. */
export function readWorkbook(bytes: Uint8Array): Grid[] {
  checkFileSize(bytes.length);
  if (isCompoundFile(bytes))
    throw new UnreadableFile("this is an old .xls workbook, or one with a password: save it as .xlsx, with none");
  if (!isZip(bytes)) throw new UnreadableFile("this is not an .xlsx workbook");
  const { parts, stored } = unzip(bytes, (name) => /\.(xml|rels)$/i.test(name) && !/^META-INF|^Index/.test(name));
  if (![...parts.keys()].some((name) => /(^|\/)workbook\d*\.xml$/i.test(name)))
    throw new UnreadableFile("this is not an .xlsx workbook: save it as one");
  for (const part of parts.values()) checkCount("rows", rowsIn(part));

  let book: WorkBook;
  try {
    book = read(stored, { type: "array", cellNF: true, cellHTML: false, sheetStubs: true });
  } catch {
    throw damaged();
  }
  const tally = { cells: 0 };
  return book.SheetNames.map((name) => {
    // The library passes over a sheet that it cannot parse.
    if (!Object.hasOwn(book.Sheets, name)) throw damaged();
    return gridOf(name, book.Sheets[name], tally);
  });
}
