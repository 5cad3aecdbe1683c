/** Finds the row of headings under whatever title stands above it. */
import { looseName, splitHeading } from "@fixity/model";
import { isBlank, type Cell, type Grid } from "../files/grid";

export interface Heading {
  /** As it is written. */
  text: string;
  /** Without its unit; spelt as the reader knows it, if it does. */
  name: string;
  unit?: string;
  isKnown: boolean;
  /** Counted from 0. */
  column: number;
}

export interface Header {
  /** Counted from 0. */
  row: number;
  headings: Heading[];
}

const MOST_TITLE_ROWS = 50;

/** Gives the known name that a written one means: the same to the letter, or else in any case and spacing. */
export function nameFinder(names: readonly string[], aliases: Readonly<Record<string, string>> = {}) {
  const exact = new Set(names);
  const pairs = [...Object.entries(aliases), ...names.map((name) => [name, name]).reverse()];
  const loose = new Map(pairs.map(([written, name]) => [looseName(written), name]));
  return (written: string) => (exact.has(written) ? written : loose.get(looseName(written)));
}

export type NameFinder = (written: string) => string | undefined;

const headingsIn = (cells: Cell[], find: NameFinder): Heading[] =>
  cells.flatMap((cell, column) => {
    if (isBlank(cell)) return [];
    const { name, unit } = splitHeading(String(cell), (written) => find(written) !== undefined);
    const known = find(name);
    return { text: String(cell), name: known ?? name, unit, isKnown: known !== undefined, column };
  });

/** The first of the rows near the top that have the most known headings. */
export function findHeader({ rows }: Grid, find: NameFinder): Header | undefined {
  let best: Header | undefined;
  let most = 0;
  let tried = 0;
  for (const [row, cells] of rows.entries()) {
    if (cells.every(isBlank)) continue;
    if (++tried > MOST_TITLE_ROWS) break;
    const headings = headingsIn(cells, find);
    const known = new Set(headings.filter(({ isKnown }) => isKnown).map(({ name }) => name)).size;
    if (known > most) [best, most] = [{ row, headings }, known];
    // Rows below a plain header are data, even if their names look like headings.
    if (known > 1 && known === headings.length) break;
  }
  return best;
}
