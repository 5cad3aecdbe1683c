/** Published figures are those of the JRC workshop in Brussels (2014), SCI P374 and the XC test suite. */
import { expect, test } from "vitest";
import { bar, codes, expectNear, solved } from "./models";
import { steelBeam, steelColumn, steelModel } from "./steel-models";

const checks = (more = {}) => ({ type: "checks", ...more });
const of = (section, more = {}) => ({ section, material: "S355", ...more });
const step = ({ working }, section, symbol) =>
  working.find((own) => own.section === section && own.symbol === symbol).value;
const checked = async (document) => (await solved(document)).members.M;
const push = (N, more = {}) => [{ node: "B", fz: -N, ...more }];

test.each([
  ["HEB 340", 4.335, 0.6914, 4194.5],
  ["CHS 244.5x10", 4, 0.8779, 2296.8],
])("a %s column buckles on its curve", async (section, length, chi, resistance) => {
  const M = await checked(steelColumn(length, { member: of(section), loads: push(1000), analysis: checks() }));
  expectNear(step(M, "Buckling about z", "χ"), chi, 1e-3);
  expectNear(M.utilisation, 1000 / resistance, 1e-3);
});

test("an IPE 400 held all along has its plastic resistances", async () => {
  const member = of("IPE 400", { bucklingLengths: { LT: 0 } });
  const M = await checked(
    steelBeam(6, { member, loads: [{ member: "M", direction: "z", q: -40 }], analysis: checks() }),
  );
  expectNear(M.checks.section, 180 / 464, 1e-3);
  expectNear(M.checks.shear, 120 / 875, 1e-3);
  expect(M.checks["lateral-torsional"]).toBeUndefined();
});

test.each([
  [
    "a uniform moment",
    [
      { node: "A", my: 50 },
      { node: "B", my: -50 },
    ],
    229.8,
  ],
  ["a uniform load", [{ member: "M", direction: "z", q: -10 }], 259],
])("its critical moment under %s", async (_, loads, Mcr) => {
  const M = await checked(steelBeam(6, { member: of("IPE 400"), loads, analysis: checks() }));
  expectNear(step(M, "Lateral-torsional buckling", "Mcr"), Mcr, 3e-3);
  expect(M.governing).toBe("lateral-torsional");
});

test("axial force lowers a tube's plastic moment", async () => {
  const M = await checked(
    steelColumn(0.5, {
      member: of("SHS 150x150x6.3"),
      loads: [...push(600, { my: 20 }), { node: "A", my: -20 }],
      analysis: checks(),
    }),
  );
  expectNear(step(M, "Section", "My,Rd"), 0.691 * 68.16, 3e-3);
});

test("a beam-column by annex B, with the kzy of a member that can twist", async () => {
  const M = await checked(
    steelColumn(5, { member: of("HEB 300"), loads: push(1500, { my: 200 }), analysis: checks() }),
  );
  const values = ["kyy", "kzy", "uy", "uz"].map((symbol) => step(M, "Compression with bending", symbol));
  [0.6585, 0.8877, 0.537, 0.746].forEach((wanted, index) => expectNear(values[index], wanted, 2e-3));
  expectNear(step(M, "Lateral-torsional buckling", "Mcr"), 2539, 3e-3);
  expect([M.governing, M.outcome]).toEqual(["interaction", "passes"]);
});

test("a sway column takes its length from the frame, and the system length warns", async () => {
  const cantilever = (analysis) =>
    steelColumn(3, { member: of("HEB 200"), supports: { A: "fixed" }, loads: push(300), analysis });
  const { lengths } = await checked(cantilever(checks()));
  expectNear(lengths.y.length, 6, 1e-4);
  expect([lengths.y.source, lengths.z.length]).toEqual(["frame", 6]);
  expect(codes(await solved(cantilever(checks({ bucklingLength: "system" }))))).toEqual(
    expect.arrayContaining(["sway-ignored", "unbraced-length"]),
  );
});

test.each([
  ["class 4", { member: of("IPE 600") }],
  ["torsional buckling", { member: of("L 100x100x12", { material: "S235" }) }],
  ["no shape", { section: { A: 5e-3, Iy: 8e-5 } }],
])("what is out of scope is never a pass: %s", async (governing, more) => {
  const result = await solved(steelColumn(1, { loads: push(10), analysis: checks(), ...more }));
  expect(result.members.M).toMatchObject({ outcome: "not checked", utilisation: null, governing });
  expect([result.outcome, result.verdict.level]).toEqual(["not checked", "caution"]);
});

test("each member and joint names the load that governs it", async () => {
  const document = steelModel({
    joints: { J: { law: "bilinear", stiffness: 1e5, resistance: 200 } },
    nodes: { A: [0, 0, 0], B: [2, 0, 0], C: [0, 0, 5], D: [2, 0, 5] },
    members: { M: bar("A", "B", { start: "J" }), N: bar("C", "D") },
    supports: { A: "fixed", C: "fixed" },
    loadCases: {
      L: {
        loads: [
          { node: "B", fz: -20 },
          { node: "D", fz: -1 },
        ],
      },
      W: {
        loads: [
          { node: "B", fz: 5 },
          { node: "D", fz: 90 },
        ],
      },
    },
    analysis: checks({ load: ["L", "W"] }),
  });
  const { members, joints, verdict } = await solved(document);
  expect([members.M.load, members.M.outcome, members.N.load, members.N.outcome]).toEqual(["L", "passes", "W", "fails"]);
  expect(joints).toMatchObject([{ joint: "J", load: "L", outcome: "passes", utilisation: expect.closeTo(0.2, 6) }]);
  expect(verdict).toMatchObject({ level: "danger", text: expect.stringMatching(/^N fails/) });
});
