import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "@fixity/engine";
import { A, bar, beam, codes, column, E, EI, expectNear, model, portal, refused, solved, tie } from "./models";
import { randomFrame } from "./random-frames";
import { fy, Iy, Mp, steelBeam, steelColumn, steelModel } from "./steel-models";

const FORCES = ["N", "Vy", "Vz", "T", "My", "Mz"];
const down = (member, q) => ({ member, direction: "z", q: -q });
const of = (category, ...loads) => ({ category, loads });
const ULS = { ULS: { kind: "ultimate" } };
const envelope = (more = {}) => ({ type: "envelope", load: "ULS", ...more });
const check = (property, numRuns) => fc.assert(property, { seed: 1990, numRuns, endOnFailure: true });

/** Deals a frame's loads out to four cases. */
function inCases(frame) {
  const cases = { G: of("permanent"), Q: of("office"), W1: of("wind"), W2: of("wind") };
  frame.loadCases.L.loads.forEach((load, index) => Object.values(cases)[index % 4].loads.push(load));
  cases.W1.exclusive = cases.W2.exclusive = "wind";
  return { ...frame, loadCases: cases, combinationSets: ULS };
}

async function analysed(document, analyses) {
  const result = await run({ ...document, analyses });
  for (const own of Object.values(result.analyses)) expect(own.error).toBeUndefined();
  return result.analyses;
}

