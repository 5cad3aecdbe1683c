import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { correlation, spectralValue } from "@fixity/design";
import { A, bar, beam, codes, column, E, EI, expectNear, hinged, Iz, portal, refused, solved, tie } from "./models";

const g = 9.81;
const modal = (more = {}) => ({ type: "modal", load: undefined, mass: "L", ...more });
const FLAT = {
  points: [
    [0, 0.2],
    [50, 0.2],
  ],
};
const spectrum = (more = {}) => modal({ type: "spectrum", direction: "x", spectrum: FLAT, ...more });
/** The helpers name a `load`, which these analyses do not take. */
const plain = (document) => JSON.parse(JSON.stringify(document));
const solve = (document) => solved(plain(document));
const period = (mass, stiffness) => 2 * Math.PI * Math.sqrt(mass / stiffness);
const simple = { A: "pinned", B: "pinned" };

describe("periods", () => {
  test("a simple beam has n²·π²·√(EI/mL⁴), and 8/π² of its mass in the first mode", async () => {
    const result = await solve(
      beam(30, { supports: simple, loads: [{ member: "M", direction: "z", q: -g }], analysis: modal({ modes: 8 }) }),
    );
    result.periods.forEach((own, index) =>
      expectNear(own, (2 * 900) / (Math.PI * (index + 1) ** 2 * Math.sqrt(EI)), 1e-6),
    );
    expectNear(result.modes[0].massShare.z, 8 / Math.PI ** 2, 1e-6);
    expect(result.modeCount.count).toBe(8);
    expect(codes(result)).toContain("missing-mass");
  });

  test("a mass anywhere on a beam swings on the beam's stiffness there", async () => {
    await fc.assert(
      fc.asyncProperty(fc.double({ min: 0.5, max: 5.5, noNaN: true }), async (a) => {
        const loads = [{ member: "M", direction: "z", force: -2 * g, at: a }];
        const { periods } = await solve(beam(6, { supports: simple, loads, analysis: modal({ modes: 1 }) }));
        expectNear(periods[0], period(2, (3 * EI * 6) / (a * (6 - a)) ** 2));
      }),
      { seed: 8, numRuns: 10 },
    );
  });

  test("a joint's flexibility adds to the member's, and a lumped mass has no more modes than ways to move", async () => {
    const document = column(3, {
      supports: { A: "fixed" },
      member: { start: { ry: 4000 } },
      loads: [{ node: "B", fz: -5 * g }],
      analysis: modal({ modes: 5 }),
    });
    const result = await solve(document);
    expect(result.periods).toHaveLength(2);
    expectNear(result.periods[0], period(5, 1 / (27 / (3 * EI) + 9 / 4000)));
    expectNear(result.periods[1], period(5, (E * A) / 3));
    expect(codes(result)).toContain("few-modes");
  });

  test("a cantilever needs 5 modes for 90 % of its mass", async () => {
    // Its modes hold 61.3, 18.8, 6.5, 3.3 and 2.0 %.
    const result = await solve(
      column(60, { supports: { A: "fixed" }, loads: [{ member: "M", direction: "z", q: -g }], analysis: modal() }),
    );
    expect(result.modes.map(({ massShare }) => Math.round(1000 * massShare.x) / 10)).toEqual([61.3, 18.8, 6.5, 3.3, 2]);
    expectNear(result.periods[0], (2 * Math.PI * 3600) / (1.875104 ** 2 * Math.sqrt(EI)), 1e-5);
  });

  test("crossed ties count for one", async () => {
    const stiff = { A: 1e3, Iy: 8e-5 };
    const document = portal({
      beamEnds: hinged,
      more: { T1: tie("A", "C"), T2: tie("D", "B") },
      loads: [{ node: "B", fz: -10 * g }],
      analysis: modal({ modes: 1 }),
    });
    const result = await solve({ ...document, sections: { ...document.sections, s: stiff } });
    expectNear(result.periods[0], period(10, ((E * 5e-4) / 5) * 0.64), 1e-4);
    expect(codes(result)).toContain("half-ties");
  });

  test("a load with no weight is refused", async () => {
    const document = column(3, { supports: { A: "fixed" }, loads: [{ node: "B", fx: 5 }], analysis: modal() });
    expect((await refused(plain(document))).code).toBe("not-applicable");
  });
});

