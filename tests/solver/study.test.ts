import { readFileSync } from "node:fs";
import { run, runChecked, solvePoint, studyCsv } from "@fixity/engine";
import { checkModel, formatFault, parseModel } from "@fixity/model";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import frameWithEndPlates from "@/examples/frame-with-end-plates.json";
import studyFixity from "@/examples/study-fixity.json";
import studyJointStiffness from "@/examples/study-joint-stiffness.json";
import studyTemperature from "@/examples/study-temperature.json";

const [E, I, L, q] = [210e6, 1e-4, 6, 20];
const bar = (from, to, more = {}) => ({ from, to, section: "s", material: "m", ...more });
const down = (member) => ({ member, direction: "z", q: -q });
const beam = (more = {}) => ({
  units: { length: "m", force: "kN" },
  plane: true,
  materials: { m: { E, unitWeight: 100 } },
  sections: { s: { A: 0.01, Iy: I }, deep: { A: 0.01, Iy: 4 * I } },
  nodes: { A: [0, 0, 0], B: [L, 0, 0] },
  members: { M: bar("A", "B", { group: "floor" }) },
  supports: { A: "fixed", B: "fixed" },
  loadCases: { G: { loads: [down("M")] } },
  analyses: { forces: { type: "static", load: "G" } },
  ...more,
});
const SUPPORT = { analysis: "forces", read: "start.My", member: "M", absolute: true };
const SAG = { analysis: "forces", read: "deflection" };
const FIXITY = { vary: "fixity", every: "beam", values: [0, 0.5, 1] };

const withStudy = (document, inputs, results) => ({
  ...document,
  analyses: { ...document.analyses, study: { type: "study", inputs, results } },
});
const studied = async (document, inputs, results = [SUPPORT]) =>
  (await run(withStudy(document, inputs, results))).analyses.study;
const column = ({ points }, result = 0) => points.map(({ values }) => values[result]);
const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const supportMoment = (fixity) => (((q * L ** 2) / 12) * 3 * fixity) / (2 + fixity);

// The tables of Meghezzi Larafi (2024), recomputed: fixity, RA, RB, K.
const TABLE = readFileSync(new URL("braced-k.csv", import.meta.url), "utf8")
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((row) => row.split(",").map(Number));
const tabulated = (...key) => TABLE.find((row) => key.every((value, index) => row[index] === value))?.[3];

describe("the examples", () => {
  test("K against fixity: the whole frame is the table's, with R = G/2, and the isolated column is unsafe", async () => {
    const { points } = (await run(studyFixity)).analyses.K;
    const known = points.flatMap(({ at: [fixity, ratio], values }) => {
      const K = tabulated(fixity, 0.5 / ratio, 0.5 / ratio);
      return K ? { K, values } : [];
    });
    expect(known).toHaveLength(9);
    for (const { K, values } of known) {
      expect(Math.abs(values[0] - K)).toBeLessThan(1e-6);
      expect(values[1]).toBeLessThan(K);
    }
  });

  test("K against fixity: the isolated column is held by its beam and the column beyond", async () => {
    // Slope-deflection takes the members not to shorten.
    const { column: post, beam: girder } = studyFixity.sections;
    const unyielding = { ...studyFixity, sections: { column: { ...post, A: 100 }, beam: { ...girder, A: 100 } } };
    for (const { at, values } of (await run(unyielding)).analyses.K.points.filter(({ at }) => at[0] > 0)) {
      const [fixity, ratio] = at;
      // In units of the column's EI/L.
      const own = (1 - fixity) / (3 * fixity);
      const beyond = 1 / (0.5 + own);
      const a = 1 / (4 * ratio - (4 * ratio ** 2) / (4 * ratio + beyond)) + own;
      // With equal ends the column buckles where tan u = −2·a·u, and K = π/2u.
      let u = Math.PI / 2;
      for (let step = 0; step < 100; step++) u = Math.PI - Math.atan(2 * a * u);
      expect(values[1]).toBeCloseTo(Math.PI / (2 * u), 6);
    }
  });

  test("K against temperature: a point is the analysis at that temperature, and K falls towards 0.5", async () => {
    const { K: study, middle } = (await run(studyTemperature)).analyses;
    expect(study.points.find(({ at }) => at[0] === 600).values[1]).toBe(middle.steps[0].members.C2B.K);
    for (const storey of [0, 1, 2]) {
      const K = column(study, storey);
      expect(K).toEqual(K.toSorted((a, b) => b - a));
      expect(K.at(-1)).toBeGreaterThan(0.5);
      expect(K.at(-1)).toBeLessThan(0.51);
    }
    expect([study.points[0].doubtful, study.points.at(-1).doubtful]).toEqual([[2], []]);
    expect(codes(study)).toContain("not-governing");
  });

  test("span and support moment follow the closed form", async () => {
    const study = (await run(studyJointStiffness)).analyses.moments;
    const { section, material } = parseModel(studyJointStiffness).model.members.get("B1");
    const EI = (material.E * section.Iy) / 1000;
    expect(study.inputs[0]).toMatchObject({ name: "Stiffness of J1", unit: "kN·m/rad" });
    for (const { at, values } of study.points) {
      const support = (30 * 6 ** 2) / 12 / (1 + (2 * EI) / (at[0] * 6));
      const sag = (5 * 30 * 6 ** 4) / (384 * EI) - (support * 6 ** 2) / (8 * EI);
      expect(values).toEqual(near([(30 * 6 ** 2) / 8 - support, support, sag]));
    }
  });
});

