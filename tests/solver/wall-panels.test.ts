import fc from "fast-check";
import { describe, expect, test } from "vitest";
import house from "@/examples/light-steel-house.json";
import { run } from "@fixity/engine";
import { checkModel } from "@fixity/model";
import { wallDocument } from "../support/walls";

const [WIDTH, HEIGHT, STIFFNESS] = [1220, 2440, 1500];
const bar = (from, to, section = "stout") => ({ from, to, section, material: "frame", start: "pinned", end: "pinned" });

/** A pinned bay, in N and mm, whose members hardly strain: only the wall resists its racking. */
function bay(loads, analysis, panel = { stiffness: STIFFNESS }, changes = {}) {
  return {
    ...wallDocument(
      { screws: { fieldSpacing: 305 } },
      { a: { ...(analysis.mass ? {} : { load: "L" }), ...analysis }, wall: { type: "wall", wall: "W" } },
    ),
    plane: true,
    sections: { stout: { shape: "RHS", h: 1000, b: 1000, t: 100 } },
    nodes: { A: [0, 0, 0], B: [WIDTH, 0, 0], C: [WIDTH, 0, HEIGHT], D: [0, 0, HEIGHT] },
    members: { left: bar("A", "D"), right: bar("B", "C"), top: bar("D", "C") },
    supports: { A: "pinned", B: "pinned" },
    wallPanels: { P: { wall: "W", nodes: ["C", "A", "D", "B"], ...panel } },
    loadCases: { L: { loads } },
    ...changes,
  };
}
const solve = async (document) => (await run(document)).analyses.a;
const expectWithin = (got, wanted, tolerance = 1e-3) => expect(Math.abs(got / wanted - 1)).toBeLessThan(tolerance);
const push = (fx) => [{ node: "D", fx }];
const weigh = (total) => ["C", "D"].map((node) => ({ node, fz: -total / 2 }));
// AISI S240: 1015 lb/ft for 0.762 mm sheet on 43 mil studs, screwed at 101.6 mm.
const STRENGTH = 1015 * 0.0145939 * WIDTH;

describe("in a linear analysis", () => {
  test("a wall has its stiffness, the whole storey shear, and its utilisation", async () => {
    const { nodes, reactions, wallPanels, equilibrium, verdict } = await solve(bay(push(9000), { type: "static" }));
    expectWithin(nodes.D.ux, 9000 / STIFFNESS);
    expectWithin(reactions.B.fz, 18000, 1e-9);
    const { shear, share, utilisation, diagonalForce, drift } = wallPanels.P;
    expectWithin(shear, 9000, 1e-9);
    expectWithin(share, 1, 1e-9);
    expectWithin(utilisation, 9000 / (0.65 * STRENGTH));
    expectWithin(diagonalForce, 4500 * Math.sqrt(5), 1e-9);
    expectWithin(drift, 6 / HEIGHT, 1e-9);
    expect(equilibrium.residual).toBeLessThan(1e-9);
    expect(verdict.text).toContain("in P");
  });

  test("left to itself it has its method's stiffness, and an overload fails the verdict", async () => {
    const { a, wall } = (await run(bay(push(-12000), { type: "static" }, {}))).analyses;
    expectWithin(a.nodes.D.ux, -12000 / wall.stiffness);
    expect(a.wallPanels.P.shear).toBeCloseTo(-12000, 3);
    expect(a.verdict).toMatchObject({ level: "danger", text: expect.stringMatching(/^Wall P fails/) });
  });

  test("it racks like two real diagonals, but takes no gravity from its posts", async () => {
    const length = Math.hypot(WIDTH, HEIGHT);
    const light = {
      stout: { A: 400, Iy: 1e6 },
      brace: { A: (STIFFNESS * length ** 3) / (2 * 203000 * WIDTH ** 2), Iy: 1 },
    };
    const both = [
      { node: "C", fx: 4000 },
      { node: "D", fx: 4000 },
    ];
    const walled = bay(both, { type: "static" }, undefined, { sections: light });
    const members = { ...walled.members, up: bar("A", "C", "brace"), down: bar("B", "D", "brace") };
    expectWithin(
      (await solve(walled)).nodes.C.ux,
      (await solve({ ...walled, members, wallPanels: {} })).nodes.C.ux,
      1e-9,
    );
    const heavy = await solve(bay(weigh(50000), { type: "static" }, undefined, { sections: light }));
    expect(heavy.wallPanels.P).toMatchObject({ shear: 0, share: null });
    expectWithin(heavy.members.left.start.N, -25000, 1e-9);
  });

  test("it shares the storey's shear with a cantilever by their stiffnesses", async () => {
    const document = bay(push(9000), { type: "static" });
    document.sections.post = { A: 1e6, Iy: (500 * HEIGHT ** 3) / (3 * 203000) };
    document.members.left = { from: "A", to: "D", section: "post", material: "frame" };
    document.supports.A = "fixed";
    expectWithin((await solve(document)).wallPanels.P.share, 0.75);
  });

  test("in space it may face any way", () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 0, max: 359 }), async (degrees) => {
        const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
        const flat = bay([{ node: "D", fx: 9000 * c, fy: 9000 * s }], { type: "static" });
        const nodes = Object.fromEntries(Object.entries(flat.nodes).map(([id, [x, , z]]) => [id, [c * x, s * x, z]]));
        // Slight springs hold it out of its plane.
        const supports = { ...flat.supports, C: { ux: 0.01, uy: 0.01 }, D: { ux: 0.01, uy: 0.01 } };
        const materials = { ...flat.materials, frame: { ...flat.materials.frame, G: 78000 } };
        const result = await solve({ ...flat, plane: false, nodes, supports, materials });
        expectWithin(Math.hypot(result.nodes.D.ux, result.nodes.D.uy), 6);
        expectWithin(Math.abs(result.wallPanels.P.shear), 9000);
        expectWithin(result.wallPanels.P.share, 1);
      }),
      { seed: 8, numRuns: 8 },
    ));
});

