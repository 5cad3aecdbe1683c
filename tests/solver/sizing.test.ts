import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "@fixity/engine";
import { catalogueSection, checkModel, formatFault } from "@fixity/model";
import { freshly, HEIGHT, portalToSize, sectionsOf, sized, SPAN } from "./sizing-models";

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const failureOf = async (document) => (await run(document)).analyses.sizing.error;

describe("the lightest sections", () => {
  const simpleBeam = (checks) => {
    const { members, ...rest } = portalToSize({ H: 0, checks, supports: { B: "pinned", C: { uz: "rigid" } } });
    return { ...rest, nodes: { B: rest.nodes.B, C: rest.nodes.C }, members: { B1: members.B1 } };
  };

  test("a simple beam takes the first section whose strength, and then stiffness, is enough", async () => {
    // 1.35·20·6²/8 = 121.5 kN·m needs 442 cm³: IPE 240 has 367, and IPE 270 has 484.
    const { lightest } = await sized(simpleBeam({}));
    expect(lightest.groups).toMatchObject([{ section: "IPE 270", governing: "section" }]);
    expect(lightest.utilisation).toBeCloseTo(121.5 / (484e-6 * 275e3), 2);
    // 5·20·6⁴/(384·E·I) ≤ 6/360 needs 9643 cm⁴: IPE 300 has 8356, and IPE 330 has 11770.
    const stiff = await sized(simpleBeam({ limits: { load: "G", deflection: 360 } }));
    expect(stiff.lightest.groups).toMatchObject([{ section: "IPE 330", governing: "deflection" }]);
    expect([stiff.given.passes, stiff.given.obstacle.check, stiff.proposal]).toEqual([false, "deflection", "lightest"]);
  });

  test("are those that a trial of every pair finds", async () => {
    const Columns = [140, 160, 180, 200, 220, 240].map((size) => `HEB ${size}`);
    const Beam = [220, 240, 270, 300, 330, 360, 400].map((size) => `IPE ${size}`);
    const massOf = ([column, beam]) =>
      7850 * (2 * HEIGHT * catalogueSection(column).A + SPAN * catalogueSection(beam).A);
    const pairs = Columns.flatMap((column) => Beam.map((beam) => [column, beam])).sort((a, b) => massOf(a) - massOf(b));
    async function firstToPass(document) {
      for (const [column, beam] of pairs) {
        const trial = structuredClone(document);
        for (const own of Object.values(trial.members)) own.section = own.group === "Beam" ? beam : column;
        if ((await freshly(trial)).checks.outcome === "passes") return [column, beam];
      }
    }
    const frames = fc.record({
      q: fc.integer({ min: 10, max: 30 }),
      H: fc.integer({ min: 3, max: 12 }),
      base: fc.constantFrom("fixed", "pinned"),
      fixity: fc.constantFrom(0.6, 1),
      drift: fc.constantFrom(150, 250),
    });
    const agree = fc.asyncProperty(frames, async ({ fixity, drift, ...loads }) => {
      const document = portalToSize({
        ...loads,
        beam: { start: { ry: { fixity } }, end: { ry: { fixity } } },
        checks: { limits: { load: ["G", "W"], deflection: 300, drift } },
        sizing: { sections: { Columns, Beam } },
      });
      const [{ lightest }, best] = [await sized(document), await firstToPass(document)];
      expect(sectionsOf(lightest)).toEqual(best);
      expect(lightest.mass).toBeCloseTo(massOf(best), 6);
    });
    await fc.assert(agree, { seed: 7, numRuns: 6 });
  });

  test("pass a load that did not govern the model as given", async () => {
    // 30 kN·m is the worse for an HEB 300, and an HEB 120 would hold it. But that buckles at 93 kN over these 8 m.
    const document = portalToSize({
      nodes: { A: [0, 0, 0], B: [0, 0, 8] },
      members: { C: { from: "A", to: "B", section: "HEB 300", material: "S275", bucklingLengths: { LT: 0 } } },
      supports: { A: "pinned", B: { ux: "rigid" } },
      loadCases: { M: { loads: [{ node: "B", my: 30 }] }, N: { loads: [{ node: "B", fz: -100 }] } },
      combinations: {},
      checks: { load: ["M", "N"] },
    });
    const { given, lightest } = await sized(document);
    expect(given.groups[0].governing).toBe("section");
    expect(lightest.groups).toMatchObject([{ section: "HEB 140", governing: "buckling" }]);
  });

  test("pass every combination of a set", async () => {
    const document = portalToSize({
      beam: { section: "IPE 600" },
      combinationSets: { ULS: { kind: "ultimate" }, SLS: { kind: "characteristic" } },
      checks: {
        load: "ULS",
        imperfections: { direction: "auto" },
        limits: { load: "SLS", deflection: 500, drift: 400 },
      },
    });
    document.loadCases.S = { category: "snow", loads: [{ member: "B1", direction: "z", q: -8 }] };
    const { lightest, given } = await sized(document);
    const { checks } = await freshly(lightest.model);
    expect(checks.outcome).toBe("passes");
    expect(checks.loads).toEqual((await freshly(document)).checks.loads);
    expect(lightest.mass).toBeLessThan(given.mass);
  });

  test("keep within an earthquake's limit on drift", async () => {
    const document = portalToSize({
      combinationSets: { E: { kind: "seismic", earthquakes: ["quake"] } },
      checks: { load: "E" },
    });
    document.analyses.quake = {
      type: "spectrum",
      mass: "G",
      direction: "x",
      spectrum: { code: "EN 1998-1", ag: 0.2, ground: "C", type: 1, q: 4 },
      amplify: true,
    };
    document.members.C1.section = document.members.C2.section = "HEB 140";
    const { given, lightest } = await sized(document);
    expect((await freshly(document)).checks.outcome).toBe("passes");
    expect(given.obstacle.check).toBe("seismic drift");
    const { checks, quake } = await freshly(lightest.model);
    expect(checks.outcome).toBe("passes");
    expect(quake.storeys[0].utilisation).toBeGreaterThan(0.7);
    expect(quake.storeys[0].utilisation).toBeLessThanOrEqual(1);
  });

  test("leave alone a group that is kept, or whose section is the model's own", async () => {
    const { lightest } = await sized(portalToSize({ sizing: { keep: ["Columns"] } }));
    expect(sectionsOf(lightest)).toEqual(["HEB 200", "IPE 240"]);
    const sections = { plated: { shape: "I", h: 0.4, b: 0.2, tw: 0.01, tf: 0.016 } };
    const own = await sized(portalToSize({ sections, beam: { section: "plated" } }));
    expect(own.lightest.model.members.B1.section).toBe("plated");
    expect(codes(own)).toContain("not-sized");
  });

  test("are found from a frame so light that it buckles", async () => {
    const document = portalToSize({ base: "pinned", checks: { order: 2 } });
    for (const id of ["C1", "C2"]) document.members[id].section = "IPE 80";
    const { given, lightest } = await sized(document);
    expect(given.obstacle.check).toBe("unstable");
    expect((await freshly(lightest.model)).checks.outcome).toBe("passes");
  });
});

