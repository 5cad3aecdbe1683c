import fc from "fast-check";
import { expect, test } from "vitest";
import {
  A,
  Av,
  bar,
  codes,
  column,
  E,
  EI,
  euler,
  expectNear,
  G,
  hinged,
  Iz,
  model,
  portal,
  refused,
  root,
  solved,
  tie,
} from "./models";

const buckling = (modes = 1) => ({ type: "buckling", modes });
const strut = { supports: { A: "pinned", B: { ux: "rigid" } }, loads: [{ node: "B", fz: -100 }] };

test("twenty modes of one drawn member, none skipped", async () => {
  const { factors, modeCount, modes } = await solved(column(5, { ...strut, analysis: buckling(20) }));
  expect(factors).toHaveLength(20);
  factors.forEach((factor, index) => expectNear(factor, ((index + 1) ** 2 * euler(5)) / 100));
  expect(modeCount).toMatchObject({ count: 20, tied: 0 });
  const { x, ux } = modes[0].members.M;
  x.forEach((at, index) => expect(ux[index]).toBeCloseTo(Math.sin((Math.PI * at) / 5), 4));
});

test("in space the weak axis goes first, and the modes of both axes are in order", async () => {
  const supports = { A: { ux: "rigid", uy: "rigid", uz: "rigid", rz: "rigid" }, B: { ux: "rigid", uy: "rigid" } };
  const { factors, members } = await solved(column(5, { ...strut, plane: false, supports, analysis: buckling(5) }));
  [euler(5, Iz), 4 * euler(5, Iz), 9 * euler(5, Iz), euler(5), 16 * euler(5, Iz)].forEach((load, i) =>
    expectNear(factors[i], load / 100),
  );
  expect(members.M.axis).toBe("z");
  expectNear(members.M.Kz, 1);
  expectNear(members.M.K, Math.sqrt(euler(5) / euler(5, Iz)));
});

test("a cantilever on a spring: u·tan u = S·L/EI", async () => {
  const u = root((x) => x * Math.tan(x) - (6000 * 4) / EI, 0, 1.57);
  const given = { ...strut, member: { start: { ry: 6000 } }, supports: { A: "fixed" }, analysis: buckling() };
  expectNear((await solved(column(4, given))).members.M.K, Math.PI / u);
});

test("shear deformation gives Engesser's load", async () => {
  const { factors } = await solved(column(3, { ...strut, shearDeformation: true, analysis: buckling(2) }));
  [1, 4].forEach((n2, i) => expectNear(100 * factors[i], 1 / (1 / (n2 * euler(3)) + 1 / (G * Av))));
});

test("a load part-way up a cantilever buckles the part below it", async () => {
  const loads = [{ member: "M", direction: "z", force: -10, at: 0.4 }];
  const { factors } = await solved(column(8, { supports: { A: "fixed" }, loads, analysis: buckling() }));
  expectNear(10 * factors[0], euler(0.8));
});

test("forty equal columns: the repeats are counted, and each column governs", async () => {
  const each = (make) => Object.fromEntries(Array.from({ length: 40 }, (_, i) => make(i)).flat());
  const result = await solved(
    model({
      nodes: each((i) => [
        [`A${i}`, [i, 0, 0]],
        [`B${i}`, [i, 0, 5]],
      ]),
      members: each((i) => [[`M${i}`, bar(`A${i}`, `B${i}`)]]),
      supports: each((i) => [[`A${i}`, "fixed"]]),
      loads: Array.from({ length: 40 }, (_, i) => ({ node: `B${i}`, fz: -100 })),
      analysis: buckling(3),
    }),
  );
  for (const factor of result.factors) expectNear(factor, euler(10) / 100);
  expect(result.modeCount).toMatchObject({ count: 40, tied: 37 });
  expect(Object.values(result.members).every(({ governs }) => governs)).toBe(true);
});