describe("envelopes", () => {
  test("two spans: one loaded span gives the greatest sagging, and both the greatest hogging", async () => {
    const result = await solved(
      model({
        nodes: { A: [0, 0, 0], B: [5, 0, 0], C: [10, 0, 0] },
        members: { M: bar("A", "B"), N: bar("B", "C") },
        supports: { A: "pinned", B: { uz: "rigid" }, C: { uz: "rigid" } },
        loadCases: {
          G: of("permanent", down("M", 10), down("N", 10)),
          Q1: of("office", down("M", 8)),
          Q2: of("office", down("N", 8)),
        },
        combinationSets: ULS,
        analysis: envelope(),
      }),
    );
    const { max, min } = result.members.M;
    const reaction = ((3 / 8) * 13.5 + (7 / 16) * 12) * 5;
    expect([result.summed, result.loads.length]).toEqual([true, 8]);
    expect([max.My.load, min.My.load]).toEqual(["ULS: 1.35 G + 1.5 Q1", "ULS: 1.35 G + 1.5 Q1 + 1.5 Q2"]);
    expectNear(max.My.My, reaction ** 2 / (2 * 25.5));
    expectNear(max.My.x, reaction / 25.5);
    expect(max.My.Vz).toBeCloseTo(0, 6);
    expectNear(min.My.My, (-25.5 * 25) / 8);
    expectNear(min.My.Vz, (-5 / 8) * 25.5 * 5);
    expectNear(result.reactions.A.max.fz.fz, reaction);
    expect(result.reactions.A.min.fz).toMatchObject({
      load: "ULS: G + 1.5 Q2",
      fz: expect.closeTo(((3 / 8) * 10 - 12 / 16) * 5, 6),
    });
  });

  test.each([
    ["linear frames, from sums", {}, 1, 6],
    ["frames with nonlinear joints, in second order", { nonlinear: true, plane: fc.constant(true) }, 2, 3],
  ])("are the extremes of the combinations run one by one: %s", async (_, options, order, runs) => {
    const property = fc.asyncProperty(randomFrame(options).map(inCases), async (frame) => {
      const how = { order, imperfections: { direction: "-x" } };
      const { a } = await analysed(frame, { a: envelope(how) });
      expect(a.summed).toBe(order === 1);
      const loads = a.loads.map((load, index) => [`s${index}`, { type: "static", load, ...how }]);
      const each = Object.values(await analysed(frame, Object.fromEntries(loads)));
      for (const side of ["max", "min"]) {
        const extreme = (read) => Math[side](...each.map(read));
        for (const [id, { [side]: peaks }] of Object.entries(a.members))
          for (const name of FORCES) {
            expect(peaks[name][name]).toBeCloseTo(
              extreme(({ members }) => members[id][side][name]),
              5,
            );
            expect(each[a.loads.indexOf(peaks[name].load)].members[id][side][name]).toBeCloseTo(peaks[name][name], 5);
          }
        for (const [id, { [side]: peaks }] of Object.entries(a.reactions))
          expect(peaks.fx.my).toBeCloseTo(each[a.loads.indexOf(peaks.fx.load)].reactions[id].my, 5);
        for (const [id, { [side]: peaks }] of Object.entries(a.nodes))
          expect(peaks.ux.ux).toBeCloseTo(
            extreme(({ nodes }) => nodes[id].ux),
            9,
          );
      }
    });
    await check(property, runs);
  });

  test.each([
    ["ties", "tension", "max"],
    ["struts", "compression", "min"],
  ])("%s are not summed: opposite loads leave only their difference", async (_, acts, side) => {
    const brace = (from, to) => ({ ...tie(from, to), acts });
    const result = await solved(
      portal({
        beamEnds: { start: "pinned", end: "pinned" },
        more: { D1: brace("A", "C"), D2: brace("D", "B") },
        loadCases: { P: { loads: [{ node: "B", fx: 10 }] }, R: { loads: [{ node: "B", fx: -8 }] } },
        combinations: { a: { P: 1, R: 1 }, b: { P: 2, R: 2 }, c: { P: 1, R: 0.5 } },
        analysis: envelope({ load: ["a", "b", "c"] }),
      }),
    );
    const [busy, idle] = side === "max" ? ["D1", "D2"] : ["D2", "D1"];
    expect(result.summed).toBe(false);
    expectNear(Math.abs(result.members[busy][side].N.N), 6 * 1.25);
    expect(result.members[idle][side].N.N).toBe(0);
  });

  test("the frame leans the way that it is pushed, and both ways if it is not", async () => {
    const result = await solved(
      column(4, {
        supports: { A: "fixed" },
        loadCases: { G: { loads: [{ node: "B", fz: -100 }] }, W: { loads: [{ node: "B", fx: -2, fz: -100 }] } },
        analysis: envelope({ load: ["G", "W"], imperfections: { direction: "auto" } }),
      }),
    );
    expect(result.loads).toEqual(["G, leaning +X", "G, leaning −X", "W, leaning −X"]);
    expectNear(result.reactions.A.max.fx.fx, 2 + 100 / 200);
    expectNear(result.reactions.A.min.fx.fx, -100 / 200);
    expect(codes(result)).not.toContain("no-imperfections");
  });

  test("a combination that cannot be solved fails the envelope, by name", async () => {
    const error = await refused(
      column(4, {
        supports: { A: "fixed" },
        loadCases: { G: of("permanent", { node: "B", fz: -2200, fx: 1 }) },
        combinationSets: ULS,
        analysis: envelope({ order: 2 }),
      }),
    );
    expect(error).toMatchObject({ code: "unstable", message: expect.stringContaining("ULS: 1.35 G") });
  });

  test("a spectrum's peaks are added with either sign, and 1.2 times only in columns", async () => {
    const points = [0, 50].map((period) => [period, 0.2]);
    const { a } = await analysed(
      column(3, {
        supports: { A: "fixed" },
        loadCases: { G: of("permanent", { node: "B", fz: -100, fx: 5 }) },
        combinationSets: { S: { code: "RPA 99/2003", kind: "seismic", earthquakes: ["E"] } },
      }),
      { E: { type: "spectrum", mass: "G", direction: "x", spectrum: { points } }, a: envelope({ load: "S" }) },
    );
    const { max, min } = a.members.M;
    const sizes = [max, min].map(({ Vz }) => Math.abs(Vz.Vz)).sort((p, q) => p - q);
    expectNear(sizes[0], 24 - 5);
    expectNear(sizes[1], 24 + 5);
    expect(a.reactions.A.max.fx).toMatchObject({ load: "S: 0.8 G ± E", fx: expect.closeTo(20 - 4, 6) });
    expectNear(a.reactions.A.min.fx.fx, -25);
    expectNear(a.nodes.B.max.ux.ux, (25 * 27) / (3 * EI));
    expectNear(a.nodes.B.min.uz.uz, (-100 * 3) / (E * A));
  });

  test.each([
    [{ loadCases: { G: { loads: [] } } }, /combinationSets\.ULS.*needs a "category" for load case G/],
    [{ combinationSets: { ULS: { kind: "seismic" } } }, /combinationSets\.ULS.*has no earthquake/],
    [{ combinationSets: { ULS: { kind: "seismic", earthquakes: ["a"] } } }, /earthquakes.*spectrum/],
    [{ combinationSets: { ...ULS, G: ULS.ULS } }, /"G" is repeated/],
    [{ analyses: { a: { type: "static", load: "ULS" } } }, /analyses\.a\.load/],
  ])("bad sets are refused with their place: %j", async (more, message) => {
    const document = beam(5, { loadCases: { G: of("permanent") }, combinationSets: ULS, analysis: envelope() });
    await expect(run({ ...document, ...more })).rejects.toThrow(message);
  });
});

