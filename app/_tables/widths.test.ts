import { cellFormats, columnLengths, inputColumn, resultColumn, textColumns } from "@/packages/views/table";
import { expect, test } from "vitest";

test("a column is as long as its longest cell reads, though only its extremes are written out", () => {
  const table = {
    title: "Mixed",
    columns: [...textColumns("Name"), resultColumn("N", "kN"), resultColumn("V", "kN"), inputColumn("Length")],
    rows: [
      { cells: ["B1", 1234.56, 0.5, 100] },
      { cells: ["Column", -987.6, "not checked", 1.23456] },
      { cells: ["B2", null, -12, -3] },
    ],
  };
  const formats = cellFormats(table);
  expect(formats[2](-12)).toBe("-12.0");
  expect(columnLengths(table, formats)).toEqual(
    ["Column", "1234.6", "not checked", "1.23456"].map(({ length }) => length),
  );
});
