import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "@fixity/engine";
import { checkModel } from "@fixity/model";
import { bar, codes, expectNear, hinged, refused, root, solved, tie } from "./models";
import { A, collapse, E, fy, I, Iy, Iz, Mp, steelBeam, steelColumn, steelModel, Wplz } from "./steel-models";

const STRONG = 1e9;
const udl = [{ member: "M", direction: "z", q: -1 }];
const down = [{ node: "B", fz: -1 }];
const caseModel = (name) => JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), "utf8")).model;
const withAnalysis = (document, more) => ({ ...document, analyses: { a: { ...document.analyses.a, ...more } } });

const frame = ({ beamEnds = {}, more = {}, ...rest }) =>
  steelModel({
    nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0] },
    members: { C1: bar("A", "B"), C2: bar("D", "C"), B1: bar("B", "C", beamEnds), ...more },
    supports: { A: "fixed", D: "fixed" },
    ...rest,
  });

describe("plastic mechanisms", () => {
  const sliding = { A: "fixed", B: { uz: "rigid", ry: "rigid" } };

  test("a simple beam fails at 8·Mp/L², and first yields at its elastic moment", async () => {
    const { limitFactor, events, cause } = await solved(steelBeam(4, { loads: udl, analysis: collapse() }));
    expectNear(limitFactor, (8 * Mp) / 16, 0.01);
    expect([cause, events.map(({ kind }) => kind)]).toEqual(["ductility", ["yield", "hinge"]]);
    // The outermost fibres lie a quarter of a flange inside the section.
    expectNear(events[0].factor, (8 * fy * Iy) / (I.h / 2 - I.tf / 4) / 16, 0.01);
  });

  test("a clamped beam fails at 16·Mp/L², ends first, with residual stresses or without", async () => {
    for (const residualStresses of ["none", "eccs"]) {
      const { limitFactor, events } = await solved(
        steelBeam(4, { supports: sliding, loads: udl, analysis: collapse({ residualStresses }) }),
      );
      expectNear(limitFactor, Mp, 0.015);
      const hinges = events.filter(({ kind }) => kind === "hinge").map(({ x }) => Math.round(x / 2));
      expect([hinges.slice(0, 2).sort(), hinges[2]]).toEqual([[0, 2], 1]);
    }
  });

  test("a hinge forms under a point load, wherever that stands", async () => {
    await fc.assert(
      fc.asyncProperty(fc.double({ min: 0.8, max: 3.2, noNaN: true }), async (at) => {
        const loads = [{ member: "M", direction: "z", force: -1, at }];
        const { limitFactor } = await solved(steelBeam(4, { loads, analysis: collapse() }));
        expectNear(limitFactor, (Mp * 4) / (at * (4 - at)), 0.015);
      }),
      { seed: 4, numRuns: 5 },
    );
  });

  test("joints of partial strength give 8·(Mp + Mj)/L², and yield before the span", async () => {
    const joints = { J: { law: "bilinear", stiffness: 20000, resistance: 50 } };
    const document = steelBeam(4, {
      joints,
      member: { start: "J", end: "J" },
      supports: sliding,
      loads: udl,
      analysis: collapse(),
    });
    const { limitFactor, events, frames } = await solved(document);
    expectNear(limitFactor, (8 * (Mp + 50)) / 16, 0.01);
    expect(events.map(({ kind }) => kind)).toEqual(["joint-yield", "joint-yield", "yield", "hinge"]);
    expect(frames.at(-1).joints.map(({ moment }) => moment)).toEqual([-50, -50]);
  });

  test("a portal sways at 4·Mp/h, less what its axial forces take", async () => {
    const { limitFactor } = await solved(frame({ loads: [{ node: "B", fx: 1 }], analysis: collapse() }));
    expectNear(limitFactor, Mp, 0.015);
  });

  const tube = { shape: "RHS", h: 0.2, b: 0.1, t: 0.01 };
  test.each([
    ["an I about its weak axis", I, 90, Wplz],
    ["a box", tube, 0, (0.1 * 0.2 ** 2 - 0.08 * 0.18 ** 2) / 4],
    ["a round tube", { shape: "CHS", d: 0.2, t: 0.01 }, 0, (0.2 ** 3 - 0.18 ** 3) / 6],
    ["a round bar", { shape: "CHS", d: 0.1, t: 0.05 }, 0, 0.1 ** 3 / 6],
    [
      "a channel",
      { shape: "channel", h: 0.2, b: 0.08, tw: 0.008, tf: 0.012 },
      0,
      0.08 * 0.012 * 0.188 + (0.008 * 0.176 ** 2) / 4,
    ],
  ])("%s reaches its plastic moment", async (_, section, roll, W) => {
    const loads = [
      { node: "A", my: 1 },
      { node: "B", my: -1 },
    ];
    const { limitFactor } = await solved(steelBeam(0.5, { section, member: { roll }, loads, analysis: collapse() }));
    expectNear(limitFactor, W * fy, 0.01);
  });

  test("a round tube in space has the same strength in every direction", async () => {
    const [section, turn] = [{ shape: "CHS", d: 0.2, t: 0.01 }, 0.6];
    const loads = [{ node: "B", fy: Math.sin(turn), fz: Math.cos(turn) }];
    const document = steelBeam(1, { plane: false, section, supports: { A: "fixed" }, loads, analysis: collapse() });
    expectNear((await solved(document)).limitFactor, (fy * (0.2 ** 3 - 0.18 ** 3)) / 6, 0.015);
  });

  test("crossed ties: the frame leans until one is taut, and fails when that yields", async () => {
    const more = { T1: tie("A", "C"), T2: tie("D", "B") };
    const loads = [
      { node: "B", fx: 1, fz: -0.1 },
      { node: "C", fz: -0.1 },
    ];
    const result = await solved(
      frame({ beamEnds: hinged, more, supports: { A: "pinned", D: "pinned" }, loads, analysis: collapse() }),
    );
    expectNear(result.limitFactor, (5e-4 * fy * 6) / Math.hypot(6, 4), 0.005);
    expect(result.origin).toEqual({ member: "T1" });
  });
});