describe("an input", () => {
  test("of fixity and support stiffness gives the table's isolated column", async () => {
    const post = beam({
      ...{ nodes: { A: [0, 0, 0], B: [0, 0, L] }, supports: { A: "pinned", B: { ux: "rigid" } } },
      analyses: { alone: { type: "isolated-column", member: "M" } },
    });
    const Rs = [0.25, 0.5, 0.75, 1, 2, 5, 10];
    const springs = { vary: "support", node: ["A", "B"], component: "ry", values: Rs.map((R) => (E * I) / (L * R)) };
    const fixities = { vary: "fixity", every: "column", values: [1, 0.6, 0.3] };
    const study = await studied(post, [springs, fixities], [{ analysis: "alone", read: "K" }]);
    expect(column(study)).toEqual(
      near(
        fixities.values.flatMap((fixity) => Rs.map((R) => tabulated(fixity, R, R))),
        5,
      ),
    );
  });

  test("of fixity and load factor gives the closed form, and leaves the document as it was", () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 0, max: 100 }), fc.integer({ min: -30, max: 30 }), async (percent, tenths) => {
        const inputs = [
          { ...FIXITY, values: [percent / 100] },
          { vary: "load", load: "G", values: [tenths / 10] },
        ];
        const document = withStudy(beam(), inputs, [SUPPORT]);
        const before = structuredClone(document);
        const { study } = (await run(document)).analyses;
        expect(column(study)).toEqual(near([Math.abs(tenths / 10) * supportMoment(percent / 100)]));
        expect(document).toEqual(before);
      }),
      { seed: 7, numRuns: 25 },
    ));

  test("sets the section of a group, a joint, an end's stiffness and a coordinate", async () => {
    const sag = (q * L ** 4) / (384 * E * I);
    const sections = { vary: "section", group: "floor", values: ["s", "deep"] };
    expect(column(await studied(beam(), [sections], [SAG]))).toEqual(near([sag, sag / 4], 10));
    const jointed = beam({ joints: { J: { law: "linear", stiffness: (3 * E * I) / L } } });
    const joints = { vary: "end-joint", members: ["M"], values: ["pinned", "J", "rigid"] };
    expect(column(await studied(jointed, [joints]))).toEqual(near([0, 0.5, 1].map(supportMoment)));
    const propped = await studied(beam(), [{ vary: "end-stiffness", every: "beam", ends: "end", values: [0] }]);
    expect(column(propped)).toEqual(near([(q * L ** 2) / 8]));
    const span = { vary: "property", node: "B", key: "x", values: { from: "300 cm", to: "900 cm", count: 3 } };
    const spans = await studied(beam(), [span]);
    expect(spans.inputs[0]).toEqual({ name: "x of B", unit: "m", values: [3, 6, 9] });
    expect(column(spans)).toEqual(near([3, 6, 9].map((length) => (q * length ** 2) / 12)));
  });

  test("of a plate's thickness gives what the edited model gives", async () => {
    const [joint] = Object.keys(frameWithEndPlates.joints);
    const document = { ...frameWithEndPlates, analyses: { joint: { type: "joint", joint } } };
    const input = { vary: "property", joint, key: "plate.thickness", values: ["13 mm"] };
    const study = await studied(document, [input], [{ analysis: "joint", read: "stiffness" }]);
    const edited = structuredClone(document);
    edited.joints[joint].plate.thickness = "13 mm";
    expect(column(study)).toEqual([(await run(edited)).analyses.joint.stiffness]);
    expect(column(study)).not.toEqual([(await run(document)).analyses.joint.stiffness]);
  });

  test("reads the peaks of an envelope", async () => {
    const combinations = { down: { G: 1.5 }, up: { G: -1 } };
    const document = beam({ combinations, analyses: { all: { type: "envelope", load: ["down", "up"] } } });
    const results = ["max.My", "min.My"].map((read) => ({ analysis: "all", read }));
    const study = await studied(document, [{ ...FIXITY, values: [0, 1] }], results);
    const free = (q * L ** 2) / 8;
    expect(study.points.map(({ values }) => values)).toEqual([
      near([1.5 * free, -free]),
      near([(2 / 3) * free, -free]),
    ]);
  });

  test("scales a combination whole, and a load case without its self-weight", async () => {
    const heavy = beam({
      loadCases: { G: { selfWeight: true, loads: [{ ...down("M"), q: ["-20 N/mm", -20] }] } },
      ...{ combinations: { U: { G: 1.5 } }, analyses: { forces: { type: "static", load: "U" } } },
    });
    const doubled = (load) => studied(heavy, [{ vary: "load", load, values: [2] }]);
    expect(column(await doubled("U"))).toEqual(near([(3 * 21 * L ** 2) / 12]));
    expect(column(await doubled("G"))).toEqual(near([(1.5 * 41 * L ** 2) / 12]));
    expect(codes(await doubled("G"))).toEqual(["study-self-weight"]);
  });

  test("puts no hinge inside a beam that is drawn in pieces, but does over a support", async () => {
    const pieces = {
      nodes: { A: [0, 0, 0], N: [2, 0, 0], B: [L, 0, 0] },
      members: { M: bar("A", "N"), M2: bar("N", "B") },
      loadCases: { G: { loads: [down("M"), down("M2")] } },
    };
    const study = await studied(beam(pieces), [FIXITY]);
    expect(column(study)).toEqual(near(FIXITY.values.map(supportMoment)));
    expect(codes(study)).toEqual(["study-continuous"]);
    const propped = beam({ ...pieces, supports: { A: "fixed", N: "pinned", B: "fixed" } });
    const hinged = await studied(propped, [{ ...FIXITY, values: [0] }], [{ analysis: "forces", read: "max.My" }]);
    expect(column(hinged)).toEqual(near([(q * 4 ** 2) / 8]));
  });

  test("that changes nothing is warned of, and two that set one place are refused", async () => {
    const unused = { vary: "property", section: "deep", key: "Iy", scale: true, values: [1, 2] };
    expect((await studied(beam(), [FIXITY, unused])).warnings).toEqual([
      { code: "study-no-effect", message: "Factor on Iy of deep changes none of the results." },
    ]);
    const clash = await studied(beam(), [FIXITY, { vary: "end-stiffness", members: ["M"], values: [1] }]);
    expect(clash.error.message).toContain("Both inputs set members.M.start");
  });
});

