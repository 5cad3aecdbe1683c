import { read, utils } from "@e965/xlsx";
import { resultCsv, resultTables, resultWorkbook } from "@fixity/report";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { sheetsOf } from "@/packages/report/tables/spreadsheets";
import { awkwardModel } from "./report/awkward-model";
import { HASH, simpleBeam, solved } from "./report/runs";

const rowsOf = (input, wanted) => resultTables(input).find(({ id }) => id === wanted).rows;
const near = (value) => expect.closeTo(value, 6);

test("a workbook has units in its headers and unrounded numbers in its cells", async () => {
  const { Sheets, SheetNames } = read(await resultWorkbook(await solved(simpleBeam())));
  const sheet = (ending) => utils.sheet_to_json(Sheets[SheetNames.find((name) => name.endsWith(ending))]);
  expect(sheet("a Members")).toMatchObject([
    { Member: "M", "My max [kN·m]": near(90), "Deflection [mm]": near((1000 * 5 * 20 * 6 ** 4) / (384 * 21_000)) },
  ]);
  expect(sheet("a Displacements")[0]["ry [mrad]"]).toEqual(near((1000 * 20 * 6 ** 3) / (24 * 21_000)));
  expect(utils.sheet_to_csv(Sheets.Contents)).toContain(`Model hash,${HASH}`);
});

test("a name that starts with = stays text, and a negative number stays a number", async () => {
  const input = await solved(awkwardModel, { project: "=cmd()" });
  const { Sheets, SheetNames } = read(await resultWorkbook(input));
  const cells = SheetNames.flatMap((name) => Object.values(Sheets[name]));
  expect(cells.filter((cell) => cell.f)).toEqual([]);
  for (const v of ["=1+1", "=cmd()", "柱脚"]) expect(cells).toContainEqual(expect.objectContaining({ t: "s", v }));
  expect(SheetNames.filter((name) => name.length > 31 || /[[\]:*?/\\]/.test(name))).toEqual([]);

  const moves = Papa.parse(resultCsv(input, "état limite/displacements"), { dynamicTyping: true }).data;
  expect(moves.find(([node]) => node === "'=1+1")[2]).toBeLessThan(0);
  expect(
    Papa.parse(resultCsv(input))
      .data.flat()
      .filter((cell) => cell.startsWith("=")),
  ).toEqual([]);
});

test("a failed analysis has its verdict and no table", async () => {
  const input = await solved(awkwardModel);
  expect(rowsOf(input, "verdicts")).toContainEqual([
    "crushed",
    "Static",
    "No result",
    expect.stringContaining("unstable"),
  ]);
  expect(resultTables(input).filter(({ id }) => id.startsWith("crushed/"))).toEqual([]);
  expect(() => resultCsv(input, "crushed/reactions")).toThrow('This run has no table "crushed/reactions"');
});

const truss = (units) => ({
  ...{ units, plane: true },
  materials: { steel: { E: "210 GPa" }, light: { E: "70 GPa", unitWeight: "26.487 kN/m3" } },
  sections: { tie: { A: "20 cm2", Iy: "100 cm4" }, chord: { A: "50 cm2", Iy: "900 cm4" } },
  nodes: { A: [0, 0, 0], B: [8, 0, 0], C: [4, 0, 3] },
  members: {
    AB: { from: "A", to: "B", section: "tie", material: "light" },
    AC: { from: "A", to: "C", section: "chord", material: "steel" },
    BC: { from: "B", to: "C", section: "chord", material: "steel" },
  },
});

test("the material list agrees with a calculation by hand", async () => {
  // Two rafters of 5 m at 50 cm² × 7850 kg/m³, and a tie of 8 m at 20 cm² × 2700 kg/m³.
  const input = await solved(truss({ length: "m", force: "kN" }));
  expect(rowsOf(input, "materials")).toEqual([
    ["Section", "Grade", "Mass per length [kg/m]", "Members", "Length [m]", "Mass [kg]"],
    ["chord", "steel", near(39.25), 2, near(10), near(392.5)],
    ["tie", "light", near(5.4), 1, near(8), near(43.2)],
    ["Total", "", "", 3, near(18), near(435.7)],
  ]);
  expect(rowsOf(input, "grades")[1]).toEqual(["light", 1, near(8), near(43.2)]);
});

test("an imperial model's list is in feet and pounds", async () => {
  const [header, chord] = rowsOf(await solved(truss({ length: "ft", force: "kip" })), "materials");
  expect(header.slice(-2)).toEqual(["Length [ft]", "Mass [lb]"]);
  // 1 kg/m is 0.671969 lb/ft.
  expect(chord.slice(-2)).toEqual([near(10), expect.closeTo(392.5 * 0.671969, 3)]);
});

test("a table too long for a sheet goes on in others, with its header and no row lost", () => {
  const property = fc.property(fc.nat(40), fc.integer({ min: 2, max: 9 }), (count, most) => {
    const body = Array.from({ length: count }, (_, index) => [index]);
    const sheets = sheetsOf({ id: "", title: "a: Members", columns: [], rows: [["n"], ...body] }, 3, most);
    expect(sheets.flatMap(({ rows }) => rows.slice(1))).toEqual(body);
    for (const { rows } of sheets) expect([rows[0], rows.length <= most]).toEqual([["n"], true]);
    expect(new Set(sheets.map(({ name }) => name)).size).toBe(sheets.length);
  });
  fc.assert(property, { seed: 4, numRuns: 50 });
});