describe("the designs side by side", () => {
  const KINDS = ["pinned", "semi-rigid", "rigid"];
  let result;
  beforeAll(async () => {
    const checks = { order: 2, limits: { load: "W", drift: 200 } };
    result = await sized(portalToSize({ checks, sizing: { compare: KINDS, mass: "G" } }));
  });

  test.each(KINDS)("the %s design passes a fresh check, and has the figures of its own model", async (kind) => {
    const design = result[kind];
    const { checks, sway, modes, buckling } = await freshly(design.model, {
      sway: { type: "static", load: "W", order: 2 },
      modes: { type: "modal", mass: "G" },
      buckling: { type: "buckling", load: "U" },
    });
    expect(checks.outcome).toBe("passes");
    expect(sway.joints.map((joint) => joint.class.unbraced.stiffness)).toEqual([kind, kind]);
    expect(design.drift.ratio * HEIGHT).toBeCloseTo(sway.nodes.B.ux, 7);
    expect(design.period).toBeCloseTo(modes.periods[0], 5);
    expect(design.alphaCr.factor).toBeCloseTo(buckling.factors[0], 5);
    expect(design.unpricedJoints).toBe(0);
  });

  test("with pins the columns are cantilevers, whose αcr is Euler's", () => {
    const { Iy } = catalogueSection(sectionsOf(result.pinned)[0]);
    const euler = (Math.PI ** 2 * 210e6 * Iy) / (2 * HEIGHT) ** 2;
    expect(result.pinned.alphaCr.factor / (euler / ((1.35 * 20 * SPAN) / 2))).toBeCloseTo(1, 2);
  });

  test("the proposal is the cheapest whose joints are all priced", () => {
    const [cheapest] = KINDS.toSorted((a, b) => result[a].cost.total - result[b].cost.total);
    expect(result.proposal).toBe(cheapest);
    expect(result.lightest.cost.total).toBeLessThan(result[cheapest].cost.total);
    expect(codes(result)).toEqual(expect.arrayContaining(["heuristic", "illustrative-prices", "unpriced-joints"]));
  });

  test("prices choose the joints", async () => {
    const jointsAt = async (prices) => {
      const sizing = { compare: ["semi-rigid"], keep: ["Columns", "Beam"], prices };
      return (await sized(portalToSize({ sizing })))["semi-rigid"].joints[0].description;
    };
    expect(await jointsAt({ bolts: 1000, siteWelds: 1 })).toMatch(/^Welded/);
    expect(await jointsAt({ bolts: 1, siteWelds: 10_000 })).toMatch(/end plate/);
  });

  test("pins on pinned bases are a mechanism", async () => {
    const { pinned, verdict } = await sized(portalToSize({ base: "pinned", sizing: { compare: ["pinned"] } }));
    expect(pinned).toMatchObject({ passes: false, obstacle: { check: "mechanism" } });
    expect(verdict.text).toContain("Pinned is a mechanism");
  });
});