describe("checks under many combinations", () => {
  const checks = (more = {}) => ({ type: "checks", ...more });

  test("give each member the worst of the combinations checked one by one", async () => {
    const rolled = (frame) => ({
      ...inCases(frame),
      sections: {},
      materials: { steel: { ...frame.materials.steel, fy } },
      members: Object.fromEntries(
        Object.entries(frame.members).map(([id, own]) => [
          id,
          { ...own, section: own.section === "beam" ? "IPE 240" : "HEA 200" },
        ]),
      ),
    });
    const property = fc.asyncProperty(randomFrame().map(rolled), async (frame) => {
      const under = (load) => checks({ load, bucklingLength: "system" });
      const { a } = await analysed(frame, { a: under("ULS") });
      const each = await analysed(frame, Object.fromEntries(a.loads.map((load, index) => [`c${index}`, under(load)])));
      for (const [id, own] of Object.entries(a.members)) {
        const worst = (member) => Math.max(...Object.values(member.checks));
        expectNear(worst(own), Math.max(...Object.values(each).map(({ members }) => worst(members[id]))), 1e-5);
      }
      const factors = Object.values(each).flatMap(({ stability }) => stability.factor ?? []);
      expect(a.stability.factor).toBeLessThanOrEqual(Math.min(...factors) * (1 + 1e-6));
    });
    await check(property, 5);
  });

  test("a named set of partial factors can be changed one by one", async () => {
    const held = { member: { bucklingLengths: { LT: 0 } }, loads: [down("M", 20)], analysis: checks() };
    const use = async (partialFactors) => (await solved(steelBeam(4, { ...held, partialFactors }))).utilisation;
    expectNear(await use({ set: "CCM 97" }), (1.1 * 40) / Mp);
    expectNear(await use({ set: "CCM 97", gammaM0: 1.05 }), (1.05 * 40) / Mp);
  });

  test.each([
    [12, 1, "passes", /first order is enough/],
    [5, 1, "passes", /25 % greater/],
    [2.5, 1, "not checked", /needs second order/],
    [2.5, 2, "passes", /in the forces/],
  ])("αcr = %s in order %s: %s", async (factor, order, outcome, consequence) => {
    const loads = [{ node: "B", fz: -(Math.PI ** 2 * E * Iy) / 12 ** 2 / factor }];
    const member = { bucklingLengths: { z: 0, LT: 0 } };
    const result = await solved(
      steelColumn(6, { supports: { A: "fixed" }, member, loads, analysis: checks({ order }) }),
    );
    expectNear(result.stability.factor, factor, 1e-5);
    expect([result.outcome, result.stability.consequence]).toEqual([outcome, expect.stringMatching(consequence)]);
  });

  const limited = (limits) => checks({ limits: { load: "L", ...limits } });

  test("a beam in two pieces deflects over its whole span, from its settled supports", async () => {
    const { limits, outcome } = await solved(
      steelModel({
        nodes: { A: [0, 0, 0], B: [2, 0, 0], C: [8, 0, 0] },
        members: { M: bar("A", "B"), N: bar("B", "C") },
        supports: { A: "pinned", C: { uz: 500 } },
        loads: [down("M", 6), down("N", 6)],
        analysis: limited({ deflection: 300 }),
      }),
    );
    const own = limits.find(({ member }) => member === "N");
    expectNear(own.value, (5 * 6 * 8 ** 4) / (384 * E * Iy));
    expectNear(own.limit, 8 / 300);
    expect([own.outcome, outcome]).toEqual(["fails", "fails"]);
  });

  test("a cantilever's tip is held to twice its length, and a column's drift to its height", async () => {
    const tip = (3 * 27) / (3 * E * Iy);
    const pushed = (load, limits) => ({ supports: { A: "fixed" }, loads: [load], analysis: limited(limits) });
    const sagging = await solved(steelBeam(3, pushed({ node: "B", fz: -3 }, { deflection: 250 })));
    const swaying = await solved(steelColumn(3, pushed({ node: "B", fx: 3 }, { drift: 300, sway: 500 })));
    const wanted = (kind, limit) => ({ kind, value: expect.closeTo(tip, 9), limit: expect.closeTo(limit, 9) });
    expect([...sagging.limits, ...swaying.limits]).toMatchObject([
      wanted("deflection", 6 / 250),
      wanted("drift", 3 / 300),
      wanted("sway", 3 / 500),
    ]);
  });
});
