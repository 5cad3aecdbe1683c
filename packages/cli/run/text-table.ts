import { formatNumber } from "@fixity/model";

export type Cell = string | number | null | undefined;

const MOST_ROWS = 20;

const textOf = (cell: Cell) => (typeof cell === "number" ? formatNumber(cell) : (cell ?? "–"));

/** Lines of aligned columns: words to the left, numbers to the right. A long table is cut short. */
export function textTable(head: string[], rows: Cell[][]): string[] {
  if (rows.length === 0) return [];
  const shown = rows.slice(0, MOST_ROWS);
  const texts = [head, ...shown.map((row) => row.map(textOf))];
  const widths = head.map((_, column) => Math.max(...texts.map((row) => row[column].length)));
  const isWords = head.map((_, column) => shown.some((row) => typeof row[column] === "string"));
  const lines = texts.map((row) =>
    row
      .map((text, column) => (isWords[column] ? text.padEnd(widths[column]) : text.padStart(widths[column])))
      .join("  ")
      .trimEnd(),
  );
  const rest = rows.length - shown.length;
  return ["", ...lines, ...(rest ? [`… and ${rest} more; --json and --out give them all.`] : [])];
}

export const threeDecimals = (value: number | null | undefined) => value && Number(value.toFixed(3));
