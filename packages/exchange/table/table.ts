/** A grid as a table: rows whose cells are asked for by heading, and whose faults name their place. */
import {
  conventionOf,
  DIMENSIONS,
  isNumeral,
  looseName,
  readNumeral,
  unitSize,
  type Convention,
  type DecimalMark,
} from "@fixity/model";
import { columnLetter, isBlank, type Cell, type Grid } from "../files/grid";
import { readEach, UnreadableFile, type FileFault, type Question } from "../unreadable";
import { findHeader, nameFinder, type Heading, type NameFinder } from "./header";

export interface TableOptions {
  /** The headings, without units, by which the header is found. Others may be asked for too. */
  known: readonly string[] | NameFinder;
  /** The headings that must be there. */
  required?: readonly string[];
  /** The columns whose numbers show which decimal mark the sheet has. A cell's own column always counts. */
  isNumeric?: (heading: Heading) => boolean;
  decimal?: DecimalMark;
}

/** A heading, or its name in any case and spacing. */
type Column = Heading | string;

/** The numbers in a cell that may hold a list, or a number and its unit. */
const numeralsIn = (cell: Cell | undefined) =>
  typeof cell === "string" ? cell.split(";").map((part) => part.replace(/(?<=\d)\s+[^\d\s].*$/, "")) : [];

const isUnit = (text: string) => Object.values(DIMENSIONS).some((dimension) => "value" in unitSize(text, dimension));

/** As the file spells it, without its unit. */
const titleOf = ({ text }: Heading) =>
  text
    .replace(/\s+/g, " ")
    .replace(/(?<=\S) ?\[.*\] ?$/, "")
    .trim();

export class Table {
  readonly headings: Heading[];
  /** Without empty rows, comments and repeats of the header. */
  readonly rows: TableRow[];
  /** Counted from 1. */
  readonly headerRow: number;
  private readonly byName = new Map<string, Heading | undefined>();
  private readonly conventions = new Map<number, Convention>();