describe("a point that fails", () => {
  const cantilever = beam({ supports: { A: "fixed" } });

  test("leaves a gap with its reason", async () => {
    const inertia = { vary: "property", section: "s", key: "Iy", values: [I, -I] };
    const study = await studied(cantilever, [{ ...FIXITY, ends: "start", values: [0, 1] }, inertia]);
    expect(column(study)).toEqual([null, expect.closeTo((q * L ** 2) / 2), null, null]);
    expect(study.points.map(({ gaps }) => gaps[0]?.code)).toEqual([
      "mechanism",
      undefined,
      "invalid-model",
      "invalid-model",
    ]);
    expect(study.points[2].gaps[0].message).toContain("sections.s.Iy: must be greater than zero");
    expect(study).toMatchObject({
      status: "ok",
      verdict: { level: "caution", text: expect.stringContaining("3 have gaps") },
    });
  });

  test("keeps the results that it has", async () => {
    const document = beam({ analyses: { ...beam().analyses, stability: { type: "buckling", load: "G" } } });
    const results = [{ analysis: "stability", read: "factor" }, SUPPORT, { analysis: "forces", path: "nodes.Z.ux" }];
    const [point] = (await studied(document, [{ ...FIXITY, values: [1] }], results)).points;
    expect(point.values).toEqual([null, expect.closeTo(supportMoment(1)), null]);
    expect(point.gaps).toMatchObject([
      { results: [0], code: "no-compression" },
      { results: [2], code: "no-value" },
    ]);
  });

  test("elsewhere is a gap too, and the other points are those of a whole run", async () => {
    const checked = parseModel(withStudy(beam(), [FIXITY], [SUPPORT, SAG]));
    const stored = [0, 1, 2].map((index) => JSON.parse(JSON.stringify(solvePoint(checked, "study", index))));
    expect(await runChecked(checked, { points: new Map([["study", stored]]) })).toEqual(await runChecked(checked));
    const { study } = (await runChecked(checked, { points: new Map([["study", stored.with(1, { crashed: "Why." })]]) }))
      .analyses;
    expect(study.points[1]).toMatchObject({
      at: [0.5],
      values: [null, null],
      gaps: [{ code: "crashed", message: "Why." }],
    });
  });

  test("is not what a cancellation makes", async () => {
    const cancel = new AbortController();
    const document = {
      ...beam(),
      analyses: { study: withStudy(beam(), [FIXITY], [SUPPORT]).analyses.study, ...beam().analyses },
    };
    let reached = 0;
    const onProgress = ({ fraction }) => (reached = fraction) > 0.1 && cancel.abort();
    await expect(run(document, { signal: cancel.signal, onProgress })).rejects.toThrow(/abort/);
    expect(reached).toBeLessThan(0.3);
  });
});