test("each of many columns with one buckling factor governs, however long or stiff it is", () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        count: fc.integer({ min: 2, max: 70 }),
        length: fc.integer({ min: 2, max: 9 }),
        stiffer: fc.constantFrom(1, 3, 300),
        modes: fc.integer({ min: 1, max: 4 }),
      }),
      async ({ count, length, stiffer, modes }) => {
        const each = (make) => Object.fromEntries(Array.from({ length: count }, (_, i) => make(i)).flat());
        const result = await solved(
          model({
            materials: { m: { E, G }, stiff: { E: stiffer * E, G: stiffer * G } },
            nodes: each((i) => [
              [`A${i}`, [i, 0, 0]],
              [`B${i}`, [i, 0, length]],
            ]),
            members: each((i) => [[`M${i}`, bar(`A${i}`, `B${i}`, { material: i % 2 ? "stiff" : "m" })]]),
            supports: each((i) => [[`A${i}`, "fixed"]]),
            loads: Array.from({ length: count }, (_, i) => ({ node: `B${i}`, fz: -100 * (i % 2 ? stiffer : 1) })),
            analysis: buckling(Math.min(modes, count)),
          }),
        );
        for (const factor of result.factors) expectNear(factor, euler(2 * length) / 100);
        expect(result.modeCount.count).toBe(count);
        expect(Object.values(result.members).filter(({ governs }) => !governs)).toEqual([]);
      },
    ),
    { seed: 9, numRuns: 15 },
  ));

test("shares add up to one, and a lightly loaded column does not govern", async () => {
  const loads = [
    { node: "B", fz: -500 },
    { node: "C", fz: -5 },
  ];
  const { members } = await solved(portal({ loads, analysis: buckling() }));
  expectNear(members.C1.share + members.C2.share + members.B1.share, 1);
  expect([members.C1.governs, members.C2.governs, members.B1.governs]).toEqual([true, false, false]);
});

test("of two struts that buckle almost together, both govern", async () => {
  const loads = [
    { node: "B", fz: -100 },
    { node: "C", fz: -99 },
  ];
  const members = { C1: bar("A", "B", hinged), C2: bar("D", "C", hinged) };
  const supports = { A: "pinned", D: "pinned", B: { ux: "rigid" }, C: { ux: "rigid" } };
  const result = await solved(portal({ members, supports, loads, analysis: buckling() }));
  expect([result.members.C1.governs, result.members.C2.governs]).toEqual([true, true]);
  expect(result.verdict.text).toContain("wholly C1's");
});

test("a slender tie in high tension hides no mode", async () => {
  const given = {
    beamEnds: hinged,
    more: { X1: tie("A", "C"), X2: tie("D", "B") },
    loads: [{ node: "B", fx: 80 }],
    analysis: buckling(2),
  };
  const result = await solved(portal(given));
  // The beam carries 80 kN over 4 m, and C2 60 kN over 3 m; both are hinged struts.
  expectNear(result.factors[0], euler(4) / 80);
  expectNear(result.factors[1], euler(3) / 60);
  expect(result.members.X1.K).toBeNull();
  expect(result.members.X2).toMatchObject({ K: null, share: 0 });
  expect(codes(result)).toContain("slack-ties");
});

test("with every tie slack there is nothing to buckle against", async () => {
  const loads = [
    { node: "B", fz: -100 },
    { node: "C", fz: -100 },
  ];
  const error = await refused(
    portal({ beamEnds: hinged, more: { X1: tie("A", "C"), X2: tie("D", "B") }, loads, analysis: buckling() }),
  );
  expect(error.code).toBe("mechanism");
  expect(error.message).toContain("X1 and X2 slack");
});

test("a joint buckles with the initial stiffness of the side that it is loaded on", async () => {
  const J = { law: "power", stiffness: 9000, resistance: 5, n: 1, sagging: { law: "linear", stiffness: 2000 } };
  for (const [fx, S] of [
    [1, 2000],
    [-1, 9000],
    [0, 2000],
  ]) {
    // Local z of a rising column is -X, so a push towards +X hogs it.
    const loads = [{ node: "B", fx: -fx, fz: -100 }];
    const result = await solved(
      column(4, { joints: { J }, member: { start: "J" }, supports: { A: "fixed" }, loads, analysis: buckling() }),
    );
    expectNear(result.members.M.K, Math.PI / root((x) => x * Math.tan(x) - (S * 4) / EI, 0, 1.57));
  }
});

test("restrained warming is a load like any other", async () => {
  const given = {
    supports: { A: "pinned", B: "pinned" },
    loads: [{ member: "M", temperature: 10 }],
    analysis: buckling(),
  };
  expectNear((await solved(column(8, given))).factors[0], euler(8) / (E * A * 1.2e-4));
});

test("round-off in a member that only bends is not compression", async () => {
  const nodes = { A: [0, 0, 0], B: [3.3, 0, 1.7] };
  const loads = [{ member: "M", direction: "z", q: -5, axes: "local" }];
  expect((await refused(column(1, { nodes, supports: { A: "fixed" }, loads, analysis: buckling() }))).code).toBe(
    "no-compression",
  );
});
