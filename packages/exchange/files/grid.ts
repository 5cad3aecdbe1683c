import type { Separator } from "@fixity/model";

export type Cell = string | number | boolean | null;

/** A sheet or a CSV file as it was saved, with its rows in their true places. Rows may differ in length. */
export interface Grid {
  name: string;
  rows: Cell[][];
  /** By address, such as "B7": why a cell must not be used, as with #DIV/0!. */
  flaws?: ReadonlyMap<string, string>;
  /** Of a text file. */
  separator?: Separator;
}

/** A, B, … Z, AA for the columns counted from 0. */
export const columnLetter = (index: number): string =>
  (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export const isBlank = (cell: Cell | undefined) => (cell ?? "") === "" || (typeof cell === "string" && !cell.trim());
