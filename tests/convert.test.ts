import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "@fixity/engine";
import { afterAll, expect, test } from "vitest";
import manifest from "@/package.json";
import { portal } from "./exchange-models";

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "fixity-convert-"));
afterAll(() => rmSync(folder, { recursive: true }));

const convert = (...args) =>
  spawnSync(process.execPath, [inProject(manifest.bin.fixity), "convert", ...args], { cwd: folder, encoding: "utf8" });
const save = (name, text) => writeFileSync(join(folder, name), text);
const textOf = (name) => readFileSync(join(folder, name), "utf8");
save("portal.json", `// With a comment\n${JSON.stringify(portal())}`);

test("the manual's hall goes from a drawing and three tables to a run", async () => {
  const drawn = convert(inProject("examples/exchange/hall.dxf"), "hall.json");
  expect(drawn.stdout).toMatch(/Taken\n +5 nodes\n +4 new members[^]*Converted[^]*Wrote hall\.json/);
  for (const table of ["supports", "loads", "analyses"])
    expect(convert(inProject(`examples/exchange/${table}.csv`), "hall.json", "--into", "hall.json").status).toBe(0);
  const { roof, wind } = (await run(JSON.parse(textOf("hall.json")))).analyses;
  // By statics: half of 7.5 kN/m over 12 m, and 12.5 kN at 5 m over the span.
  expect(roof.reactions.N1.fz).toBeCloseTo(45, 6);
  expect(wind.reactions.N3.fz).toBeCloseTo((12.5 * 5) / 12, 6);
});

test("the name picks the format that is written, and the content the one that is read", () => {
  const formats = (...args) => Object.values(JSON.parse(convert(...args, "--json").stdout)).map(({ format }) => format);
  expect(formats("portal.json", "book.dat", "--format", "workbook")).toEqual(["json", "workbook"]);
  expect(formats("book.dat", "portal.saf.xlsx")).toEqual(["workbook", "saf"]);
  expect(formats("portal.saf.xlsx", "portal.tcl", "--load", "ULS")).toEqual(["saf", "opensees"]);
});

test("a question or an omission stops the command, and its flag lets it go on", () => {
  save("loads.csv", "Case;Node;Fx\nG;B;1,250");
  save("out.json", "before");
  const attempt = (...flags) => convert("loads.csv", "out.json", "--into", "portal.json", ...flags);
  expect(attempt()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/row 2, column C.*ambiguous[^]*--decimal/),
  });
  expect(attempt("--decimal", "comma")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no row for W[^]*--accept-omissions/),
  });
  expect(textOf("out.json")).toBe("before");
  expect(attempt("--decimal", "comma", "--accept-omissions").status).toBe(0);
  expect(JSON.parse(textOf("out.json")).loadCases.G.loads).toEqual([{ node: "B", fx: 1.25 }]);
});

test.each([
  [["out.csv"], "Name one of model, nodes"],
  [["out.dxf", "--joint", "J2"], 'no joint "J2"'],
  [["portal.json"], "it is the model itself"],
  [["out.doc"], "--format"],
])("%j is refused, and leaves no file", (args, words) => {
  const before = readdirSync(folder);
  expect(convert("portal.json", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  expect(readdirSync(folder)).toEqual(before);
});