test("the bay buckles at K·h", async () => {
  expectWithin((await solve(bay(weigh(1e5), { type: "buckling" }))).factors[0], (STIFFNESS * HEIGHT) / 1e5);
});

test("its period is that of one spring, and an earthquake gives it m·Sa", async () => {
  const spectrum = {
    points: [
      [0, 0.2],
      [5, 0.2],
    ],
    q: 3,
  };
  const result = await solve(bay(weigh(40000), { type: "spectrum", mass: "L", direction: "x", spectrum, modes: 1 }));
  expectWithin(result.periods[0], 2 * Math.PI * Math.sqrt(40000 / 9810 / STIFFNESS));
  const { shear, share, drift, designStrength } = result.wallPanels.P;
  for (const force of [shear, result.storeys[0].shear]) expectWithin(force, 8000);
  expectWithin(share, 1);
  expectWithin(drift, (3 * 8000) / STIFFNESS / HEIGHT);
  expectWithin(designStrength, 0.6 * result.wallPanels.P.strength, 1e-9);
});

describe("on its backbone", () => {
  const second = { type: "static", order: 2 };

  test("second order adds P-Δ while the wall is elastic", async () => {
    const { nodes } = await solve(bay([...push(4000), ...weigh(0.2 * STIFFNESS * HEIGHT)], second));
    expectWithin(nodes.D.ux, 4000 / (0.8 * STIFFNESS));
  });

  test("second order reaches the method's displacement at its strength, and refuses more", async () => {
    const { a, wall } = (await run(bay(push(0.9999 * STRENGTH), second, {}))).analyses;
    expectWithin(a.nodes.D.ux, wall.displacement, 2e-3);
    const { error } = await solve(bay(push(1.25 * STRENGTH), second, {}));
    expect(error).toMatchObject({ code: "unstable", message: expect.stringContaining("Wall P passes its peak") });
    expectWithin(error.factorReached, 0.8);
  });

  test("the bay collapses at the wall's strength, and less with P-Δ", async () => {
    const { a, wall } = (await run(bay(push(10000), { type: "collapse" }, {}))).analyses;
    expectWithin(a.limitFactor, STRENGTH / 10000, 5e-3);
    expect(a).toMatchObject({ cause: "peak", origin: { panel: "P" }, wallPanels: { P: { utilisation: null } } });
    expect(a.path.at(-1).factor).toBeLessThan(0.98 * a.limitFactor);
    const heavy = await solve(bay([...push(10000), ...weigh(1e5)], { type: "collapse" }, {}));
    expectWithin(heavy.limitFactor, STRENGTH / (10000 + (1e5 * wall.displacement) / HEIGHT), 5e-3);
  });

  test("the finite-element curve serves too", async () => {
    const document = bay(push(10000), { type: "collapse" }, { method: "finite-element" });
    document.analyses.wall.method = "finite-element";
    const { a, wall } = (await run(document)).analyses;
    expectWithin(10000 * a.limitFactor, wall.strength, 5e-3);
    expect(a.warnings.map(({ code }) => code)).toContain("fitted-kappa");
  });
});