test("a point's warnings stay with it, and the study says where they arise", async () => {
  const study = await studied(beam(), [{ vary: "property", material: "m", key: "E", values: [E, 210] }], [SAG]);
  expect(study.points.map(codes)).toEqual([[], ["suspect-unit", "large-displacement"]]);
  expect(study.warnings[0].message).toMatch(/^At E of m = 210 kN\/m²: E of m is outside/);
});

test("the CSV keeps numbers whole, gaps empty and formulas as text", async () => {
  const document = beam({ sections: { ...beam().sections, "=1+1": { A: 0.01, Iy: I } }, supports: { A: "fixed" } });
  const inputs = [
    { vary: "section", every: "beam", name: "@SUM(A1)", values: ["=1+1"] },
    { ...FIXITY, ends: "start", values: [1, 0] },
  ];
  const study = await studied(document, inputs, [{ ...SUPPORT, absolute: false, name: '-M, "root"' }]);
  expect(Papa.parse(studyCsv(study), { dynamicTyping: true, skipEmptyLines: true }).data).toEqual([
    ["'@SUM(A1)", "Fixity at the start of every beam", `'-M, "root" [kN·m]`, "Gaps", "Warnings"],
    ["'=1+1", 1, study.points[0].values[0], null, null],
    ["'=1+1", 0, null, expect.stringContaining("mechanism"), null],
  ]);
  expect(study.points[0].values[0]).toBeCloseTo(-360);
});

const range = (count) => ({ ...FIXITY, values: { from: 0, to: 1, count } });
test.each([
  [[{ ...FIXITY, values: [0, 1.5] }], [SUPPORT], "inputs[0].values[1]: must be from 0 (a pin) to 1 (rigid)"],
  [[{ ...FIXITY, group: "floor" }], [SUPPORT], "inputs[0]: choose the members by one of"],
  [[{ vary: "section", group: "flor", values: ["s"] }], [SUPPORT], 'there is no group "flor"; did you mean "floor"?'],
  [[{ vary: "section", every: "beam", values: ["IPE 301"] }], [SUPPORT], 'values[0]: there is no section "IPE 301"'],
  [
    [{ vary: "property", section: "s", key: "Iyy", values: [1] }],
    [SUPPORT],
    'has no "Iyy" written; did you mean "Iy"?',
  ],
  [[{ vary: "property", section: "s", key: "__proto__.A", values: [1] }], [SUPPORT], 'has no "__proto__.A" written'],
  [[{ vary: "temperature", values: [500] }], [SUPPORT], "needs a result of a fire-buckling or a fire-check"],
  [[{ ...FIXITY, values: { from: 0, to: 1, count: 5, spacing: "log" } }], [SUPPORT], "cannot hold zero"],
  [[range(30), range(20)], [SUPPORT], "these make 600 points, and a study has at most 500"],
  [[FIXITY, FIXITY, FIXITY], [SUPPORT], "give one or two inputs"],
  [[FIXITY], [{ ...SUPPORT, analysis: "study" }], "a study cannot read a study"],
  [[FIXITY], [{ ...SUPPORT, analysis: "gone" }], 'results[0].analysis: there is no analysis "gone"'],
  [[FIXITY], [{ analysis: "forces", read: "factor" }], 'a static analysis has no "factor" to read'],
  [[FIXITY], [{ analysis: "forces", read: "start.My" }], "results[0].member: is missing"],
])("a study with a fault is refused: %#", (inputs, results, message) => {
  expect(checkModel(withStudy(beam(), inputs, results)).faults.map(formatFault)).toEqual([
    expect.stringContaining(message),
  ]);
});
