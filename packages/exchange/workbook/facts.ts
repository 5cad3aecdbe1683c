/** A sheet as a list of facts: which cell says what about which entry. Both layouts come down to these. */
import { didYouMean, type DecimalMark, type Path } from "@fixity/model";
import { MOST_ENTRIES } from "@/packages/model/limits";
import { columnLetter, isBlank, type Grid } from "../files/grid";
import type { ImportNote } from "../imported";
import type { Heading } from "../table/header";
import { readTable, type Table, type TableRow } from "../table/table";
import { columnsOf, CONTINUED, ID, isRemark, isTotal } from "./headings";
import { readPath, unquoted } from "./paths";
import type { TableLayout } from "./tables";

export interface Fact {
  path: Path;
  cell: string | number | boolean;
  unit?: string;
  row: TableRow;
  heading: Heading;
}

/** One entry of the model, or one load. */
export interface EntryFacts {
  id: string;
  row: TableRow;
  facts: Fact[];
}

export interface SheetFacts {
  layout: TableLayout;
  table: Table;
  entries: EntryFacts[];
  /** The place of each column, unless each row is one property. */
  columns?: Map<Heading, Path>;
  notes: ImportNote[];
}

/** Worked out from the rest, and so found in what is copied from the app's tables. */
const DERIVED: Partial<Record<string, RegExp>> = { members: /^length$/i };

function idOf(row: TableRow, inherited?: string): string {
  const text = row.text(ID);
  const id = text === undefined ? inherited : (unquoted(text) ?? text);
  if (id === "__proto__") row.refuse(ID, '"__proto__" cannot be an id');
  return id ?? row.refuse(ID, "is missing");
}

function wideEntries(table: Table, columns: Map<Heading, Path>): EntryFacts[] {
  return table.map((row) => ({
    id: idOf(row),
    row,
    facts: [...columns].flatMap(([heading, path]) => {
      const cell = row.cell(heading);
      return cell === undefined ? [] : { path, cell, unit: heading.unit, row, heading };
    }),
  }));
}

/** A blank id stands for the one above. */
function longEntries(table: Table, { idTitle, slot }: TableLayout): EntryFacts[] {
  const heading = table.heading("Value") ?? table.refuse('there is no column headed "Value"');
  const entries = new Map<string, EntryFacts>();
  let entry: EntryFacts | undefined;
  table.map((row) => {
    const id = idTitle === undefined ? "" : idOf(row, entry?.id);
    entry = entries.get(id) ?? { id, row, facts: [] };
    entries.set(id, entry);
    const [property, cell, above] = [row.text("Property") ?? "", row.cell(heading), entry.facts.at(-1)];
    if (cell === undefined) return;
    if (property === CONTINUED && above) return void (above.cell = `${above.cell}${cell}`);
    const path = readPath(property, slot);
    if (typeof path === "string") row.refuse("Property", path);
    else
      entry.facts.push({
        path,
        cell,
        unit: row.text("Unit")?.replace(/^\[(.*)\]$/, "$1") ?? heading.unit,
        row,
        heading,
      });
  });
  return [...entries.values()];
}

/** In a comma-separated file, an unquoted decimal comma pushes the rest of its row along. */
function refuseShiftedRows(table: Table): void {
  const { separator, rows } = table.grid;
  const headed = new Set(table.headings.map(({ column }) => column));
  const advice = separator === "," ? ": is there a decimal comma outside quotes?" : "";
  table.map(({ cells, row }) => {
    const stray = cells.findIndex((cell, column) => !isBlank(cell) && !headed.has(column));
    const isLong =
      separator === "," && cells.length > rows[table.headerRow - 1].length && /(^|,)-?\d+,\d+(,|$)/.test(cells.join());
    if (stray >= 0) table.refuseAt(row, stray, `${JSON.stringify(cells[stray])} stands under no heading${advice}`);
    if (isLong) table.refuseAt(row, undefined, `there are more cells than headings${advice}`);
  });
}

function unreadColumns(
  table: Table,
  { id, title }: TableLayout,
  read: Set<Heading | undefined>,
  known: string[],
): ImportNote[] {
  const titles = new Map(table.headings.map((heading) => [heading.column, heading]));
  const filled = new Set(
    table.rows.flatMap(({ cells }) => cells.flatMap((cell, column) => (isBlank(cell) ? [] : column))),
  );
  return [...filled].flatMap((column): ImportNote[] => {
    const heading = titles.get(column);
    if (heading && (read.has(heading) || isRemark(heading.name) || DERIVED[id]?.test(heading.name))) return [];
    const what = heading
      ? `${JSON.stringify(heading.text)}, is not one of this table's${didYouMean(heading.name, known) || "."}`
      : "has no heading.";
    const message = `${title}: column ${columnLetter(column)}${heading ? "," : ""} ${what} Head it "# …" if it is only a remark.`;
    return [{ kind: "left-out", message, changesForces: true }];
  });
}

export function factsOf(grid: Grid, layout: TableLayout, cases: string[], decimal?: DecimalMark): SheetFacts {
  const { find, paths } = columnsOf(layout, cases);
  const isNumeric = ({ name }: Heading) => {
    const path = paths.get(name);
    return path ? layout.slot.along(path).has("number", "quantity") : name === "Value";
  };
  const table = readTable(grid, { known: find, isNumeric, decimal });
  if (table.rows.length === 0) return { layout, table, entries: [], notes: [] };
  if (layout.idTitle !== undefined && !table.heading(ID))
    table.refuse(`there is no column headed ${JSON.stringify(layout.idTitle)}`);
  if (grid.separator !== undefined) refuseShiftedRows(table);

  const last = table.rows[table.rows.length - 1];
  if (layout.id === "nodes" && isTotal(last.text(ID) ?? ""))
    last.refuse(ID, "this looks like a row of sums: delete it, or put the id in quotes");

  const isLong = layout.id === "model" || table.headings.some(({ name, isKnown }) => isKnown && name === "Property");
  const [, most = Infinity] = Object.entries(MOST_ENTRIES).find(([id]) => id === layout.id) ?? [];
  if (!isLong && table.rows.length > most)
    table.refuse(
      `there are more than ${most.toLocaleString("en")} ${layout.title.toLowerCase()}, which is a model's limit`,
    );
  const columns = new Map<Heading, Path>();
  for (const { name, isKnown } of isLong ? [] : table.headings) {
    const [heading, path] = [isKnown && table.heading(name), paths.get(name)];
    if (heading && path) columns.set(heading, path);
  }
  const read = new Set([
    ...columns.keys(),
    ...(isLong ? [ID, "Property", "Value", "Unit"] : [ID]).map((name) => table.heading(name)),
  ]);
  const notes = unreadColumns(
    table,
    layout,
    read,
    [...paths.values()].map((path) => path.join(" ")),
  );
  if (isLong) return { layout, table, notes, entries: longEntries(table, layout) };
  return { layout, table, notes, columns, entries: wideEntries(table, columns) };
}