test("the checks and the envelope find each wall's worst combination, and a wall can fail the checks", async () => {
  const document = bay([], { type: "checks", load: "ULS" }, undefined, {
    loadCases: { G: { category: "permanent", loads: weigh(40000) }, W: { category: "wind", loads: push(-9000) } },
    combinationSets: { ULS: { kind: "ultimate" }, Seismic: { kind: "seismic", earthquakes: ["quake"] } },
  });
  const spectrum = {
    points: [
      [0, 0.2],
      [5, 0.2],
    ],
  };
  document.analyses.quake = { type: "spectrum", mass: "G", direction: "x", spectrum, modes: 1 };
  document.analyses.shaken = { type: "envelope", load: "Seismic" };
  const { a, shaken } = (await run(document)).analyses;
  expectWithin(a.wallPanels.P.shear, -1.5 * 9000, 1e-6);
  expect(a).toMatchObject({
    outcome: "fails",
    verdict: { level: "danger", text: expect.stringMatching(/^wall P fails/i) },
  });
  expectWithin(Math.abs(shaken.wallPanels.P.shear), 0.2 * 40000);
  expect(shaken.wallPanels.P.action).toBe("earthquake");
});

describe("what cannot be followed is refused", () => {
  test("fire", async () => {
    const { error } = await solve(bay(weigh(1000), { type: "fire-buckling", heated: ["left"], temperatures: [400] }));
    expect(error).toMatchObject({ code: "not-applicable", message: expect.stringContaining("wall in fire") });
  });

  test("a method that does not cover the wall", async () => {
    expect((await solve(bay(push(1), { type: "static" }, { method: "chen" }))).error.message).toMatch(
      /^Panel P has no strength/,
    );
  });

  test("a wall with no posts is a mechanism", async () => {
    const { error } = await solve(bay(push(1), { type: "static" }, undefined, { members: { top: bar("D", "C") } }));
    expect(error.code).toBe("mechanism");
  });

  test.each([
    [{ C: [WIDTH, 0, HEIGHT + 50] }, "corners of an upright rectangle"],
    [
      { B: [2000, 0, 0], C: [2000, 0, HEIGHT] },
      "has a width of 1220 mm; between these nodes it must be from 1800 mm to 2040 mm",
    ],
    [{ C: [WIDTH, 0, 2000], D: [0, 0, 2000] }, "has a height of 2440 mm"],
  ])("nodes that do not fit the wall: %j", (moved, message) => {
    const document = bay([], { type: "static" });
    expect(checkModel({ ...document, nodes: { ...document.nodes, ...moved } }).faults[0].message).toContain(message);
  });
});

test("in the house, the two gables share the wind, with floors that are rigid", async () => {
  const { wallPanels } = await solve({
    ...house,
    combinationSets: {},
    analyses: { a: { type: "static", load: "Wy" } },
  });
  const wind = house.loadCases.Wy.loads.reduce((sum, { fy }) => sum + fy, 0);
  // Continuous posts take a little.
  for (const id of ["west-1", "east-1"]) {
    expectWithin(wallPanels[id].share, 0.5, 0.02);
    expectWithin(wallPanels[id].shear, wallPanels[id].share * wind, 1e-6);
  }
});

describe("sizing", () => {
  const post = (from, to) => ({
    from,
    to,
    section: "IPE 80",
    material: "S355",
    group: "Posts",
    bucklingLengths: { z: 0, LT: 0 },
  });
  async function sized(base) {
    const document = bay(push(15000), { type: "checks" }, undefined, { supports: { A: base, B: base } });
    document.members = {
      left: post("A", "D"),
      right: post("B", "C"),
      top: { ...bar("D", "C", "HEB 200"), material: "S355", group: "Top" },
    };
    document.analyses.sizing = { type: "sizing", compare: [], keep: ["Top"] };
    return (await run(document)).analyses.sizing;
  }

  test("stiffens the posts until they take enough from the wall", async () => {
    // The wall takes 11.75 kN at 7.83 mm. The other 3.25 kN need 6·E·I/h³ ≥ 415 N/mm, or I ≥ 479 cm⁴: IPE 140 has 541.
    const lightest = (await sized("fixed")).designs.find(({ name }) => name === "lightest");
    expect(lightest.groups[0]).toMatchObject({ group: "Posts", section: "IPE 140" });
    const posts = (6 * 210000 * 541e4) / HEIGHT ** 3;
    // Each post strains under h/2w times the wall's shear, in series with the wall.
    const wall = 1 / (1 / STIFFNESS + (2 * (HEIGHT / WIDTH / 2) ** 2 * HEIGHT) / (210000 * 1640));
    expectWithin(lightest.utilisation, (15000 * wall) / (wall + posts) / (0.65 * STRENGTH));
  });

  test("names the wall where no section relieves it", async () => {
    expect((await sized("pinned")).error.message).toMatch(/The shear check fails: the utilisation is 1\.28 in wall P/);
  });
});
