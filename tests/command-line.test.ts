import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { readWorkbook } from "@fixity/exchange";
import { canonicalJson } from "@fixity/model";
import { afterAll, expect, test } from "vitest";
import manifest from "@/package.json";
import { png } from "./report/logos";
import { readPdf } from "./report/read-pdf";
import { beam } from "./solver/models";
import { portalToSize } from "./solver/sizing-models";

const command = fileURLToPath(new URL(`../${manifest.bin.fixity}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "fixity-run-"));
afterAll(() => rmSync(folder, { recursive: true }));

const fixity = (...args) => spawnSync(process.execPath, [command, ...args], { cwd: folder, encoding: "utf8" });
const save = (name, content) =>
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
const cantilever = beam(2, { supports: { A: "fixed" }, loads: [{ node: "B", fz: -21 }] });
save("model.json", cantilever);

test("--json prints only the result, and --out writes the same", () => {
  const { status, stdout, stderr } = fixity("run", "model.json", "--json", "--out", "result.json");
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout).analyses.a.members.M.start.My).toBeCloseTo(-42, 9);
  expect(readFileSync(join(folder, "result.json"), "utf8")).toBe(stdout);
});

test("the summary leads with the verdict and gives units", () => {
  const { status, stdout } = fixity("run", "model.json");
  expect(status).toBe(0);
  expect(stdout).toMatch(/a: static, first order, load L\n {2}Greatest moment 42 kN·m in M/);
  expect(stdout).toMatch(/Reaction +fz \[kN] +my \[kN·m]\n +A +21 +-42/);
});

test("a study is printed, and --out writes it as CSV", () => {
  const inputs = [{ vary: "load", load: "L", values: [1, 2] }];
  const moment = { type: "study", inputs, results: [{ analysis: "a", read: "start.My", member: "M", name: "Root" }] };
  save("study.json", { ...cantilever, analyses: { ...cantilever.analyses, moment } });
  const { status, stdout } = fixity("run", "study.json", "--out", "study.csv");
  expect(status).toBe(0);
  expect(stdout).toMatch(/Factor on L +Root \[kN·m]\n +1 +-42\n +2 +-84/);
  const [head, , last] = readFileSync(join(folder, "study.csv"), "utf8").split("\r\n");
  expect(head).toBe("\uFEFFFactor on L,Root [kN·m],Gaps,Warnings");
  expect(Number(last.split(",")[1])).toBeCloseTo(-84, 9);
  expect(fixity("run", "model.json", "--out", "none.csv", "--study", "moment")).toMatchObject({
    status: 2,
    stdout: "",
  });
});

test("--out writes a report, a workbook and CSV", async () => {
  const flags = ["--sections", "verdicts, frame", "--cases", "all", "--paper", "letter", "--logo", "logo.png"];
  writeFileSync(join(folder, "logo.png"), png(40, 20));
  for (const args of [["report.PDF", ...flags], ["tables.xlsx"], ["all.csv"], ["one.csv", "--table", "a/reactions"]])
    expect(fixity("run", "model.json", "--out", ...args)).toMatchObject({ status: 0, stderr: "" });
  const [report, workbook, all, one] = ["report.PDF", "tables.xlsx", "all.csv", "one.csv"].map((name) =>
    readFileSync(join(folder, name)),
  );
  const { pages, spaced } = await readPdf(report);
  expect(pages[0].size).toEqual([612, 792]);
  expect(spaced).toContain(createHash("sha256").update(canonicalJson(cantilever)).digest("hex"));
  expect(spaced).toMatch(/No revision.*Left out: assumptions.*End forces.*A 0.00 21.00 −42.00/s);
  expect(readWorkbook(workbook).map(({ name }) => name)).toContainEqual(expect.stringMatching(/a Reactions$/));
  const [head, row] = String(one).split("\r\n");
  expect(head).toBe("\uFEFFNode,fx [kN],fz [kN],my [kN·m]");
  expect(Number(row.split(",")[3])).toBeCloseTo(-42, 9);
  expect(String(all)).toContain(row);
  expect(readdirSync(folder).filter((name) => name.endsWith(".part"))).toEqual([]);
});

test("a table that the run turns out not to have leaves an earlier file as it was", () => {
  save("kept.csv", "earlier");
  const { status, stderr } = fixity("run", "model.json", "--out", "kept.csv", "--table", "a/joints");
  expect([status, readFileSync(join(folder, "kept.csv"), "utf8")]).toEqual([2, "earlier"]);
  expect(stderr).toContain('This run has no table "a/joints"');
});

test("every kind of analysis has a summary", () => {
  const { status, stdout } = fixity(
    "run",
    fileURLToPath(new URL("../examples/braced-frame-fire.json", import.meta.url)),
  );
  expect(status).toBe(0);
  for (const words of ["utilisation", "None skipped", "K in the frame", "rule unsafe"]) expect(stdout).toContain(words);
  expect(stdout).not.toMatch(/undefined|NaN|null/);
});

test("so has every analysis of joints", () => {
  const text = ["joint-types", "frame-with-end-plates"]
    .map((name) => fixity("run", fileURLToPath(new URL(`../examples/${name}.json`, import.meta.url))).stdout)
    .join();
  for (const words of [
    "lever arm [mm]",
    "Free rotation",
    "Changes for the first",
    "root mean square",
    "semi-rigid",
    "twice",
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/undefined|NaN/);
});

test("compare-tests predicts each specimen in a folder's joint-tests.csv", () => {
  // A made-up splice whose thick plates leave it to its two bolts: 2·0.9·800·245 N on 344 mm.
  const specimen = {
    source: "Made up",
    test: "1",
    setup: "splice",
    hb: 400,
    bb: 180,
    tfb: 12,
    twb: 8,
    tp: 40,
    bp: 200,
    plate_past_tension_flange: 0,
    plate_past_compression_flange: 0,
    weld_flange: 8,
    weld_web: 6,
    bolt_d: 20,
    bolt_As: 245,
    gauge: 100,
    row1_from_plate_edge: 50,
    pitch: 0,
    tension_rows: 1,
    fy_beam: 355,
    fy_plate: 355,
    fub: 800,
    S_ini_test: 1e5,
    M_knee_test: "",
    M_max_test: 121.3632 / 0.8,
  };
  const csv = (row) => `${Object.keys(row)}\n${Object.values(row)}\n`;
  save("joint-tests.csv", csv(specimen));
  expect(fixity("compare-tests", ".").stdout).toMatch(/splices +MjR \/ peak moment +1 +0.8 +0.8 +0.8/);
  save("joint-tests.csv", csv({ ...specimen, tp: "thick" }));
  expect(fixity("compare-tests", ".")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('test 1: "tp" must be a number'),
  });
});

test("a failed analysis gives status 1 and still a result", () => {
  save("loose.json", { ...cantilever, supports: { A: "pinned" } });
  const { status, stdout, stderr } = fixity("run", "loose.json", "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).analyses.a.error.code).toBe("mechanism");
  expect(stderr).toContain("B (uz)");
});

test("an invalid model gives status 2 and all its faults, and writes nothing", () => {
  save("bad.json", JSON.stringify({ ...cantilever, suports: {}, nodes: { A: [0, 0, "2 kN"] } }, null, 2));
  const { status, stdout, stderr } = fixity("run", "bad.json", "--json", "--out", "none.json");
  expect([status, stdout, existsSync(join(folder, "none.json"))]).toEqual([2, "", false]);
  for (const words of ['did you mean "supports"', "nodes.A[2] (line", "members.M.to (line", "bad.json has 4 faults"])
    expect(stderr).toContain(words);
});

test.each([
  [["run", "absent.json"], "Cannot read absent.json: there is no such file"],
  [["run", "."], "it is a folder"],
  [["run", "model.json", "--out", "./model.json"], "it is the model itself"],
  [["run", "model.json", "--out", "nowhere/result.json"], "there is no such file or folder"],
  [["run", "model.json", "--out", "result.docx"], "only as .json, .pdf, .xlsx or .csv"],
  [["run", "model.json", "--out", "a.xlsx", "--paper", "A4"], "--paper goes with --out and a .pdf file"],
  [["run", "model.json", "--out", "a.pdf", "--logo", "model.json"], "The logo is not a PNG or a JPEG"],
  [["run", "model.json", "--out", "a.csv", "--table", "a/reaction"], "a/reactions"],
  [["run", "model.json", "--jsn"], "Did you mean --json?"],
  [["run"], "missing required argument"],
  [["rnu"], "unknown command"],
])("%j is refused with status 2", (args, words) => {
  const { status, stdout, stderr } = fixity(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(words);
  expect(JSON.parse(readFileSync(join(folder, "model.json"), "utf8"))).toEqual(cantilever);
});

test("--help and --version", () => {
  expect(fixity("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(fixity("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/run.*serve.*user/s) });
  expect(fixity("user", "add", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--token") });
});

test("run loads nothing of the web stack", () => {
  save(
    "hooks.mjs",
    'import { appendFileSync } from "node:fs"; export const load = (url, context, next) => (appendFileSync("loaded.txt", url + "\\n"), next(url, context));',
  );
  save("watch.mjs", 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);');
  expect(
    spawnSync(process.execPath, ["--import", "./watch.mjs", command, "run", "model.json"], { cwd: folder }).status,
  ).toBe(0);
  const files = readFileSync(join(folder, "loaded.txt"), "utf8")
    .split("\n")
    .filter((url) => url.startsWith("file:"));
  expect(files.length).toBeGreaterThan(1);
  for (const file of files.map((url) => fileURLToPath(url))) {
    expect(file.startsWith(dirname(command)), file).toBe(true);
    expect(readFileSync(file, "utf8"), file).not.toMatch(
      /["/](next|next-auth|react|@prisma|@trpc|bullmq|ioredis|pg)["/]/,
    );
  }
});

test("--proposal writes a sized model that passes its checks, and never over the model", () => {
  save("heavy.json", portalToSize({ q: 8, H: 2 }));
  const { status, stdout } = fixity("run", "heavy.json", "--proposal", "light.json");
  expect(status).toBe(0);
  expect(stdout).toMatch(/lightest .* passes, proposed/);
  const { checks, sizing } = JSON.parse(fixity("run", "light.json", "--json").stdout).analyses;
  expect([checks.outcome, sizing.proposal]).toEqual(["passes", "given"]);
  for (const [model, cause] of [
    ["heavy.json", "it is the model itself"],
    ["model.json", "the model has no sizing analysis"],
  ])
    expect(fixity("run", model, "--proposal", "heavy.json")).toMatchObject({
      status: 2,
      stderr: `Cannot write heavy.json: ${cause}.\n`,
    });
});
