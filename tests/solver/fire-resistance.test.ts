import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import hotJoints from "@/examples/hot-joints.json";
import { run } from "@fixity/engine";
import { checkModel } from "@fixity/model";
import examples from "./fire-examples.json";
import { bar, codes, expectNear, refused, root, solved } from "./models";
import { A, E, fy, inFire, Iy, Mp, steelBeam, steelColumn, steelModel, temperatureFor } from "./steel-models";

const within = (got, wanted, tolerance) =>
  expect(Math.abs(got - wanted), `${got} should be ${wanted}`).toBeLessThanOrEqual(tolerance);
const udl = (q) => [{ member: "M", direction: "z", q: -q }];
const HELD = { unbracedLength: 0 };
const COOLING = {
  parametric: { floorArea: 100, enclosureArea: 360, openingArea: 32.4, openingHeight: 1, fireLoad: 600, b: 1500 },
};

test("a tie tears where ky falls to its load ratio", async () => {
  const result = await solved(steelBeam(2, { loads: [{ node: "B", fx: 0.5 * A * fy }], analysis: inFire() }));
  within(result.failureTemperature, temperatureFor(0.5), 0.5);
  expect([result.failureTime, result.origin]).toEqual([null, { member: "M" }]);
  // Free to expand: at 300 °C, by annex CC 4, plus its elastic stretch.
  const { members } = result.frames.find(({ step }) => result.path[step].temperature === 300);
  expectNear(members.M.ux.at(-1), 2 * (0.37184e-2 + (0.5 * fy) / (0.8 * E)), 1e-4);
});

test("a simple beam passes span/20, and then fails near its plastic temperature", async () => {
  const result = await solved(steelBeam(4, { loads: udl((0.4 * 8 * Mp) / 16), analysis: inFire(HELD) }));
  // Sagging shortens its span, which is worth a few degrees.
  within(result.failureTemperature, temperatureFor(0.4) + 6, 6);
  expect(result.deflectionLimits).toMatchObject([{ member: "M", kind: "deflection", limit: 0.2 }]);
  expect(result.deflectionLimits[0].temperature).toBeLessThan(result.failureTemperature);
});

test("a perfect slender column fails where kE times Euler's load meets its own", async () => {
  const loads = [{ node: "B", fz: (-0.455 * Math.PI ** 2 * E * Iy) / 20 ** 2 }];
  const result = await solved(steelColumn(20, { loads, analysis: inFire() }));
  // kE is 0.455 at 550 °C. By then the column is 0.76 % longer, and bends as much more easily.
  within(result.failureTemperature, 549, 2);
  expect(result.cause).toBe("bifurcation");
});

test("a perfect stocky column fails at its tangent-modulus load, and does not sail on", async () => {
  // At 600 °C and 0.5 % strain, S355 carries 123.7 MPa; the slope there follows from the ellipse of figure 3.1.
  const [fp, fyT, ET] = [0.18 * 355e3, 0.47 * 355e3, 0.31 * E];
  const D = 0.02 - fp / ET;
  const c = (fyT - fp) ** 2 / (D * ET - 2 * (fyT - fp));
  const [a, b] = [Math.sqrt(D * (D + c / ET)), Math.sqrt(c * D * ET + c * c)];
  const tangent = (b * 0.015) / (a * Math.sqrt(a * a - 0.015 ** 2));
  const length = Math.PI * Math.sqrt((tangent * Iy) / (123.7e3 * A));
  const result = await solved(
    steelColumn(length, { strength: 355e3, loads: [{ node: "B", fz: -123.7e3 * A }], analysis: inFire() }),
  );
  within(result.failureTemperature, 600, 1);
  expect(result.cause).toBe("bifurcation");
});

