import { likeliestSeparator, plainLines, SEPARATORS, splitCells, unguarded } from "@fixity/model";
import { checkCount, LIMITS } from "../limits";
import { UnreadableFile } from "../unreadable";
import type { Grid } from "./grid";

/** Text parted by tabs, semicolons, bars, commas or spaces. Every cell comes out as text. */
export function readCsv(name: string, saved: string): Grid {
  const lines = plainLines(saved);
  // Excel's way to name the separator. Its line stays, so that the rows keep their numbers.
  const [hint = "", named] = /^"?sep=(.)"?(?=\n)/i.exec(lines) ?? [];
  const text = lines.slice(hint.length).replace(/\n$/, "");
  const separator = SEPARATORS.find((each) => each === named) ?? likeliestSeparator(text);
  const { rows, brokenRow } = splitCells(text, separator, LIMITS.rows + 1);
  checkCount("rows", rows.length);
  let cells = 0;
  for (const { length } of rows) {
    checkCount("columns", length);
    checkCount("cells", (cells += length));
  }
  if (brokenRow !== undefined)
    throw new UnreadableFile([{ row: brokenRow, message: "a quote is opened and not closed at the end of its cell" }]);
  const long = rows.findIndex((row) => row.some(({ length }) => length > LIMITS.characters));
  if (long >= 0)
    throw new UnreadableFile([
      {
        row: long + 1,
        message: `a cell has more than ${LIMITS.characters.toLocaleString("en")} characters, which is the limit`,
      },
    ]);
  return { name, separator, rows: rows.map((row) => row.map(unguarded)) };
}