describe("stability", () => {
  test("a perfect column fails at Euler's load, whatever its strength", async () => {
    for (const strength of [fy, STRONG]) {
      const result = await solved(steelColumn(12, { strength, loads: down, analysis: collapse() }));
      expectNear(result.limitFactor, (Math.PI ** 2 * E * Iy) / 144, 0.002);
      expect([result.cause, result.origin]).toEqual(["bifurcation", { member: "M" }]);
      expect(codes(result)).toEqual(expect.arrayContaining(["no-imperfections", "in-plane-only"]));
    }
  });

  test("in space it buckles about its weak axis, and with shear at Engesser's load", async () => {
    const supports = { A: { ux: "rigid", uy: "rigid", uz: "rigid", rz: "rigid" }, B: { ux: "rigid", uy: "rigid" } };
    const weak = await solved(steelColumn(8, { plane: false, supports, loads: down, analysis: collapse() }));
    expectNear(weak.limitFactor, (Math.PI ** 2 * E * Iz) / 64, 0.002);
    const sheared = await solved(
      steelColumn(7, { strength: STRONG, shearDeformation: true, loads: down, analysis: collapse() }),
    );
    const [euler, shear] = [(Math.PI ** 2 * E * Iy) / 49, 81e6 * (A - 2 * I.b * I.tf + I.tw * I.tf)];
    expectNear(sheared.limitFactor, euler / (1 + euler / shear), 0.003);
  });

  test("a stub is squashed at A·fy", async () => {
    expectNear((await solved(steelColumn(0.6, { loads: down, analysis: collapse() }))).limitFactor, A * fy, 0.002);
  });

  test("with a very high yield strength, a semi-rigid portal fails at its buckling load", async () => {
    const loads = [
      { node: "B", fz: -1 },
      { node: "C", fz: -1 },
    ];
    const document = frame({
      strength: STRONG,
      beamEnds: { start: { ry: 6000 }, end: { ry: 6000 } },
      supports: { A: "pinned", D: "pinned" },
      loads,
    });
    const { analyses } = await run({
      ...document,
      analyses: { a: collapse({ load: "L" }), b: { type: "buckling", load: "L" } },
    });
    // A pinned sway portal: u·tan u = k·h/EI, with the beam's 6EI/L in series with the joint.
    const k = 1 / (6 / (6 * E * Iy) + 1 / 6000);
    const u = root((x) => x * Math.tan(x) - (k * 4) / (E * Iy), 0.01, 1.5);
    expectNear(analyses.a.limitFactor, (u / 4) ** 2 * E * Iy, 0.005);
    expectNear(analyses.a.limitFactor, analyses.b.factors[0], 0.002);
  });

  test("a bow or a mode makes a column first yield at Perry's load", async () => {
    const [L, e0] = [7, 0.02];
    const euler = (Math.PI ** 2 * E * Iy) / L ** 2;
    const perry = root((N) => N / A + (N * e0 * (I.h / 2 - I.tf / 4)) / (1 - N / euler) / Iy - fy, 1, 0.99 * euler);
    for (const imperfections of [{ bow: e0 / L }, { mode: 1, amplitude: e0 }]) {
      const { events, limitFactor, path, limitStep } = await solved(
        steelColumn(L, { loads: down, analysis: collapse({ imperfections }) }),
      );
      expectNear(events[0].factor, perry, 0.01);
      expect(limitFactor).toBeGreaterThan(perry * 0.99);
      expect(limitFactor).toBeLessThan(perry * 1.05);
      expect(path.at(-1).factor).toBeLessThan(0.9 * path[limitStep].factor);
    }
  });

  test("a column drawn in two members has one bow", async () => {
    const analysis = collapse({ imperfections: { bow: true } });
    const whole = await solved(steelColumn(7, { loads: down, analysis }));
    const nodes = { A: [0, 0, 0], K: [0, 0, 3], B: [0, 0, 7] };
    const split = await solved(
      steelColumn(7, { nodes, members: { M: bar("A", "K"), N: bar("B", "K") }, loads: down, analysis }),
    );
    expectNear(split.limitFactor, whole.limitFactor, 0.01);
  });

  test("with residual stresses and L/1000, a rolled column lies between buckling curves b and a", async () => {
    // HEB 200, with iy = 85.4 mm and A = 78.1 cm², at a slenderness of 1, where the two curves give 0.597 and 0.666.
    const analysis = collapse({ residualStresses: "eccs", imperfections: { bow: 0.001 } });
    const document = steelColumn(93.9 * 0.0854, {
      member: { section: "HEB 200", material: "S235" },
      loads: down,
      analysis,
    });
    const chi = (await solved(document)).limitFactor / (78.1e-4 * fy);
    expect(chi).toBeGreaterThan(0.597);
    expect(chi).toBeLessThan(0.666);
  });

  test("a sway imperfection is the same as leaning nodes", async () => {
    const leaning = caseModel("collapse-vogel-portal");
    const upright = { ...leaning, nodes: { ...leaning.nodes, B: [0, 0, 5], C: [4, 0, 5] } };
    const asked = await solved(withAnalysis(upright, { imperfections: { direction: "x", sway: 1 / 400 } }));
    expectNear(asked.limitFactor, (await solved(leaning)).limitFactor, 0.002);
  });

  test("a shallow two-bar truss snaps at von Mises's load", async () => {
    const [rise, half] = [0.1, 2];
    const document = steelModel({
      strength: STRONG,
      nodes: { A: [0, 0, 0], B: [half, 0, rise], C: [2 * half, 0, 0] },
      members: { M: bar("A", "B", hinged), N: bar("B", "C", hinged) },
      supports: { A: "pinned", C: "pinned" },
      loads: down,
      analysis: collapse(),
    });
    const { limitFactor, cause } = await solved(document);
    expectNear(limitFactor, (2 * E * A * (rise / Math.hypot(rise, half)) ** 3) / (3 * Math.sqrt(3)), 0.005);
    expect(cause).toBe("peak");
  });

  test("a brace that buckles and sheds its load is not yet collapse", async () => {
    const slender = { section: "CHS 33.7x3.2", material: "S235", ...hinged };
    const more = { T: bar("A", "C", slender), S: bar("D", "B", slender) };
    const result = await solved(
      frame({
        beamEnds: hinged,
        more,
        supports: { A: "pinned", D: "pinned" },
        loads: [{ node: "B", fx: 1 }],
        analysis: collapse(),
      }),
    );
    const pull = (Math.PI * 0.0305 * 0.0032 * fy * 6) / Math.hypot(6, 4);
    expectNear(result.limitFactor, pull, 0.025);
    expect(result.events[0]).toMatchObject({ kind: "buckle", member: "S" });
  });
});