test("a beam between walls buckles, sheds its thrust and hangs on", async () => {
  const supports = { A: "pinned", B: "pinned" };
  const straight = await solved(steelBeam(12, { supports, loads: [{ node: "A", fz: -1 }], analysis: inFire(HELD) }));
  const buckling = root((T) => 1.2e-5 * T + 0.4e-8 * T * T - 2.416e-4 - (Math.PI ** 2 * Iy) / A / 144, 20, 100);
  expect(straight.events[0].kind).toBe("buckle");
  within(straight.events[0].temperature, buckling, 0.5);
  expect([straight.failureTemperature, straight.verdict.text]).toEqual([null, expect.stringContaining("still stands")]);

  const loaded = await solved(steelBeam(6, { supports, loads: udl((0.5 * 8 * Mp) / 36), analysis: inFire(HELD) }));
  expect(loaded.failureTemperature).toBeGreaterThan(temperatureFor(0.5) + 100);
  expect(loaded.deflectionLimits[0].temperature).toBeLessThan(temperatureFor(0.5));
  expect(codes(loaded)).toContain("catenary");
});

test("a clamped stub that yielded in the fire is left in tension once it has cooled", async () => {
  const curve = {
    points: [
      [0, 20],
      [30, 500],
      [60, 500],
      [90, 20],
      [400, 20],
    ],
  };
  const result = await solved(
    steelBeam(0.4, { supports: { A: "fixed", B: "fixed" }, loads: udl(1), analysis: inFire({ curve, ...HELD }) }),
  );
  expect([result.failureTime, result.duration]).toEqual([null, 400]);
  expectNear(result.frames.at(-1).members.M.N, A * fy, 0.01);
  expect(codes(result)).toContain("cooling");
});

test("a frame that outlasts a natural fire says so, and gets no R class", async () => {
  const protection = { material: "gypsum-board", thickness: "25 mm" };
  const result = await solved(
    steelBeam(4, { loads: udl(20), analysis: inFire({ curve: COOLING, protection, required: 600, ...HELD }) }),
  );
  expect(result).toMatchObject({ failureTime: null, failureTemperature: null, fireClass: null, meetsRequired: true });
  expect(result.verdict.text).toMatch(/outlasts the fire, cooling included/);
  expect(result.path.at(-1).temperature).toBeLessThan(51);
  expect(codes(result)).toContain("generic-protection");
});

test.each(examples.rubert_schaumann_frames.rows)(
  "Rubert and Schaumann's %s is within 10 °C of an independent model",
  async (name, l, h, strength, F1, F2, _, wanted) => {
    const kind = name.slice(0, 3);
    const columns = { EHR: [0], EGR: [0, 1], ZSR: [0, 1, 2] }[kind];
    const bays = kind === "ZSR" ? [0, 1] : [0];
    const members = Object.fromEntries([
      ...columns.map((k) => [`C${k}`, bar(`F${k}`, `T${k}`)]),
      ...bays.map((k) => [`B${k}`, bar(`T${k}`, `T${k + 1}`)]),
    ]);
    const document = steelModel({
      strength: strength * 1e3,
      section: { shape: "I", h: 0.08, b: 0.046, tw: 0.0038, tf: 0.0052, r: 0.005 },
      nodes: Object.fromEntries([
        ...columns.map((k) => [`F${k}`, [(k * l) / 1e3, 0, 0]]),
        ...[...bays, bays.length].map((k) => [`T${k}`, [(k * l) / 1e3, 0, h / 1e3]]),
      ]),
      members,
      supports: Object.fromEntries(
        [...columns.map((k) => `F${k}`), ...(kind === "EHR" ? ["T1"] : [])].map((node) => [node, "pinned"]),
      ),
      loads: [
        ...columns.map((k) => ({ node: `T${k}`, fz: -F1 })),
        kind === "EHR" ? { member: "B0", direction: "z", force: -F2, at: l / 2e3 } : { node: "T0", fx: F2 },
      ],
      analysis: inFire({ heated: kind === "ZSR" ? ["C0", "B0", "C1"] : Object.keys(members) }),
    });
    within((await solved(document)).failureTemperature, wanted, 10);
  },
);

