/** One object of a SAF sheet. Quantities come out in SI, and every fault names its cell. */
import { readQuantity, type Vector } from "@fixity/model";
import { readNumeral } from "@/packages/model/text";
import type { NoteList } from "../../note-list";
import type { TableRow } from "../../table/table";
import { measureOf, type SheetName } from "../sheets";
import { MEASURES, type Measure, type System } from "../units";
import { notAmong, spelling, wordAmong } from "./words";

const LARGEST = 1e30;

function isUnitOf(written: string, measure: Measure, system: System): boolean {
  const { dimension, [system]: own } = MEASURES[measure];
  const unit = written.replace(/inch(es)?/i, "in").replace(/\blbs\b/i, "lb");
  if (spelling(unit) === spelling(own[0])) return true;
  const read = dimension && readQuantity(`1 ${unit}`, dimension);
  return read !== undefined && "value" in read && Math.abs(read.value / own[1] - 1) < 1e-9;
}

export class Row {
  constructor(
    private readonly cells: TableRow,
    private readonly sheet: SheetName,
    private readonly system: System,
    private readonly notes: NoteList,
  ) {}

  get name(): string {
    return this.text("Name") ?? `row ${this.cells.row}`;
  }

  get place() {
    return this.cells.table.placeOf(this.cells.row);
  }

  refuse(column: string | undefined, message: string): never {
    return this.cells.refuse(column, message);
  }

  text(column: string): string | undefined {
    return this.cells.text(column);
  }

  needText(column: string): string {
    return this.text(column) ?? this.refuse(column, "is missing");
  }

  list(column: string): string[] {
    return (this.text(column) ?? "").split(";").flatMap((part) => part.trim() || []);
  }

  /** One of `words`, however it is spelt. */
  word<const Word extends string>(column: string, words: readonly Word[], ifBlank?: NoInfer<Word>): Word {
    const text = this.text(column) ?? ifBlank ?? this.refuse(column, "is missing");
    return wordAmong(words, text) ?? this.refuse(column, notAmong(words, text));
  }

  /** The entry of another sheet that the cell, or one `name` in it, refers to. */
  refer<Value>(column: string, what: string, known: ReadonlyMap<string, Value>, name = this.needText(column)): Value {
    if (!known.has(name)) this.refuse(column, `there is no ${what} ${JSON.stringify(name)}`);
    return known.get(name) as Value;
  }

  /** The numbers of the repeated columns, such as "Multiplier 2", that this row fills. */
  numbered(stem: string): number[] {
    const filled = this.cells.table.headings.filter(
      (heading) => heading.isKnown && heading.name.startsWith(`${stem} `) && this.cells.cell(heading) !== undefined,
    );
    return filled.map(({ name }) => Number(name.slice(stem.length))).sort((a, b) => a - b);
  }

  /** With no unit applied. Text follows SAF's decimal point, unless its column is seen to have commas. */
  bare(column: string): number | undefined {
    const cell = this.cells.cell(column);
    if (typeof cell !== "string") return this.bounded(column, this.cells.number(column));
    const heading = this.cells.table.heading(column);
    const hasCommas = heading && this.cells.table.conventionAt(heading).decimal === "comma";
    return hasCommas ? this.bounded(column, this.cells.numberIn(column, cell)) : this.numberIn(column, cell);
  }

  /** One number of a list in the cell. */
  numberIn(column: string, text: string): number {
    const read = text.includes(",") ? undefined : readNumeral(text, { decimal: "point", groups: false });
    return this.bounded(column, read && "value" in read ? read.value : this.cells.numberIn(column, text));
  }

  number(column: string): number | undefined {
    const value = this.bare(column);
    return value && value * this.unitOf(column);
  }

  needNumber(column: string): number {
    return this.number(column) ?? this.refuse(column, "is missing");
  }

  /** Undefined for zero too, which programs write for what they do not know. */
  positive(column: string): number | undefined {
    const value = this.number(column);
    return value && value < 0 ? this.refuse(column, "must not be negative") : value || undefined;
  }

  numbers(column: string, text = this.needText(column)): number[] {
    const parts = text.replace(/^\s*\(|[;\s]*\)?\s*$/g, "").split(";");
    return parts.map((part) => this.numberIn(column, part) * this.unitOf(column));
  }

  vector(column: string): Vector {
    const [x, y, z, ...more] = this.numbers(column);
    return z === undefined || more.length ? this.refuse(column, "must be three numbers, as in (0;0;-5)") : [x, y, z];
  }

  pairs(column: string): [number, number][] {
    const parts = this.needText(column).split("|");
    return parts
      .filter((part) => part.trim())
      .map((part) => {
        const [x, y, ...more] = this.numbers(column, part);
        return y === undefined || more.length ? this.refuse(column, 'must be pairs, as in "0;0|1;2"') : [x, y];
      });
  }

  private bounded<Value extends number | undefined>(column: string, value: Value): Value {
    return value === undefined || Math.abs(value) < LARGEST ? value : this.refuse(column, "is too large");
  }

  private unitOf(column: string): number {
    const measure = measureOf(this.sheet, column);
    if (!measure) return 1;
    const [label, size] = MEASURES[measure][this.system];
    const heading = this.cells.table.heading(column);
    if (heading?.unit && heading.unit !== label && !isUnitOf(heading.unit, measure, this.system))
      this.notes.approximated(
        `Read in SAF's ${this.system.toLowerCase()} units, as the Model sheet asks, although the heading gives another`,
        `"${heading.text}" of ${this.sheet} in ${label}`,
      );
    return size;
  }
}
