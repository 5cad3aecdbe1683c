import { read, utils, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { checkCount, checkFileSize, LIMITS } from "../limits";
import { UnreadableFile } from "../unreadable";
import type { Cell, Grid } from "./grid";
import { damaged, isZip, unzip } from "./zip";

/** The container of .xls files, and of any workbook that has a password. */
const isCompoundFile = (bytes: Uint8Array) => [0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte);

export const isWorkbook = (bytes: Uint8Array) => isZip(bytes) || isCompoundFile(bytes);

/** What a workbook holds as a whole. */
interface Tally {
  cells: number;
  /** Saved by a program that does not calculate. It leaves nothing, or a zero, as each formula's value. */
  isUncalculated: boolean;
}

function flawOf(
  { t: type, v: value, f: formula, w: shown }: CellObject,
  { isUncalculated }: Tally,
): string | undefined {
  if (type === "e") return `the cell holds the error ${shown ?? "#N/A"}`;
  if (
    formula !== undefined &&
    (type === "z" || value === undefined || Number.isNaN(value) || (isUncalculated && !value))
  )
    return "the cell holds a formula with no saved value: open the workbook in a spreadsheet program, recalculate it and save it";
  if (type === "n" && !Number.isFinite(value)) return "the cell holds a number that cannot be read";
  if (typeof value === "string" && value.length > LIMITS.characters) return "the cell holds more text than a cell can";
  // A spreadsheet turns a typed "1.5" or "1-2" into a day.
  if (type === "d") return "the cell holds a date or a time: format it as a number or as text, and type it again";
  return undefined;
}

function gridOf(name: string, sheet: WorkSheet, tally: Tally): Grid {
  const rows: Cell[][] = [];
  const flaws = new Map<string, string>();
  for (const [address, cell] of Object.entries(sheet) as [string, CellObject][]) {
    if (!/^[A-Z]+[1-9]\d*$/.test(address)) continue;
    const flaw = flawOf(cell, tally);
    if (flaw === undefined && (cell.t === "z" || (cell.v ?? "") === "")) continue;
    const { r: row, c: column } = utils.decode_cell(address);
    checkCount("rows", row + 1, name);
    checkCount("columns", column + 1, name);
    while (rows.length <= row) rows.push([]);
    checkCount("cells", (tally.cells += Math.max(0, column + 1 - rows[row].length)));
    while (rows[row].length < column) rows[row].push(null);
    rows[row][column] = flaw === undefined ? (cell.v as Cell) : (cell.w || `=${cell.f ?? "?"}`).slice(0, 100);
    if (flaw !== undefined) flaws.set(address, flaw);
  }
  return { name, rows, flaws };
}

/** Searches from the `rare` letter of `text`, which is much quicker than decoding the part. */
function occurrences(part: Uint8Array, text: string, rare: string): number {
  const [bytes, before] = [new TextEncoder().encode(text), text.indexOf(rare)];
  let count = 0;
  for (let at = part.indexOf(bytes[before]); at >= 0; at = part.indexOf(bytes[before], at + 1))
    if (bytes.every((byte, offset) => part[at - before + offset] === byte)) count++;
  return count;
}

const UNCALCULATED = ['fullCalcOnLoad="1"', 'fullCalcOnLoad="true"', "</f></c>", "</x:f></x:c>"];

/** The sheets of an .xlsx file, within the limits. */
export function readWorkbook(bytes: Uint8Array): Grid[] {
  checkFileSize(bytes.length);
  if (isCompoundFile(bytes))
    throw new UnreadableFile("this is an old .xls workbook, or one with a password: save it as .xlsx, with none");
  if (!isZip(bytes)) throw new UnreadableFile("this is not an .xlsx workbook");
  const { parts, stored } = unzip(bytes, (name) => /\.(xml|rels)$/i.test(name) && !/^META-INF|^Index/.test(name));
  if (![...parts.keys()].some((name) => /(^|\/)workbook\d*\.xml$/i.test(name)))
    throw new UnreadableFile("this is not an .xlsx workbook: save it as one");
  // Parsing too many rows would take a minute.
  for (const part of parts.values()) checkCount("rows", occurrences(part, "row>", "w"));

  let book: WorkBook;
  try {
    book = read(stored, { type: "array", cellDates: true, cellHTML: false, sheetStubs: true });
  } catch {
    throw damaged();
  }
  const isUncalculated = [...parts.values()].some((part) =>
    UNCALCULATED.some((sign) => occurrences(part, sign, "f") > 0),
  );
  const tally = { cells: 0, isUncalculated };
  return book.SheetNames.map((name) => {
    // The library passes over a sheet that it cannot parse.
    if (!Object.hasOwn(book.Sheets, name)) throw damaged();
    return gridOf(name, book.Sheets[name], tally);
  });
}