describe("spectra", () => {
  const periods = [0, 0.1, 0.3, 1, 2, 4];
  test.each([
    [{ kind: "EN 1998-1", type: 1, ground: "C", ag: 0.25, q: 4 }, [0.19167, 0.18568, 0.17969, 0.10781, 0.05391, 0.05]],
    [{ kind: "RPA 99/2003", A: 0.12, site: "S3", Q: 1.2, R: 4 }, [0.15, 0.125, 0.1125, 0.07087, 0.04465, 0.02109]],
  ])("$kind", (given, wanted) =>
    periods.forEach((T, index) => expect(spectralValue(given, T, 0.05)).toBeCloseTo(wanted[index], 5)),
  );

  test("CQC's coefficient", () => {
    [
      [0.9, 0.473],
      [0.8, 0.1656],
      [0.5, 0.0185],
    ].forEach(([r, rho]) => expect(correlation(r, 0.05)).toBeCloseTo(rho, 4));
  });

  test("one mass on a cantilever takes m·Sa", async () => {
    const result = await solve(
      column(3, { supports: { A: "fixed" }, loads: [{ node: "B", fz: -100 }], analysis: spectrum() }),
    );
    expectNear(result.baseShear, 20);
    expectNear(result.reactions.A.my, 60);
    expectNear(result.members.M.start.My, 60);
    expectNear(result.nodes.B.ux, (20 * 27) / (3 * EI));
  });

  test("a beam's own inertia gives its moment between the nodes", async () => {
    const loads = [{ member: "M", direction: "z", q: -10 }];
    const result = await solve(beam(8, { supports: simple, loads, analysis: spectrum({ direction: "z", modes: 1 }) }));
    // The first mode's load is a half sine wave of 4/π times q·Sa/g.
    expectNear(result.members.M.max.My, ((4 / Math.PI) * 2 * 64) / Math.PI ** 2, 1e-5);
    expectNear(result.reactions.A.fz, result.baseShear / 2);
  });

  test("two masses: each mode's signed shear is combined, by CQC or SRSS", async () => {
    const document = (combination) =>
      column(6, {
        nodes: { A: [0, 0, 0], K: [0, 0, 3], B: [0, 0, 6] },
        members: { M: bar("A", "K"), N: bar("K", "B") },
        supports: { A: "fixed" },
        loads: ["K", "B"].map((node) => ({ node, fz: -100 })),
        analysis: spectrum({ combination, modes: 2, damping: 0.3 }),
      });
    // The flexibilities are in the ratio [[2, 5], [5, 16]].
    const modes = [9 + Math.sqrt(74), 9 - Math.sqrt(74)].map((root) => ({ root, top: (root - 2) / 5 }));
    const [a, b] = modes.map(({ top }) => (20 * top * (1 + top)) / (1 + top * top));
    const rho = correlation(Math.sqrt(modes[1].root / modes[0].root), 0.3);
    expectNear((await solve(document("SRSS"))).members.N.start.Vz, Math.hypot(a, b));
    expectNear((await solve(document("CQC"))).members.N.start.Vz, Math.sqrt(a * a + b * b + 2 * rho * a * b));
  });

  test("the other direction is added only on request", async () => {
    const document = (directions) =>
      column(3, {
        plane: false,
        supports: { A: "fixed" },
        loads: [{ node: "B", fz: -100 }],
        analysis: spectrum({ directions }),
      });
    expect((await solve(document())).nodes.B.uy).toBeLessThan(1e-9);
    const both = await solve(document("30%"));
    expectNear(both.nodes.B.uy, (20 * 27) / (3 * E * Iz));
    expectNear(both.baseShear, 20);
  });

  test("a period past the table is refused", async () => {
    const analysis = spectrum({
      spectrum: {
        points: [
          [0, 0.2],
          [0.1, 0.2],
        ],
      },
    });
    const error = await refused(
      plain(column(3, { supports: { A: "fixed" }, loads: [{ node: "B", fz: -100 }], analysis })),
    );
    expect([error.code, error.message]).toEqual(["outside-range", expect.stringContaining("from 0 to 0.1 s")]);
  });
});
