import fc from "fast-check";
import { expect, test } from "vitest";
import { MINUTES } from "@/packages/views/path/path-tables";
import { cellFormats, resultColumn } from "@/packages/views/table";
import { governingRows, listing } from "./listing";
import { safelyRounded } from "./rounding";

test("governing rows hold each column's extremes and every marked row, in their order", () => {
  const row = fc.record({
    cells: fc.tuple(fc.integer(), fc.option(fc.integer())),
    tone: fc.option(fc.constant("danger"), { nil: undefined, freq: 2 }),
  });
  const property = fc.property(fc.array(row, { minLength: 45, maxLength: 200, size: "max" }), (rows) => {
    const table = { title: "", columns: [resultColumn("a"), resultColumn("b")], rows };
    const { rows: kept, note } = governingRows(listing(table, "extremes"));
    const range = (own, column) =>
      [Math.min, Math.max].map((of) => of(...own.flatMap(({ cells }) => cells[column] ?? [])));
    for (const column of [0, 1]) expect(range(kept, column)).toEqual(range(rows, column));
    expect(kept).toEqual(rows.filter((own) => own.tone === "danger" || kept.includes(own)));
    expect(note !== undefined).toBe(kept.length < rows.length);
  });
  fc.assert(property, { seed: 6, numRuns: 40 });
});

test("a failure by a hair is not printed as a pass", () => {
  const columns = [
    { title: "Utilisation", figures: 2 },
    { title: "Utilisation", unit: "%", figures: 1 },
    MINUTES("Reached at"),
  ];
  const table = safelyRounded({
    title: "",
    columns,
    rows: [{ cells: [1.0004, 100.01, 29.98] }, { cells: [1, 99.96, 30] }],
  });
  const printed = table.rows.map(({ cells }) => cellFormats(table).map((format, index) => format(cells[index])));
  expect(printed).toEqual([
    ["1.01", "100.1", "29.9"],
    ["1.00", "100.0", "30.0"],
  ]);
});
