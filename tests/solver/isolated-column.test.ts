import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  bar,
  codes,
  column,
  EI,
  euler,
  expectNear,
  hinged,
  Iy,
  Iz,
  model,
  portal,
  refused,
  solved,
  tie,
} from "./models";

const isolated = (member, more = {}) => ({ analyses: { a: { type: "isolated-column", member, ...more } } });

// The tables of Meghezzi Larafi (2024), recomputed to six decimals.
test("the table of K for a braced column", async () => {
  const [, ...rows] = readFileSync(new URL("braced-k.csv", import.meta.url), "utf8")
    .trim()
    .split(/\r?\n/);
  expect(rows).toHaveLength(108);
  for (const row of rows) {
    const [fixity, RA, RB, K] = row.split(",").map(Number);
    const restraint = (R) => (R === 0 ? "rigid" : EI / (4 * R));
    const joint = { ry: { fixity } };
    const supports = { A: { ux: "rigid", uz: "rigid", ry: restraint(RA) }, B: { ux: "rigid", ry: restraint(RB) } };
    const result = await solved(column(4, { member: { start: joint, end: joint }, supports, ...isolated("M") }));
    expect(Math.abs(result.K - K), row).toBeLessThan(1e-6);
    expect(result.Rstart, row).toBeCloseTo(RA, 5);
    expect(result.Rend, row).toBeCloseTo(RB, 5);
  }
});

test("a pin has no R, and gives Euler's cases", async () => {
  const pinned = await solved(column(4, { supports: { A: "pinned", B: { ux: "rigid" } }, ...isolated("M") }));
  expect([pinned.Rstart, pinned.Rend]).toEqual([null, null]);
  expectNear(pinned.K, 1);
  expectNear(pinned.Ncr, euler(4));
  const propped = await solved(column(4, { supports: { A: "fixed", B: { ux: "rigid" } }, ...isolated("M") }));
  expect([propped.Rstart, propped.Rend]).toEqual([0, null]);
  expectNear(propped.K, Math.PI / 4.493409458);
});

test("an inclined column is held along its own axis", async () => {
  const result = await solved(
    model({
      nodes: { A: [0, 0, 0], B: [3, 0, 4], C: [7, 0, 1] },
      members: { M: bar("A", "B"), B1: bar("B", "C") },
      supports: { A: "fixed", C: "fixed" },
      ...isolated("M"),
    }),
  );
  // The beam is square to the column and as long, with its far end clamped: C = 4EI/L.
  expectNear(result.Rend, 0.25, 1e-5);
});

test("an overhang on the column's top does not restrain it", async () => {
  const nodes = { A: [0, 0, 0], B: [0, 0, 4], C: [2, 0, 4] };
  const members = { M: bar("A", "B"), O: bar("B", "C") };
  const result = await solved(
    model({ nodes, members, supports: { A: "pinned", B: { ux: "rigid" } }, ...isolated("M") }),
  );
  expectNear(result.K, 1);
});

test("about the weak axis in space", async () => {
  const top = { ux: "rigid", uy: "rigid", rx: (2 * EI * Iz) / (4 * Iy) };
  const result = await solved(
    column(4, { plane: false, supports: { A: "fixed", B: top }, ...isolated("M", { axis: "z" }) }),
  );
  expectNear(result.Rend, 0.5);
  expectNear(result.K, 0.626042, 2e-6);
});

test("a sway frame is refused, however many bays it has", async () => {
  expect((await refused(portal(isolated("C1")))).code).toBe("sway-frame");
  const bays = Array.from({ length: 30 }, (_, i) => i);
  const wide = model({
    nodes: Object.fromEntries(
      bays.flatMap((i) => [
        [`A${i}`, [6 * i, 0, 0]],
        [`B${i}`, [6 * i, 0, 3]],
      ]),
    ),
    members: Object.fromEntries(
      bays.flatMap((i) => [[`C${i}`, bar(`A${i}`, `B${i}`)], ...(i ? [[`R${i}`, bar(`B${i - 1}`, `B${i}`)]] : [])]),
    ),
    supports: Object.fromEntries(bays.map((i) => [`A${i}`, "fixed"])),
    ...isolated("C0"),
  });
  expect((await refused(wide)).code).toBe("sway-frame");
});

test("crossed ties brace a frame, and soft bracing is flagged", async () => {
  const braced = await solved(
    portal({ beamEnds: hinged, more: { X1: tie("A", "C"), X2: tie("D", "B") }, ...isolated("C1") }),
  );
  expectNear(braced.K, 1);
  expect(codes(braced)).toContain("half-ties");
  const onSpring = (k) => solved(column(4, { supports: { A: "pinned", B: { ux: k } }, ...isolated("M") }));
  expect(codes(await onSpring((0.9 * euler(4)) / 4))).toContain("soft-bracing");
  expect(codes(await onSpring((1.1 * euler(4)) / 4))).not.toContain("soft-bracing");
});

test("the whole-frame K stands beside it, and shows where it is unsafe", async () => {
  // Two equal storeys under one force buckle together at K = 1; alone, each leans on an unloaded neighbour.
  const result = await solved(
    model({
      nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [0, 0, 8] },
      members: { M: bar("A", "B"), U: bar("B", "C") },
      supports: { A: "pinned", B: { ux: "rigid" }, C: { ux: "rigid" } },
      loads: [{ node: "C", fz: -100 }],
      ...isolated("M", { load: "L" }),
    }),
  );
  expectNear(result.Rend, 1 / 3);
  expectNear(result.frame.K, 1);
  expect(result.verdict).toMatchObject({ level: "caution", text: expect.stringContaining("unsafe") });
});
