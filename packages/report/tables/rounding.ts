/** Rounding never turns a failure into what reads as a pass. */
import type { Column, Table } from "@/packages/views/table";

/** A value over its limit is printed as over it. */
export const clearOfLimit = (value: number, limit: number, decimals: number) =>
  value > limit * (1 + 1e-9) ? Math.max(value, limit + 10 ** -decimals) : value;

function roundingOf({ title, unit, figures }: Column): (value: number) => number {
  if (typeof figures !== "number") return Number;
  const isRatio = /^(Utilisation|Shear|Elastic σ\/fy)$/.test(title);
  return isRatio ? (value) => clearOfLimit(value, unit === "%" ? 100 : 1, figures) : Number;
}

export function safelyRounded(table: Table): Table {
  const roundings = table.columns.map(roundingOf);
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, column) => (typeof cell === "number" ? roundings[column](cell) : cell)),
  }));
  return { ...table, rows };
}
