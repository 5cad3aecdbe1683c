/** The headings that each table is known by, and which table a sheet or a CSV file holds. */
import { looseName, type Path } from "@fixity/model";
import type { Grid } from "../files/grid";
import { findHeader, nameFinder, type NameFinder } from "../table/header";
import { columnPaths, pathText, unquoted } from "./paths";
import { TABLES, type TableLayout } from "./tables";

/** With these, each row is one property. */
export const LONG_HEADINGS = ["Property", "Value", "Unit"];
/** As a property: its value goes on from the row above. */
export const CONTINUED = "(continued)";
export const ID = "id";

/** A column or a sheet that is the reader's own business. */
export const isRemark = (name: string) => /^#|^(notes?|comments?|remarks?|read ?me|help)$/i.test(name.trim());

/** The row of sums that people put under a table. */
export const isTotal = (id: string) => /^(totals?|sum|summe):?$/i.test(id);

export interface Columns {
  find: NameFinder;
  /** By the name that `find` gives. */
  paths: Map<string, Path>;
}

/** `cases` head the columns of the combinations. */
export function columnsOf({ id, idTitle, slot, aliases }: TableLayout, cases: string[]): Columns {
  const idTitles = idTitle
    ? ["ID", "Name", "No", "Nr", "Label", ...["", "ID", "name", "no"].map((end) => idTitle + end)]
    : [];
  const ofId = Object.fromEntries(idTitles.map((title) => [title, ID]));
  if (id !== "combinations") {
    const paths = new Map((id === "model" ? [] : columnPaths(slot)).map((path) => [pathText(path), path]));
    return {
      paths,
      find: nameFinder([...paths.keys(), ...LONG_HEADINGS], { ...ofId, Key: "Property", Units: "Unit", ...aliases }),
    };
  }
  // Named as JSON strings, so that no case is taken for the column of ids.
  const paths = new Map(cases.map((name): [string, Path] => [JSON.stringify(name), [name]]));
  const findOther = nameFinder([], { ...ofId, ...aliases });
  const find = (written: string) => {
    const literal = unquoted(written);
    if (literal === undefined && /^(load)?combination$/.test(looseName(written))) return ID;
    const exact = JSON.stringify(literal ?? written);
    if (paths.has(exact)) return exact;
    const alike = cases.filter((name) => name.toLowerCase() === written.toLowerCase());
    return alike.length === 1 ? JSON.stringify(alike[0]) : findOther(written);
  };
  return { paths, find };
}

export const tableNamed = (name: string) =>
  TABLES.find(({ id, title }) =>
    [id, title, title.replace(/s$/, "")].some((each) => looseName(each) === looseName(name)),
  );

/** "nodes" for nodes.csv and for "Hall-nodes.csv". */
export const tableInName = (name: string) =>
  TABLES.findLast(({ id }) => looseName(name.replace(/\.\w+$/, "")).endsWith(id.toLowerCase()))?.id;

/** So many rows and columns are enough to know a table by. */
const CORNER = 60;

/** The table that has a place for the most headings, if it is the only one. */
export function tableByHeadings(grid: Grid, cases: string[]): TableLayout | undefined {
  const corner = { ...grid, rows: grid.rows.slice(0, CORNER).map((cells) => cells.slice(0, CORNER)) };
  const scores = TABLES.map((layout) => {
    const { headings = [] } = findHeader(corner, columnsOf(layout, cases).find) ?? {};
    const known = headings.filter(({ isKnown }) => isKnown);
    const hasId = layout.idTitle === undefined || known.some(({ name }) => name === ID);
    const isTitled = known.some(({ text }) => looseName(text) === looseName(layout.idTitle ?? ""));
    return hasId && known.length > 1 && 2 * known.length > headings.length ? known.length + Number(isTitled) / 2 : 0;
  });
  const best = Math.max(...scores);
  return best > 0 && scores.indexOf(best) === scores.lastIndexOf(best) ? TABLES[scores.indexOf(best)] : undefined;
}
