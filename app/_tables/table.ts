import type { Selection } from "../_drawing/selection";
import { columnFormat, formatFixed, formatInput } from "../_lib/numbers";

/** Null stands for "does not apply". */
export type Cell = string | number | null;

export interface Column {
  title: string;
  unit?: string;
  /** Makes the column numeric: results get four figures, inputs are shown in full, or a count of decimals is given. */
  figures?: "result" | "input" | number;
}

export interface Row {
  cells: Cell[];
  target?: Selection;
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
export const inputColumn = (title: string, unit?: string): Column => ({ title, unit, figures: "input" });

export function cellFormats({ columns, rows }: Table): ((cell: Cell) => string)[] {
  return columns.map(({ figures }, index) => {
    const format =
      figures === "result"
        ? columnFormat(rows.map(({ cells }) => cells[index]).filter((cell) => typeof cell === "number"))
        : typeof figures === "number"
          ? (value: number) => formatFixed(value, figures)
          : formatInput;
    return (cell) => (typeof cell === "number" ? format(cell) : (cell ?? "–"));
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
