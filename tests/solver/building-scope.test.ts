/** Every analysis of a frame follows each part of a real building, or refuses it by name, as docs/model.md says. */
import { expect, test } from "vitest";
import { run } from "@fixity/engine";

const bar = (from, to, more = {}) => ({ from, to, section: "HEB 200", material: "S235", ...more });
const heated = { load: "L", heated: ["C1"] };
const ANALYSES = {
  static: { load: "L", order: 2 },
  buckling: { load: "L" },
  modal: { mass: "L", modes: 1 },
  spectrum: {
    mass: "L",
    modes: 1,
    direction: "x",
    spectrum: { code: "EN 1998-1", ag: 0.1, ground: "A", type: 1, q: 1 },
  },
  envelope: { load: ["L", "U"] },
  checks: { load: ["L", "U"] },
  "joint-comparison": { load: "L" },
  "isolated-column": { member: "C1" },
  "fire-buckling": { ...heated, temperatures: [300] },
  "fire-check": { ...heated, temperature: 400 },
  "fire-protection": { ...heated, curve: "iso834", required: 30, material: "gypsum-board" },
  "fire-resistance": heated,
  collapse: { load: "L" },
};
const PAST_YIELD = ["fire-protection", "fire-resistance", "collapse"];
const PINNED = { ux: "rigid", uz: "rigid" };

test.each([
  ["diaphragms", (own) => (own.diaphragms = { F: { level: 4 } }), PAST_YIELD],
  ["skew supports", (own) => (own.supports.D = { uz: "rigid", skew: { y: 10 } }), PAST_YIELD],
  ["compression-only members", (own) => (own.members.S.acts = "compression"), ["fire-buckling", ...PAST_YIELD]],
  [
    "supports that lift off",
    (own) => (own.supports.D = { ...PINNED, uz: { acts: "compression" } }),
    ["isolated-column", "fire-buckling", ...PAST_YIELD],
  ],
  [
    "member offsets",
    (own) => (own.members.B.offsets = { start: [0.1, 0, 0] }),
    ["isolated-column", "fire-buckling", "fire-check", ...PAST_YIELD],
  ],
])("%s", async (name, add, refusing) => {
  const document = {
    ...{ units: { length: "m", force: "kN" }, plane: true },
    joints: { J: { law: "linear", stiffness: 20000 } },
    nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0] },
    members: {
      ...{ C1: bar("A", "B"), C2: bar("D", "C"), B: bar("B", "C", { start: "J", end: "J" }) },
      ...{ S: bar("B", "D", { start: "pinned", end: "pinned" }), T: bar("A", "D") },
    },
    supports: { A: "pinned", D: "pinned" },
    loadCases: {
      L: {
        loads: [
          { member: "B", direction: "z", q: -10 },
          { node: "B", fx: 10 },
        ],
      },
    },
    combinations: { U: { L: 1.5 } },
    analyses: Object.fromEntries(Object.entries(ANALYSES).map(([type, rest]) => [type, { type, ...rest }])),
  };
  add(document);
  const failed = Object.entries((await run(document)).analyses).filter(([, { error }]) => error);
  expect(failed.map(([type, { error }]) => [type, error.code, error.message])).toEqual(
    refusing.map((type) => [type, "not-applicable", expect.stringContaining(`cannot follow ${name}`)]),
  );
});