  constructor(
    readonly grid: Grid,
    private readonly options: TableOptions,
  ) {
    const { known, required = [] } = options;
    const header = findHeader(grid, typeof known === "function" ? known : nameFinder(known));
    const top = header?.row ?? grid.rows.findIndex((cells) => !cells.every(isBlank));
    this.headerRow = top + 1;
    this.headings = header?.headings ?? [];
    const missing = required.filter((name) => !this.heading(name)).map((name) => JSON.stringify(name));
    if (top >= 0 && (!header || missing.length))
      this.refuse(missing.length ? `there is no column headed ${missing.join(" or ")}` : "no row has known headings");

    const isHeader = (cells: Cell[]) =>
      this.headings.length > 1 && this.headings.every(({ text, column }) => cells[column] === text);
    const isComment = (cells: Cell[]) => /^(# |\/\/ |```)/.test(String(cells[0])) && cells.slice(1).every(isBlank);
    this.rows = grid.rows.flatMap((cells, at) =>
      at <= top || cells.every(isBlank) || isHeader(cells) || isComment(cells) ? [] : new TableRow(this, at + 1, cells),
    );
    this.takeUnitsRow();
  }

  /** Units may stand on a row of their own, under the names: in brackets, or plain over numbers. */
  private takeUnitsRow(): void {
    const units = this.rows.at(0)?.cells.map((cell, column) => {
      const text = String(cell ?? "").trim();
      const heading = this.headings.find((each) => each.column === column);
      const isPlain = /^-?$/.test(text) || (heading && this.options.isNumeric?.(heading) && isUnit(text));
      return isPlain ? text.replace(/^-$/, "") : /^[[(]([^[\]]*)[\])]$/.exec(text)?.[1].trim();
    });
    const clashes = ({ unit, column }: Heading) => unit && units?.[column] && units[column] !== unit;
    if (!units?.some(Boolean) || units.includes(undefined) || this.headings.some(clashes)) return;
    for (const heading of this.headings) heading.unit ||= units[heading.column] || undefined;
    this.rows.shift();
  }

  /** The place of a cell. A text file has no sheets. */
  placeOf(row: number, column?: number): Omit<FileFault, "message"> {
    const sheet = this.grid.separator === undefined ? this.grid.name : undefined;
    return { sheet, row, column: column === undefined ? undefined : columnLetter(column) };
  }

  /** For a fault of the header. */
  refuse(message: string, heading?: Heading, question?: Question): never {
    throw new UnreadableFile([{ ...this.placeOf(this.headerRow, heading?.column), message }], question);
  }

  refuseAt(row: number, column: number | undefined, message: string): never {
    throw new UnreadableFile([{ ...this.placeOf(row, column), message }]);
  }

  heading(name: Column): Heading | undefined {
    if (typeof name !== "string") return name;
    if (this.byName.has(name)) return this.byName.get(name);
    const exact = this.headings.filter((heading) => heading.name === name);
    const [found, twin] = exact.length
      ? exact
      : this.headings.filter((each) => looseName(each.name) === looseName(name));
    if (twin) this.refuse(`the heading ${JSON.stringify(name)} is in column ${columnLetter(found.column)} too`, twin);
    this.byName.set(name, found);
    return found;
  }

  /** Reads every row, and throws the faults of all together. */
  map<Value>(read: (row: TableRow) => Value): Value[] {
    return readEach(this.rows, read);
  }

  conventionAt(heading: Heading): Convention {
    const { decimal, isNumeric } = this.options;
    if (decimal) return { decimal, groups: true };
    let convention = this.conventions.get(heading.column);
    if (convention) return convention;
    const columns = this.headings.filter((each) => each === heading || isNumeric?.(each));
    const numerals = this.rows.flatMap(({ cells }) => columns.flatMap(({ column }) => numeralsIn(cells[column])));
    // Where commas part the cells and no number has one, a point parts decimals.
    const isPlain = this.grid.separator === "," && !numerals.some((text) => text.includes(",") && isNumeral(text));
    convention = isPlain ? { decimal: "point", groups: false } : conventionOf(numerals);
    if (this.grid.separator === "," && convention.decimal === "comma") convention.groups = false;
    for (const { column } of isNumeric?.(heading) ? columns : [heading]) this.conventions.set(column, convention);
    return convention;
  }
}

export class TableRow {
  constructor(
    readonly table: Table,
    /** Counted from 1, as a spreadsheet shows it. */
    readonly row: number,
    readonly cells: Cell[],
  ) {}

  /** With no column, the fault is the whole row's. */
  refuse(column: Column | undefined, message: string, question?: Question): never {
    const heading = column === undefined ? undefined : this.table.heading(column);
    const name = heading ? titleOf(heading) : typeof column === "string" ? column : undefined;
    const place = this.table.placeOf(this.row, heading?.column);
    throw new UnreadableFile([{ ...place, message: name === undefined ? message : `${name}: ${message}` }], question);
  }

  /** Undefined if it is blank or there is no such column. An error, a date or a formula with no value is refused. */
  cell(column: Column): string | number | boolean | undefined {
    const heading = this.table.heading(column);
    const cell = heading && this.cells[heading.column];
    if (!heading || isBlank(cell)) return undefined;
    const { flaws } = this.table.grid;
    const flaw = flaws?.size ? flaws.get(`${columnLetter(heading.column)}${this.row}`) : undefined;
    return flaw === undefined ? (cell ?? undefined) : this.refuse(heading, flaw);
  }

  text(column: Column): string | undefined {
    return this.cell(column)?.toString().trim();
  }

  /** As it is written: the heading's unit is not applied. */
  number(column: Column): number | undefined {
    const cell = this.cell(column);
    return cell === undefined || typeof cell === "number" ? cell : this.numberIn(column, String(cell));
  }

  /** Reads a part of a cell, such as one item of a list, by the sheet's decimal mark. */
  numberIn(column: Column, text: string): number {
    const heading = this.table.heading(column);
    let read = readNumeral(text);
    if ("problem" in read && read.isAmbiguous && heading) read = readNumeral(text, this.table.conventionAt(heading));
    return "value" in read ? read.value : this.refuse(column, read.problem, read.isAmbiguous ? "decimal" : undefined);
  }
}

/** An empty grid gives a table with no rows. */
export const readTable = (grid: Grid, options: TableOptions) => new Table(grid, options);