describe("cost, against a calculation by hand", () => {
  const prices = { steel: 2, plates: 3, bolts: 7, welds: 50, siteWelds: 110, stiffeners: 13, fireProtection: 17 };
  const kg = (cubicMillimetres) => 7850e-9 * cubicMillimetres;
  const mm = (sizes) => Object.fromEntries(Object.entries(sizes).map(([key, size]) => [key, `${size} mm`]));
  const area = (h, b, tw, tf, r) => 2 * b * tf + (h - 2 * tf) * tw + (4 - Math.PI) * r ** 2;
  const [column, beam] = [area(200, 200, 9, 15, 18), area(300, 150, 7.1, 10.7, 15)];
  const steel = kg(2 * 4000 * column + 6000 * beam);
  const welds = mm({ flange: 6, web: 4 });
  const aroundBeam = kg(4 * 150 * 6 ** 2 + 2 * (300 - 2 * 10.7) * 4 ** 2);

  async function given(joint, { sizing = {}, beam: more = {}, ...rest } = {}) {
    const document = portalToSize({
      ...{ q: 5, H: 1, ...rest },
      ...(joint && { joints: { J: joint } }),
      beam: { ...(joint && { start: "J", end: "J" }), ...more },
      sizing: { prices, keep: ["Columns", "Beam"], keepJoints: joint ? ["J"] : [], ...sizing },
    });
    return (await sized(document)).given;
  }
  function expectCost({ cost }, amounts) {
    const expected = Object.entries(prices).map(([item, price]) => [item, price * ({ steel, ...amounts }[item] ?? 0)]);
    expected.push(["total", expected.reduce((sum, [, own]) => sum + own, 0)]);
    expect(cost).toEqual(Object.fromEntries(expected.map(([item, own]) => [item, expect.closeTo(own, 1)])));
  }

  test("end plates with stiffeners", async () => {
    const design = await given({
      type: "end-plate",
      plate: { ...mm({ thickness: 15, width: 180, above: 80, below: 20 }), material: "S275" },
      bolts: { size: "M16", grade: "8.8", gauge: "100 mm", tensionRows: ["-40 mm", "50 mm"], shearRows: ["250 mm"] },
      welds,
      stiffeners: { ...mm({ thickness: 12, width: 90, weld: 5 }), material: "S275" },
    });
    // Each joint has four stiffeners, 170 mm between the column's flanges, welded on both faces along three edges.
    const plates = 2 * kg(15 * 180 * 400 + 4 * 12 * 90 * 170);
    const weldMetal = 2 * (aroundBeam + kg(4 * 2 * (170 + 2 * 90) * 5 ** 2));
    expectCost(design, { plates, welds: weldMetal, bolts: (12 * 16) / 20, stiffeners: 8 });
    expect(design.mass).toBeCloseTo(steel + plates, 1);
  });

  test("welded joints, and fin plates", async () => {
    expectCost(await given({ type: "welded", welds }), { siteWelds: 2 * aroundBeam });
    const fin = await given({
      type: "fin-plate",
      plate: { ...mm({ thickness: 10, length: 220, width: 100, gap: 10 }), material: "S275" },
      bolts: { size: "M20", grade: "8.8", count: 3, ...mm({ pitch: 70, eccentricity: 50 }) },
      weld: "6 mm",
    });
    expectCost(fin, { plates: 2 * kg(10 * 220 * 100), welds: 2 * kg(2 * 220 * 6 ** 2), bolts: 6 });
  });

  test("boards round the columns and on three sides of the beam", async () => {
    const protection = { material: "gypsum-board", thickness: "15 mm" };
    const fires = {
      F: { curve: "iso834", heated: ["C1", "C2", "B1"], protection, exposures: [{ members: ["B1"], sides: 3 }] },
    };
    const design = await given(undefined, { fires, sizing: { fire: "F" } });
    expectCost(design, { fireProtection: 2 * 4 * 0.8 + 6 * (2 * 0.3 + 0.15) });
    expect(design.unpricedJoints).toBe(2);
  });

  test("rigid ends are steel too, and a warning says that they do not follow the sections", async () => {
    const offsets = { start: [0.1, 0, 0], end: [-0.1, 0, 0] };
    const result = await sized(portalToSize({ beam: { offsets }, sizing: { prices } }));
    expectCost(result.given, {});
    expect(codes(result)).toContain("kept-offsets");
  });
});

