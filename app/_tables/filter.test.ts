import fc from "fast-check";
import { expect, test } from "vitest";
import { filterRows } from "./filter";
import { resultColumn, textColumns } from "@/packages/views/table";

const table = {
  title: "Members",
  columns: [...textColumns("Member"), resultColumn("My min", "kN·m"), resultColumn("My max", "kN·m")],
  rows: [
    ["Beam 1", -80, 40.004],
    ["Beam 2", -10, 60],
    ["Column", null, 5],
  ].map((cells) => ({ cells })),
};

test.each([
  ["", ["Beam 1", "Beam 2", "Column"]],
  ["bEAM", ["Beam 1", "Beam 2"]],
  ["beam 2", ["Beam 2"]],
  ["My > 50", ["Beam 2"]],
  ["|my| > 50", ["Beam 1", "Beam 2"]],
  ["My min <= -10; 1", ["Beam 1"]],
  ["My min < 1", ["Beam 1", "Beam 2"]],
  ["My max = 40", ["Beam 1"]],
  [".*", []],
])("the filter %j keeps %j", (filter, kept) => {
  const { rows, fault } = filterRows(table, filter);
  expect([rows.map(({ cells }) => cells[0]), fault]).toEqual([kept, undefined]);
});

test.each([
  ["Mz > 5", "no column of numbers called “Mz”"],
  ["My > 1,000", "Give a number after “My >”"],
  ["My > 5 kN", "no unit"],
])("the filter %j is refused, and hides nothing", (filter, message) => {
  expect(filterRows(table, filter)).toEqual({ rows: table.rows, fault: expect.stringContaining(message) });
});

test("a test and its opposite share the rows between them", () => {
  const property = fc.property(fc.integer({ min: -100, max: 100 }), (limit) => {
    const [above, rest] = [">", "<="].map((sign) => filterRows(table, `My max ${sign} ${limit}`).rows);
    expect([...above, ...rest].map(({ cells }) => cells[0]).sort()).toEqual(["Beam 1", "Beam 2", "Column"]);
  });
  fc.assert(property, { seed: 5 });
});
