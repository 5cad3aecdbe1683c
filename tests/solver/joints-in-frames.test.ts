import { expect, test } from "vitest";
import { run } from "@fixity/engine";
import { changed, endPlate, jointModel, material, members, worked } from "./joint-models";
import { codes, expectNear, refused, solved } from "./models";

const own = { ...endPlate, beam: undefined, column: undefined };
const EIb = 210e3 * 16266e4;
const column = (from, to, more) => ({ from, to, ...members.column, ...more });
const beam = (from, to, more) => ({ from, to, ...members.beam, start: "J", end: "J", ...more });
const gravity = (member, q = -25) => ({ member, direction: "z", q });

/** In N and mm: two bays of 7 m on columns that run on past the beams. */
function frame(J, { loads = [gravity("B1"), gravity("B2")], analysis = {}, ...rest } = {}) {
  const lines = ["A", "B", "C"];
  return {
    units: { length: "mm", force: "N" },
    plane: true,
    joints: { J },
    nodes: Object.fromEntries(
      lines.flatMap((line, i) => [0, 1, 2].map((level) => [line + level, [7000 * i, 0, 4000 * level]])),
    ),
    members: {
      ...Object.fromEntries(
        lines.flatMap((line) => [1, 2].map((level) => [`C${line}${level}`, column(line + (level - 1), line + level)])),
      ),
      B1: beam("A1", "B1"),
      B2: beam("B1", "C1"),
    },
    supports: { A0: "fixed", B0: "fixed", C0: "fixed" },
    loadCases: { L: { loads } },
    analyses: { a: { type: "static", load: "L", ...analysis } },
    ...rest,
  };
}
const at = (result, member, end) => result.joints.find(({ place }) => place.member === member && place.end === end);

test("a joint given by its parts is its curves typed in", async () => {
  const { law, sagging } = await worked(endPlate);
  const loads = [gravity("B1", -8), { node: "A1", fx: 150e3 }, { node: "B2", fz: -5e5 }];
  const analyses = { a: { type: "static", load: "L", order: 2 }, b: { type: "buckling", load: "L" } };
  const [parts, typed] = await Promise.all(
    [own, { ...law, sagging: sagging.law }].map(async (J) => (await run(frame(J, { loads, analyses }))).analyses),
  );
  expect(at(parts.a, "B2", "start").moment).toBeGreaterThan(0);
  for (const id of ["B1", "B2"])
    for (const end of ["start", "end"]) expectNear(parts.a.members[id][end].My, typed.a.members[id][end].My, 1e-9);
  expectNear(parts.a.nodes.A1.ux, typed.a.nodes.A1.ux, 1e-9);
  expectNear(parts.b.factors[0], typed.b.factors[0], 1e-9);
});

test("a thicker plate draws more moment and raises the critical factor", async () => {
  const analyses = { a: { type: "static", load: "L" }, b: { type: "buckling", load: "L" } };
  const [thin, thick] = await Promise.all(
    [10, 20].map(
      async (thickness) => (await run(frame(changed(own, { plate: { thickness } }), { analyses }))).analyses,
    ),
  );
  expect(thick.b.factors[0]).toBeGreaterThan(1.02 * thin.b.factors[0]);
  expect(-thick.a.members.B1.end.My).toBeGreaterThan(-1.1 * thin.a.members.B1.end.My);
});

test("β is found from the moments that it gives", async () => {
  const auto = { ...own, beta: undefined };
  const balanced = await solved(frame(auto));
  expect(balanced.joints.map(({ beta }) => beta)).toEqual([1, 0, 0, 1]);
  const uneven = await solved(frame(auto, { loads: [gravity("B1"), gravity("B2", -10)] }));
  const [left, right] = [at(uneven, "B1", "end"), at(uneven, "B2", "start")];
  expect(Math.abs(left.beta - Math.abs(1 - right.moment / left.moment))).toBeLessThan(0.02);
  expect(Math.abs(right.beta - Math.abs(1 - left.moment / right.moment))).toBeLessThan(0.02);
  const swaying = { loads: [{ node: "A1", fx: 150e3 }] };
  expect(at(await solved(frame(auto, swaying)), "B2", "start").beta).toBe(2);
  expect(codes(await solved(frame(own, swaying)))).toContain("beta-too-low");
});