describe("where nothing passes, it names the check in the way", () => {
  const few = { sections: { Columns: ["HEB 160", "HEB 200"], Beam: ["IPE 270", "IPE 300"] } };

  test.each([
    [
      /The drift check fails.* in C\d, under W.*HEB 200 for Columns/,
      { checks: { limits: { load: "W", drift: 5000 } } },
    ],
    [/The deflection check fails.* in B1, under G/, { checks: { limits: { load: "G", deflection: 3000 } } }],
    [/The interaction check fails.* in B1/, { q: 30, beam: { bucklingLengths: { LT: 18, z: 0 } } }],
    [/Not checked.*B1 \(no yield strength\)/, { materials: { m: { E: 2e8, G: 8e7 } }, beam: { material: "m" } }],
  ])("%s", async (words, change) => {
    const error = await failureOf(portalToSize({ ...change, sizing: few }));
    expect(error).toEqual({ code: "none-found", message: expect.stringMatching(words) });
  });
});

describe("bad input", () => {
  test.each([
    [{ sections: { Beams: ["IPE"] } }, /sections\.Beams.*no group "Beams".*Beam/],
    [{ sections: { Beam: ["IPE 301"] } }, /sections\.Beam.*no section "IPE 301"/],
    [{ sections: { Beam: [] } }, /sections\.Beam.*at least one/],
    [{ sections: { Beam: ["IPE"] }, keep: ["Beam"] }, /sections\.Beam.*"keep" too/],
    [{ checks: "sizing" }, /sizing\.checks.*no analysis of the type checks/],
    [{ prices: { bolts: -1 } }, /prices\.bolts.*negative/],
    [{ prices: { steel: 0 } }, /prices\.steel/],
    [{ prices: { paint: 1 } }, /prices\.paint/],
    [{ compare: ["hinged"] }, /compare.*pinned/],
    [{ trials: 0 }, /sizing\.trials/],
  ])("%j is refused", (sizing, words) => {
    expect(checkModel(portalToSize({ sizing })).faults.map(formatFault)).toEqual([expect.stringMatching(words)]);
  });

  test("sizing needs checks", async () => {
    const document = portalToSize();
    delete document.analyses.checks;
    expect((await failureOf(document)).message).toContain("add an analysis of the type checks");
  });

  test("a search that is cut short says so, and its design still passes", async () => {
    const result = await sized(portalToSize({ sizing: { trials: 1 } }));
    expect(codes(result)).toContain("search-cut-short");
    expect((await freshly(result.lightest.model)).checks.outcome).toBe("passes");
  });
});