test.each(["column-iso834", "semi-rigid-portal"])(
  "halving steps and divisions moves the %s by under 1 %%",
  async (name) => {
    const { model } = JSON.parse(
      readFileSync(new URL(`../cases/fire-resistance-${name}.json`, import.meta.url), "utf8"),
    );
    const [plain, fine] = await Promise.all(
      [1, 2].map((refinement) => solved({ ...model, analyses: { a: { ...model.analyses.a, refinement } } })),
    );
    expectNear(fine.failureTime ?? fine.failureTemperature, plain.failureTime ?? plain.failureTemperature, 0.01);
  },
);

test("a plane verdict carries the weak-axis check, and claims no class that it denies", async () => {
  const member = { section: "HEB 200", material: "S235" };
  const analysis = inFire({ curve: "iso834", required: 15, imperfections: { bow: 0.001 } });
  const result = await solved(steelColumn(3, { member, loads: [{ node: "B", fz: -600 }], analysis }));
  within(result.weakAxis.criticalTemperature, examples.column_in_fire.critical_temperature_under_600_kN, 0.3);
  expect(result.verdict.text).toMatch(/^In plane only.*buckles out of the plane.*governs/);
  expect(result.resistanceTime).toBe(result.weakAxis.time);

  const slender = await solved(steelColumn(7, { member, loads: [{ node: "B", fz: -330 }], analysis }));
  expect(slender.failureTime).toBeGreaterThan(15);
  expect(slender).toMatchObject({ fireClass: null, meetsRequired: false, verdict: { level: "danger" } });
});

describe("hot joints", () => {
  const cantilever = (joint, moment, more = {}) =>
    steelBeam(1, {
      joints: { J: joint },
      member: { section: "IPE 360", material: "S275", start: "J" },
      supports: { A: "fixed" },
      loads: [{ node: "B", my: moment }],
      analysis: inFire({ heatedJoints: true, ...HELD }),
      ...more,
    });

  test("a law is scaled: its strength by ky and its stiffness by kE", async () => {
    const result = await solved(cantilever({ law: "bilinear", stiffness: 1e4, resistance: 50 }, 20));
    within(result.failureTemperature, temperatureFor(0.4), 0.5);
    expect(result.origin).toMatchObject({ joint: "J", member: "M" });
    const { joints } = result.frames.find(({ step }) => result.path[step].temperature === 500);
    expectNear(joints[0].rotation, -20 / (0.6 * 1e4), 1e-4);
    expect(codes(result)).toContain("scaled-joint");
  });

  test("a joint given by its parts turns from a yielding plate to breaking bolts", async () => {
    const joint = {
      type: "splice",
      plate: { thickness: "14 mm", width: "200 mm", above: "15 mm", below: "25 mm", material: "S275" },
      bolts: { size: "M20", grade: "8.8", gauge: "100 mm", tensionRows: ["60 mm"], shearRows: ["300 mm"] },
      welds: { flange: "9 mm", web: "6 mm" },
    };
    // Two bolts of 0.9·fub·As on the lever to the bottom flange, times kb = 0.16 at 650 °C.
    const moment = 0.16 * 2 * 0.9 * 800e3 * 245e-6 * (0.36 - 0.06 - 0.0127 / 2);
    const result = await solved(cantilever(joint, moment));
    within(result.failureTemperature, 650, 1);
    expect(result.frames[1].joints[0].governing).toMatch(/end plate.*mode [12]/);
    expect(result.events.at(-1)).toMatchObject({ kind: "joint-break", governing: expect.stringMatching(/^bolts/) });
    expect(codes(await solved(cantilever(joint, moment, { analysis: inFire(HELD) })))).toContain("cold-joints");
  });

  test("a pin whose hot bolts shear off is a failure", async () => {
    const joints = {
      P: {
        type: "fin-plate",
        plate: { thickness: "12 mm", length: "230 mm", width: "110 mm", gap: "10 mm", material: "S355" },
        bolts: { size: "M16", grade: "8.8", count: 3, pitch: "70 mm", eccentricity: "55 mm" },
        weld: "9 mm",
      },
    };
    const document = steelBeam(1.5, {
      joints,
      member: { section: "IPE 360", material: "S355", start: "P" },
      loads: udl(80),
      analysis: inFire({ heatedJoints: true, ...HELD }),
    });
    const { analyses } = await run({
      ...document,
      analyses: { ...document.analyses, cold: { type: "joint", joint: "P" } },
    });
    expect(analyses.a).toMatchObject({ cause: "joint-shear", origin: { joint: "P" } });
    // Bolts govern, so the resistance is 1.25·kb times the cold one; kb falls from 0.55 to 0.22 between 500 and 600 °C.
    const kb = 60 / (1.25 * analyses.cold.shear.resistance);
    within(analyses.a.failureTemperature, 500 + (100 * (0.55 - kb)) / 0.33, 1.5);
  });

  test("in the example they cut the frame's time by a class", async () => {
    const { "hot-joints": hot, "cold-joints": cold } = hotJoints.analyses;
    const { analyses } = await run({ ...hotJoints, analyses: { hot, cold } });
    expect(analyses.hot.failureTime).toBeLessThan(0.9 * analyses.cold.failureTime);
    expect(analyses.hot.combination).toEqual({ G: 1, Q: 0.3, W: 0.2 });
    const { C1A, B1, C2A } = analyses.hot.frames.at(-1).members;
    expect([B1.temperature > C1A.temperature, C2A.temperature]).toEqual([true, 20]);
  });
});

