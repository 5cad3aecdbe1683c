import { formatNumber } from "@fixity/model";
import type { Selection } from "./drawing/selection";
import { columnFormat, formatDown, formatFixed, formatInput } from "./numbers";

/** Null stands for "does not apply". */
export type Cell = string | number | null;

export interface Column {
  title: string;
  unit?: string;
  /** Makes the column numeric: shared decimals, four figures each, in full, or a given count of decimals. */
  figures?: "result" | "rounded" | "input" | number;
  /** With a count of decimals, for a value that must never read greater than it is. */
  roundsDown?: boolean;
}

export interface Row {
  cells: Cell[];
  target?: Selection;
  /** "danger" marks the last cell, which says why. */
  tone?: "muted" | "danger";
}

export interface Table {
  title: string;
  note?: string;
  columns: Column[];
  rows: Row[];
}

export const textColumns = (...titles: string[]): Column[] => titles.map((title) => ({ title }));
export const resultColumn = (title: string, unit?: string): Column => ({ title, unit, figures: "result" });
export const roundedColumn = (title: string, unit?: string): Column => ({ title, unit, figures: "rounded" });
export const inputColumn = (title: string, unit?: string): Column => ({ title, unit, figures: "input" });

/** The least and the greatest of a column's numbers and zero. */
function extremesOf(rows: Row[], column: number): number[] {
  let [least, most] = [0, 0];
  for (const { cells } of rows) {
    const cell = cells[column];
    if (typeof cell !== "number") continue;
    least = Math.min(least, cell);
    most = Math.max(most, cell);
  }
  return [least, most];
}

/** Results in one unit share their decimals, so that they can be compared across a row. */
function* resultsBeside({ columns, rows }: Table, { unit, title }: Column) {
  for (const [index, column] of columns.entries())
    if (column.figures === "result" && (unit ? column.unit === unit : column.title === title))
      yield* extremesOf(rows, index);
}

function numberFormat(table: Table, column: Column): (value: number) => string {
  const { figures, roundsDown } = column;
  if (typeof figures === "number" && roundsDown) return (value) => formatDown(value, figures);
  if (typeof figures === "number") return (value) => formatFixed(value, figures);
  if (figures === "result") return columnFormat(resultsBeside(table, column));
  return figures === "rounded" ? (value) => formatNumber(value) : formatInput;
}

export function cellFormats(table: Table): ((cell: Cell) => string)[] {
  return table.columns.map((column) => {
    const format = numberFormat(table, column);
    return (cell) => (typeof cell === "number" ? format(cell) : (cell ?? "–"));
  });
}

/** Each column's longest text, in characters. Numbers that share their decimals are longest at their extremes. */
export function columnLengths({ columns, rows }: Table, formats: ((cell: Cell) => string)[]): number[] {
  return columns.map(({ figures }, index) => {
    const all = rows.map(({ cells }) => cells[index]);
    const sharesDecimals = figures === "result" || typeof figures === "number";
    const cells = sharesDecimals
      ? [...extremesOf(rows, index), ...all.filter((cell) => typeof cell !== "number")]
      : all;
    return cells.reduce<number>((most, cell) => Math.max(most, formats[index](cell).length), 0);
  });
}

const NATURAL = new Intl.Collator("en", { numeric: true });

/** Empty cells go last either way. */
export function sortRows(rows: Row[], column: number, sense: 1 | -1): Row[] {
  return rows.toSorted(({ cells: first }, { cells: second }) => {
    const [a, b] = [first[column], second[column]];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sense * (typeof a === "number" && typeof b === "number" ? a - b : NATURAL.compare(String(a), String(b)));
  });
}