test.each(["collapse-vogel-portal", "collapse-vogel-six-storey"])(
  "halving steps and divisions moves %s by under 1 %%",
  async (name) => {
    const document = caseModel(name);
    expectNear(
      (await solved(withAnalysis(document, { refinement: 2 }))).limitFactor,
      (await solved(document)).limitFactor,
      0.01,
    );
  },
);

test("a plane frame turned in space has the same limit", async () => {
  // Wide and flat, so that it does not buckle out of its plane once it has hinges.
  const section = { shape: "RHS", h: 0.1, b: 0.4, t: 0.01 };
  const plane = frame({
    section,
    loads: [
      { node: "B", fx: 1, fz: -4 },
      { member: "B1", direction: "z", q: -1 },
    ],
    analysis: collapse({ residualStresses: "eccs" }),
  });
  const members = Object.fromEntries(
    Object.entries(plane.members).map(([id, member]) => [id, { ...member, roll: id === "B1" ? 0 : 90 }]),
  );
  const turned = {
    ...plane,
    plane: false,
    nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [0, 6, 4], D: [0, 6, 0] },
    members,
    supports: { ...plane.supports, B: { ux: "rigid" }, C: { ux: "rigid" } },
    loadCases: {
      L: {
        loads: [
          { node: "B", fy: 1, fz: -4 },
          { member: "B1", direction: "z", q: -1 },
        ],
      },
    },
  };
  expectNear((await solved(turned)).limitFactor, (await solved(plane)).limitFactor, 0.005);
});