test("the table gives each joint's working point on its curve, and its class", async () => {
  const result = await solved(frame(own, { loads: [gravity("B1", -40), gravity("B2", -40)] }));
  const { stiffness, resistance, shear } = await worked(endPlate);
  const joint = at(result, "B1", "end");
  expectNear(joint.utilisation, -joint.moment / resistance);
  expectNear(joint.secantStiffness, stiffness / (1.5 * joint.utilisation) ** 2.7);
  expectNear(joint.shearUtilisation, -result.members.B1.end.Vz / shear.resistance);
  expectNear(result.jointCurves[joint.curve].hogging.at(-1)[1], resistance, 1e-5);
  expect(joint.class).toMatchObject({
    frame: "unbraced",
    strength: "partial",
    braced: { stiffness: "rigid" },
    unbraced: { stiffness: "semi-rigid" },
  });
  expectNear(joint.class.unbraced.rigidFrom, (25 * EIb) / 7000, 1e-4);
  expectNear(joint.class.pinnedUpTo, (0.5 * EIb) / 7000, 1e-4);
  expectNear(joint.class.fullStrength, 1019e3 * 275, 1e-3);
});

test("the class goes by the frame: its bracing, the span between columns, and beams too light to be rigid", async () => {
  const base = frame(own);
  const braced = await solved({
    ...base,
    nodes: { ...base.nodes, M: [3000, 0, 4000] },
    members: { ...base.members, B1: beam("A1", "M", { end: {} }), B3: beam("M", "B1", { start: {} }) },
    supports: { ...base.supports, C1: { ux: "rigid" } },
  });
  expect(at(braced, "B1", "start").class.frame).toBe("braced");
  expectNear(at(braced, "B1", "start").class.braced.rigidFrom, (8 * EIb) / 7000, 1e-4);
  const light = { section: "IPE 140", start: "J", end: "J" };
  const stiff = frame({ law: "linear", stiffness: 1e15 });
  const result = await solved({
    ...stiff,
    members: { ...stiff.members, B1: beam("A1", "B1", light), B2: beam("B1", "C1", light) },
  });
  expect(result.joints[0].class.unbraced).toEqual({ stiffness: "semi-rigid", rigidFrom: null });
});

test("what the method does not cover is said", async () => {
  const pulled = frame(own, {
    loads: [
      { node: "A1", fx: -150e3 },
      { node: "C1", fx: 150e3 },
    ],
  });
  expect(codes(await solved(pulled))).toContain("joint-axial-force");
  expect(codes(await solved(frame(own)))).not.toContain("joint-axial-force");
  const heavy = await solved(frame(own, { loads: [gravity("B1", -95)] }));
  expect(codes(heavy)).toEqual(expect.arrayContaining(["joint-shear", "joint-brittle"]));
  expect(heavy.verdict.level).toBe("danger");
  expect(codes(await solved(frame({ ...own, beam: { section: "IPE 400", material } })))).toContain("other-member");

  const base = frame(own);
  const portal = {
    ...base,
    members: Object.fromEntries(Object.entries(base.members).filter(([id]) => !/^C.2/.test(id))),
  };
  expect(codes(await solved(portal))).toContain("column-ends");
  expect(codes(await solved(frame({ type: "splice", plate: own.plate, bolts: own.bolts, welds: own.welds })))).toEqual(
    expect.arrayContaining(["splice-at-column", "double-splice"]),
  );
  const error = await refused({ ...base, members: { ...base.members, CA1: column("A0", "A1", { roll: 90 }) } });
  expect(error).toMatchObject({ code: "invalid-joint", joint: "J", members: ["B1"], issues: [{ rule: "weak-axis" }] });
});

test("a pin is a hinge that turns by qL³/24EI", async () => {
  const pin = {
    type: "fin-plate",
    plate: { thickness: 10, length: 220, width: 100, gap: 10, material },
    bolts: { size: "M20", grade: "8.8", count: 3, pitch: 70, eccentricity: 55 },
    weld: 6,
  };
  const result = await solved(frame(pin));
  expectNear(result.members.B1.max.My, (25 * 7000 ** 2) / 8);
  expectNear(
    at(result, "B1", "start").rotation + at(result, "B1", "end").rotation,
    (-2 * 25 * 7000 ** 3) / (24 * EIb),
    1e-4,
  );
  expect(at(result, "B1", "start")).toMatchObject({
    moment: 0,
    curve: null,
    class: { unbraced: { stiffness: "pinned" } },
  });
});

