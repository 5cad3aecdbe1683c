/** Finds which of a model's tables each sheet, or a CSV file, holds. */
import { TABLE_TITLES } from "../choices";
import { isBlank, type Cell, type Grid } from "../files/grid";
import type { Imported, ImportNote, ImportOptions } from "../imported";
import { UnreadableFile } from "../unreadable";
import { isRemark, tableByHeadings, tableInName, tableNamed } from "./headings";
import { idsOf } from "./merge-tables";
import { importChosen, type Chosen } from "./read-sheets";
import { TABLE_LIST, type TableLayout } from "./tables";

/** A sheet with no such row is prose. */
const hasSeveralCells = (cells: Cell[]) => cells.filter((cell) => !isBlank(cell)).length > 1;

export function importWorkbook(grids: Grid[], options: ImportOptions): Imported {
  const chosen: Chosen = new Map();
  const filled = grids.filter(({ name, rows }) => tableNamed(name) || (!isRemark(name) && !rows.flat().every(isBlank)));
  const unread: ImportNote[] = [];
  // A sheet that is named for its table goes before one that only looks like it.
  for (const grid of filled.toSorted((a, b) => Number(!tableNamed(a.name)) - Number(!tableNamed(b.name)))) {
    const asked = filled.length === 1 && options.table !== undefined ? tableAsked(options.table) : undefined;
    const layout = asked ?? tableNamed(grid.name) ?? tableByHeadings(grid, idsOf(options.into?.loadCases));
    const why = layout ? `is a second table of ${layout.title.toLowerCase()}` : "is none of a model's tables";
    const message = `The sheet ${JSON.stringify(grid.name)} ${why}. Start its name with # if it is only a remark.`;
    if (layout && !chosen.has(layout)) chosen.set(layout, grid);
    else unread.push({ kind: "left-out", message, changesForces: grid.rows.some(hasSeveralCells) });
  }
  if (chosen.size === 0)
    throw new UnreadableFile(
      `this is not SAF, and no sheet is named or headed like a table: ${Object.values(TABLE_TITLES).join(", ")}`,
    );
  const { document, notes } = importChosen(chosen, options);
  return { document, notes: [...notes, ...unread] };
}

function tableAsked(name: string): TableLayout {
  const layout = tableNamed(name);
  if (!layout) throw new UnreadableFile(`there is no table ${JSON.stringify(name)}; there is ${TABLE_LIST}`);
  return layout;
}

/** The table is the one asked for, or the one that the headings fit, or the one that the file is named for. */
export function importCsv(grid: Grid, options: ImportOptions): Imported {
  const layout =
    options.table === undefined
      ? (tableByHeadings(grid, idsOf(options.into?.loadCases)) ?? tableNamed(tableInName(grid.name) ?? ""))
      : tableAsked(options.table);
  if (!layout)
    throw new UnreadableFile(
      `the headings do not tell which table this is: head the columns as in an exported table, or name one of ${TABLE_LIST}`,
    );
  return importChosen(new Map([[layout, grid]]), options);
}
