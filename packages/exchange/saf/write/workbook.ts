/** Rows are gathered in SI, and take SAF's units as they are laid out. */
import { tidy } from "@fixity/editing";
import type { Cell } from "../../files/grid";
import type { SheetToWrite } from "../../files/write-workbook";
import { NoteList } from "../../note-list";
import { FreeNames } from "../names";
import { measureOf, SHEETS, type SheetName } from "../sheets";
import { MEASURES, type System } from "../units";

/** By heading. A list of numbers is written with semicolons. */
export type Values = Record<string, string | number | number[] | undefined>;

export class Workbook {
  readonly notes = new NoteList();
  private readonly rows = new Map<SheetName, Values[]>();

  add(sheet: SheetName, values: Values): void {
    const rows = this.rows.get(sheet) ?? [];
    rows.push(values);
    this.rows.set(sheet, rows);
  }

  /** For rows that nothing refers to. */
  addNumbered(sheet: SheetName, stem: string, values: Values): void {
    this.add(sheet, { Name: `${stem}${this.count(sheet) + 1}`, ...values });
  }

  count(sheet: SheetName): number {
    return this.rows.get(sheet)?.length ?? 0;
  }

  /** A name for each id. SAF parts lists by semicolons, and drops the spaces around a name. */
  namesFor(ids: Iterable<string>): Map<string, string> {
    const fit = (id: string) => id.replaceAll(";", ",").trim();
    const all = [...ids];
    const names = new FreeNames(all.filter((id) => fit(id) === id));
    return new Map(
      all.map((id) => {
        if (fit(id) === id) return [id, id];
        const name = names.take(fit(id));
        this.notes.converted("Renamed, as a name in SAF has no semicolon or outer space", `"${id}" as "${name}"`);
        return [id, name];
      }),
    );
  }

  sheets(system: System): SheetToWrite[] {
    return (Object.keys(SHEETS) as SheetName[]).flatMap((name) => {
      const rows = this.rows.get(name);
      if (!rows) return [];
      const columns = [...new Set(rows.flatMap(Object.keys))].map((heading) => {
        const measure = measureOf(name, heading);
        const [label, size = 1] = measure ? MEASURES[measure][system] : [];
        return { heading, title: label ? `${heading} [${label}]` : heading, size };
      });
      const cellsOf = (values: Values) =>
        columns.map(({ heading, size }): Cell => {
          const value = values[heading] ?? null;
          // A relative position has no unit, whatever its heading says.
          if (values["Coordinate definition"] === "Relative" && heading.endsWith(" point")) return Number(value);
          if (Array.isArray(value)) return value.map((item) => tidy(item / size)).join(";");
          return typeof value === "number" ? Number((value / size).toPrecision(15)) + 0 : value;
        });
      return { name, rows: [columns.map(({ title }) => title), ...rows.map(cellsOf)] };
    });
  }
}