describe("bad input", () => {
  const faultsOf = (analysis, more = {}) =>
    checkModel(steelBeam(4, { loads: udl(10), analysis, ...more })).faults.map(
      ({ path, message }) => `${path.join(".")}: ${message}`,
    );

  test.each([
    [inFire({ heated: ["N"] }), /heated.0: there is no member "N"/],
    [inFire({ curve: "iso" }), /curve: must be "iso834"/],
    [
      inFire({
        curve: {
          points: [
            [0, 20],
            [0, 500],
          ],
        },
      }),
      /points.1: times must rise/,
    ],
    [inFire({ protection: { material: "gypsum-board", thickness: 0.02 } }), /curve: is missing/],
    [
      inFire({ curve: "iso834", protection: { material: "gypsum-board", thickness: 20 } }),
      /thickness: .*model's units/,
    ],
    [inFire({ required: 30 }), /required: a time needs/],
    [inFire({ curve: "iso834", duration: 20, required: 30 }), /required: is longer than the fire/],
    [inFire({ load: { combination: "fire" } }), /load: .*"category" for load case L/],
    [{ type: "fire-resistance", fire: "F" }, /fire: there is no fire "F"/],
  ])("%j", (analysis, message) => expect(faultsOf(analysis)).toEqual([expect.stringMatching(message)]));

  test("a frame that fails cold says at what part of its load", async () => {
    const error = await refused(steelColumn(0.6, { loads: [{ node: "B", fz: -2 * A * fy }], analysis: inFire() }));
    expect([error.code, error.message]).toEqual(["unstable", expect.stringMatching(/fails cold.*member M/)]);
    expectNear(error.factorReached, 0.5, 0.005);
  });

  test("so does a perfect column just past Euler's load, which could stand bent", async () => {
    const loads = [{ node: "B", fz: (-1.01 * Math.PI ** 2 * E * Iy) / 40 ** 2 }];
    expectNear(
      (await refused(steelColumn(40, { strength: 1e6, loads, analysis: inFire() }))).factorReached,
      1 / 1.01,
      0.003,
    );
  });

  test("a fire outside its formula's range is refused", async () => {
    const curve = { parametric: { ...COOLING.parametric, openingArea: 100 } };
    expect(await refused(steelBeam(4, { loads: udl(10), analysis: inFire({ curve }) }))).toMatchObject({
      code: "outside-range",
      message: expect.stringContaining("opening factor"),
    });
  });
});