test("a base takes its column's axial force, on the member's foot or on the support", async () => {
  const J = {
    type: "base",
    plate: { thickness: 25, width: 320, length: 440, material },
    anchors: { size: "M24", grade: "5.6", gauge: 200, offset: 50 },
    concrete: { fck: 25, grout: 30 },
    welds: { flange: 8, web: 5 },
  };
  const { stiffness, resistance } = await worked({ ...J, column: members.column, axialForce: 2e5 });
  for (const [start, support] of [
    ["J", "fixed"],
    [{}, { ux: "rigid", uz: "rigid", ry: { joint: "J" } }],
  ]) {
    const given = {
      nodes: { A: [0, 0, 0], B: [0, 0, 4000] },
      members: { M: column("A", "B", { start }) },
      supports: { A: support },
    };
    const {
      joints: [joint],
    } = await solved(frame(J, { ...given, loads: [{ node: "B", fx: 5e3, fz: -2e5 }] }));
    expectNear(joint.secantStiffness, stiffness);
    expectNear(joint.utilisation, 2e7 / resistance);
    expectNear(joint.class.unbraced.rigidFrom, (30 * 210e3 * 11259e4) / 4000, 1e-4);
  }
});

const cantilever = (J, moment) =>
  frame(J, {
    nodes: { A: [0, 0, 0], B: [2000, 0, 0] },
    members: { M: beam("A", "B", { end: {} }) },
    supports: { A: "fixed" },
    loads: [{ node: "B", my: moment }],
  });

test.each([
  [{ law: "yee-melchers", stiffness: 2e10, resistance: 6e7 }, -0.003 * Math.log(1 - 5 / 6)],
  [{ law: "wu-chen", stiffness: 2e10, resistance: 6e7, n: 0.5 }, 0.0015 * Math.expm1(5 / 3)],
  [{ law: "richard-abbott", stiffness: 2e10, resistance: 6e7, n: 2 }, 0.0025 / Math.sqrt(1 - 25 / 36)],
  [{ law: "ramberg-osgood", stiffness: 2e10, resistance: 4e7, n: 5 }, 0.0025 + 0.01 * 1.25 ** 5],
  [{ law: "lui-chen", a: 0.001, C: [6e7] }, 0.002 * Math.log(6)],
  [{ law: "lui-chen", a: 1e-5, C: [2e7], kinks: [[0.004, 1e10]] }, 0.007],
])("%j stands on its curve in a frame, and is refused past its range", async (law, rotation) => {
  const result = await solved(cantilever(law, 5e7));
  expectNear(result.joints[0].rotation, -rotation);
  expect(codes(result)).toContain("empirical-law");
  expect((await refused(cantilever({ ...law, maxRotation: 0.99 * rotation }, 5e7))).code).toBe("outside-range");
});

test("the comparison gives a beam's end moment from pinned to rigid", async () => {
  const S = (2 * EIb) / 7000;
  const given = {
    nodes: { A: [0, 0, 0], B: [7000, 0, 0] },
    members: { M: beam("A", "B", { end: { ry: S } }) },
    supports: { A: "fixed", B: { uz: "rigid", ry: "rigid" } },
    loads: [gravity("M"), { node: "B", fx: -1e3 }],
    analysis: { type: "joint-comparison" },
  };
  const { variants } = await solved(frame({ law: "bilinear", stiffness: S, resistance: 1e12 }, given));
  expect(variants.map(({ name }) => name)).toEqual(["pinned", "half", "designed", "twice", "rigid"]);
  const fixedEnd = (25 * 7000 ** 2) / 12;
  [0, 1 / 3, 1 / 2, 2 / 3, 1].forEach((share, index) =>
    expect(variants[index].static.jointMoment / fixedEnd).toBeCloseTo(share, 4),
  );
  const euler = (Math.PI ** 2 * EIb) / 7000 ** 2 / 1e3;
  expectNear(variants[0].buckling.factor, euler, 1e-4);
  expectNear(variants[4].buckling.factor, 4 * euler, 1e-4);
});

test("a suggestion, once applied, is ductile and meets its target", async () => {
  const target = { stiffness: 3e10, resistance: 1.1e8 };
  const { suggestions } = await solved(jointModel(endPlate, { type: "joint-suggest", ...target }));
  expect(suggestions).toHaveLength(5);
  expect(suggestions.map(({ cost }) => cost)).toEqual(suggestions.map(({ cost }) => cost).sort((a, b) => a - b));
  for (const { changes, resistance } of suggestions) {
    const result = await worked(
      Object.fromEntries(Object.entries({ ...endPlate, ...changes }).filter(([, value]) => value !== null)),
    );
    expect(result.rotationCapacity.ductile).toBe(true);
    expect(result.stiffness).toBeGreaterThanOrEqual(target.stiffness);
    expect(result.resistance).toBeGreaterThanOrEqual(target.resistance);
    expectNear(result.resistance, resistance);
  }
  expect((await refused(jointModel(endPlate, { type: "joint-suggest", stiffness: 0, resistance: 9e8 }))).code).toBe(
    "none-found",
  );
});
