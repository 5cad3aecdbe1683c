/** Typing and pasting into a sheet. A block goes in whole or not at all. */
import Papa from "papaparse";
import { decode } from "../codecs";
import { editing, EditRefused, idMaker, type Edit, type Entry } from "../document";
import { rename } from "../rename";
import { cellText, type Column, type Filled, type Row, type Sheet } from "./sheet";

/** Cells as a spreadsheet puts them on the clipboard, or as lines parted by semicolons. */
export function readCells(pasted: string): string[][] {
  const text = pasted
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/\n+$/, "");
  // A member's end has semicolons of its own, and colons with them.
  const delimiter = !/[\t:]/.test(text) && text.includes(";") ? ";" : "\t";
  return Papa.parse<string[]>(text, { delimiter, newline: "\n" }).data;
}

export const writeCells = (cells: string[][]) => Papa.unparse(cells, { delimiter: "\t", newline: "\n" });

/** Where one column of a block goes, and the unit that its heading gives. */
interface Target {
  column: Column;
  unit?: string;
}

function targetOf(heading: string, { columns }: Sheet): Target | undefined {
  const text = heading.trim();
  const [, name = text, unit] = /^(.+?)\s*[\s,([]\s*([^\s)\]][^)\]]*)[)\]]?$/.exec(text) ?? [];
  const called = (title: string) =>
    columns.find((column) => column.title === title) ??
    columns.find((column) => [column.title, column.key].some((each) => each.toLowerCase() === title.toLowerCase()));
  const [whole, named] = [called(text), called(name)];
  if (whole) return { column: whole };
  return named?.unit === undefined ? undefined : { column: named, unit: unit === named.unit ? undefined : unit };
}

/** The columns that a first row names, if it is a row of headings. */
function headingsOf([first = [], ...rest]: string[][], sheet: Sheet): Target[] | undefined {
  const found = first.map((heading) => targetOf(heading, sheet));
  const known = found.filter((target) => target !== undefined);
  if (rest.length === 0 || known.length < 2 || 2 * known.length <= first.length) return undefined;
  const unknown = first.find((_, index) => !found[index]);
  if (unknown !== undefined) throw new EditRefused(`${sheet.title} has no column "${unknown.trim()}".`);
  if (new Set(known.map(({ column }) => column)).size < known.length) throw new EditRefused("A heading is repeated.");
  return known;
}

function valuesOf(cells: string[], targets: Target[], row: Row | undefined, place: string): Entry {
  const values = { ...row?.values };
  for (const [index, { column, unit }] of targets.entries()) {
    const text = cells.at(index)?.trim();
    if (text === undefined || column.isDerived || (row && !unit && text === cellText(row, column))) continue;
    const read = decode(column, unit && /^[^a-df-z]*\d$/i.test(text) ? `${text} ${unit}` : text);
    if ("problem" in read) throw new EditRefused(`${place}${column.title}: ${read.problem}`);
    values[column.key] = read.value;
  }
  return values;
}

/**
 * Writes cells with their top left at `first` of `rows` and at column `left`; past the last row, new ones are made.
 * A block that holds ids goes to the rows of those ids, and one with headings to the columns that they name.
 */
export const fill = (sheet: Sheet, rows: Row[], first: number, left: number, block: string[][]): Edit =>
  editing((document) => {
    const { save, columns, stem } = sheet;
    if (!save) throw new EditRefused(`${sheet.title} are changed in their form.`);
    const headings = headingsOf(block, sheet);
    const targets = headings ?? columns.slice(left).map((column): Target => ({ column }));
    const idAt = targets.findIndex(({ column }) => column.key === "id");
    const isKeyed = columns[0].key === "id";
    const byId = new Map(sheet.rows.map((row) => [row.id, row]));
    const taken: Entry = Object.fromEntries(
      [...byId.keys(), ...block.map((cells) => cells[idAt]?.trim())].map((id) => [id, true]),
    );
    const freshId = idMaker(taken);
    const seen = new Set<unknown>();

    const filled = block.flatMap((cells, line): Filled[] => {
      const isBlank = cells.every((cell) => cell.trim() === "");
      const row = idAt >= 0 ? byId.get(cells[idAt]?.trim()) : headings ? undefined : rows.at(first + line);
      if ((headings && line === 0) || (isBlank && (!row || cells.length > 1))) return [];
      const place = block.length > 1 ? `Row ${line + 1}, ` : "";
      if (cells.slice(targets.length).some((cell) => cell.trim()))
        throw new EditRefused(`Row ${line + 1} has ${cells.length} cells, and there is room for ${targets.length}.`);
      const values = valuesOf(cells, targets, row, place);
      if (isKeyed && stem) values.id ??= freshId(stem);
      const missing = columns.find(({ key, isRequired }) => (isRequired || key === "id") && values[key] === undefined);
      if (missing) throw new EditRefused(`${place}${missing.title} is missing.`);
      if (isKeyed && seen.has(values.id))
        throw new EditRefused(`${place}${columns[0].title}: ${String(values.id)} comes twice.`);
      seen.add(values.id);
      return [{ row, values }];
    });
    if (filled.length === 0) throw new EditRefused("There is nothing to paste.");
    const added = filled.filter(({ row }) => !row).length;
    const summary = filled.length > 1 ? [`Rows added: ${added}; written over: ${filled.length - added}.`] : [];
    return { notes: [...summary, ...(save(document, filled) ?? [])] };
  });

/** One typed cell. Over an id, it renames. */
export function setCell(sheet: Sheet, row: Row, at: number, text: string): Edit {
  if (sheet.columns[at].key !== "id") return fill(sheet, [row], 0, at, [[text]]);
  if (sheet.table) return rename(sheet.table, row.id, text.trim());
  return () => {
    throw new EditRefused("Delete this row and add another.");
  };
}

/** A row typed at the foot of the sheet. Unlike a pasted one, it never writes over another. */
export const addRow =
  (sheet: Sheet, cells: string[]): Edit =>
  (before) => {
    if (sheet.columns[0].key === "id" && sheet.rows.some(({ id }) => id === cells[0].trim()))
      throw new EditRefused(`The id "${cells[0].trim()}" is taken.`);
    return fill(sheet, [], 0, 0, [cells])(before);
  };