test("a settlement acts in full, and leaves a ductile beam's limit as it was", async () => {
  const loads = [...udl, { node: "B", imposed: { uz: -0.01 } }];
  const result = await solved(
    steelBeam(4, { supports: { A: "fixed", B: { uz: "rigid" } }, loads, analysis: collapse() }),
  );
  expectNear(result.limitFactor, ((6 + 4 * Math.SQRT2) * Mp) / 16, 0.015);
  expectNear(
    result.frames.findLast(({ step }) => result.path[step].factor === 0).members.M.M,
    (3 * E * Iy * 0.01) / 16,
    0.005,
  );
  expect(codes(result)).toContain("strains-held");
});

test("it warns of slender sections, of high shear, and of shapes with no residual stresses", async () => {
  const thin = { shape: "RHS", h: 0.3, b: 0.3, t: 0.004 };
  const result = await solved(steelBeam(0.8, { section: thin, loads: udl, analysis: { type: "collapse" } }));
  expect(codes(result)).toEqual(expect.arrayContaining(["slender-section", "high-shear", "no-residual-stresses"]));
});

test("what cannot be analysed is refused by name", async () => {
  const faultsOf = (more) => checkModel(steelBeam(4, { loads: udl, analysis: collapse(), ...more })).faults;
  expect(faultsOf({ section: { A, Iy } })).toMatchObject([
    { path: ["sections", "s", "shape"], message: expect.stringContaining("catalogue name or a shape") },
  ]);
  expect(faultsOf({ materials: { m: { E } } })).toMatchObject([{ path: ["materials", "m", "fy"] }]);
  expect(faultsOf({ analysis: collapse({ imperfections: { mode: 1 } }) })).toMatchObject([
    { path: ["analyses", "a", "imperfections", "amplitude"] },
  ]);
  expect((await refused(steelBeam(4, { loads: [{ node: "A", fz: -1 }], analysis: collapse() }))).code).toBe(
    "not-applicable",
  );
  expect((await refused(steelBeam(4, { supports: { A: "pinned" }, loads: udl, analysis: collapse() }))).code).toBe(
    "mechanism",
  );
});

test("a long run reports progress and can be cancelled", async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0.2 && fraction < 1 && controller.abort();
  await expect(run(caseModel("collapse-vogel-portal"), { signal: controller.signal, onProgress })).rejects.toThrow(
    /abort/i,
  );
});
