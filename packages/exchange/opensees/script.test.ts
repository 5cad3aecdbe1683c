/** What can be held without OpenSees. tests/opensees/ runs the scripts in it. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { beam, column, expectNear, portal } from "@/tests/solver/models";
import { CannotExport } from "../unreadable";
import { exportOpenSees } from ".";
import { meshOf } from "./mesh";
import { tclText } from "./tcl";

const commandsIn = (text, start) =>
  text
    .split("\n")
    .flatMap((line) => (line.trim().startsWith(`${start} `) ? [line.trim().slice(start.length + 1)] : []));

test("any text is one word with nothing for Tcl to substitute, and reads back whole", () => {
  const unit = fc.oneof(fc.constantFrom(...'"\\$[]{};#\n\r\u001a'), fc.string({ unit: "binary", maxLength: 1 }));
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(tclText(text)).toMatch(/^"([\w .,:+=()/'-]|\\u[\da-f]{4})*"$/);
      expect(JSON.parse(tclText(text))).toBe(text);
    }),
    { seed: 1 },
  );
});

test("users' names reach the script only as such words, or within one line of comment", () => {
  const name = (kind) => `${kind}"]; [exit 7] $x {\\`;
  const { text } = exportOpenSees({
    name: "Frame\nexit 7",
    units: { length: "m", force: "kN" },
    joints: { [name("J")]: { law: "bilinear", stiffness: 9000, resistance: 60 } },
    nodes: { [name("A")]: [0, 0, 0], B: [4, 0, 0] },
    members: { [name("M")]: { from: name("A"), to: "B", section: "IPE 300", material: "S235", start: name("J") } },
    supports: { [name("A")]: "fixed" },
    loadCases: { [name("L")]: { selfWeight: true } },
  });
  const lines = text.split("\n").filter((line) => line.includes("exit 7"));
  expect(lines.length).toBeGreaterThan(5);
  for (const line of lines) expect(line).toMatch(/^(# .*[^\\]|lappend \w+ "([^"\\$[\]{}]|\\u\w{4})*"( \d+)+)$/);
});

test("uniform steps give the fixed-end moments of a triangular load exactly, wherever it lies", () => {
  const share = fc.integer({ min: 0, max: 40 }).map((step) => step / 100);
  fc.assert(
    fc.property(share, share, fc.boolean(), (before, after, bows) => {
      const [from, to] = [before, 1 - after];
      const q = [
        [0, 0, 0],
        [0, 0, to - from],
      ];
      // A unit load at x gives x·(1 − x)² at the start of a clamped beam of unit length.
      const plain = (x) => x ** 2 / 2 - (2 * x ** 3) / 3 + x ** 4 / 4;
      const rising = (x) => x ** 3 / 3 - x ** 4 / 2 + x ** 5 / 5 - from * plain(x);
      const mesh = meshOf(1, [[{ kind: "distributed", member: "M", from, to, q }]], bows);
      const moment = mesh.reduce((sum, own) => sum + own.q[0][2] * (plain(own.to) - plain(own.from)), 0);
      expectNear(moment, rising(to) - rising(from), 1e-7);
    }),
    { seed: 2 },
  );
});

test("a beam in mm and N is written in them, with its hogging on the positive side of its spring", () => {
  const { text } = exportOpenSees({
    units: { length: "mm", force: "N" },
    materials: { m: { E: "200 GPa", G: "80 GPa" } },
    sections: { s: { A: 5000, Iy: 8e7, Iz: 6e6, It: 2e5 } },
    joints: { J: { law: "linear", stiffness: "9 MNm/rad", sagging: { law: "linear", stiffness: "4 MNm/rad" } } },
    nodes: { A: [0, 0, 0], B: [6000, 0, 0] },
    members: { M: { from: "A", to: "B", section: "s", material: "m", start: "J" } },
    supports: { A: "fixed", B: "pinned" },
    loadCases: { G: { loads: [{ member: "M", direction: "z", q: "-12 kN/m" }] } },
    combinations: { ULS: { G: 1.5 } },
  });
  expect(commandsIn(text, "node")).toEqual(["1 0 0 0", "2 6000 0 0", "3 0 0 0"]);
  expect(commandsIn(text, "fix")).toEqual(["1 1 1 1 1 1 1", "2 1 1 1 0 0 0"]);
  expect(commandsIn(text, "element elasticBeamColumn")).toEqual(["2 3 2 5000 200000 80000 200000 80000000 6000000 1"]);
  expect(commandsIn(text, "uniaxialMaterial Elastic")).toContain("3 9000000000 0 4000000000");
  expect(commandsIn(text, "element zeroLength")).toEqual([
    "1 1 3 -mat 1 1 1 2 3 2 -dir 1 2 3 4 5 6 -orient 1 0 0 0 1 0",
  ]);
  expect(commandsIn(text, "eleLoad")).toEqual(["-ele 2 -type -beamUniform 0 -18 0"]);
});

test("the analysis is chosen by its id or by its load, and brings its order", () => {
  const document = portal({
    loadCases: { L: { selfWeight: true }, W: { loads: [{ node: "B", fx: 5 }] } },
    analyses: { first: { type: "static", load: "L" }, second: { type: "static", load: "W", order: 2 } },
  });
  const transformations = (load) =>
    new Set(commandsIn(exportOpenSees(document, { load }).text, "geomTransf").map((own) => own.split(" ")[0]));
  expect([undefined, "second", "W"].map((load) => [...transformations(load)])).toEqual([
    ["Linear"],
    ["PDelta"],
    ["PDelta"],
  ]);
  expect(exportOpenSees(document).notes.at(-1)).toMatchObject({ kind: "left-out", message: "Other analyses: second." });
  expect(() => exportOpenSees(document, { load: "Snow" })).toThrow(
    /no static analysis, load case or combination "Snow"/,
  );
});

test("a script past buckling says that its numbers mean nothing", () => {
  const { text, notes } = exportOpenSees(
    column(4, { supports: { A: "fixed" }, loads: [{ node: "B", fx: 1, fz: -5000 }], analysis: { order: 2 } }),
  );
  expect(notes.filter(({ changesForces }) => changesForces)).toHaveLength(1);
  expect(commandsIn(text, "puts stdout")[0]).toContain("Warning: Fixity refuses this analysis");
});

test.each([
  [beam(4, { supports: { A: "pinned" } }), /mechanism/],
  [beam(4, { supports: { A: "fixed" }, analyses: {}, materials: { m: {} } }), /materials.m.E: is missing/],
  [beam(4, { analyses: {}, loadCases: {} }), /no load case/],
])("what cannot be solved is refused, with the reason", (document, reason) => {
  expect(() => exportOpenSees(document)).toThrow(CannotExport);
  expect(() => exportOpenSees(document)).toThrow(reason);
});
