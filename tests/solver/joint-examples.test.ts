/** Published worked examples. joint-examples.json says where each figure comes from, and how sure it is. */
import { describe, expect, test } from "vitest";
import { backboneOf } from "@fixity/joints";
import { catalogueBolt, parseModel } from "@fixity/model";
import { giveBolt, newSheet } from "@/packages/joints/component/basis";
import { ALONG_WELD, blockTearing, weldSection } from "@/packages/joints/component/fasteners";
import { alphaFor, tStub } from "@/packages/joints/component/t-stub";
import { changed, jointModel, members, resistanceOf, stepOf, WORKED, worked } from "./joint-models";
import { expectNear } from "./models";

const FACTORS = { gammaM0: 1, gammaM1: 1, gammaM2: 1.25 };

/** An example's column may have a tabulated area, which a little more root radius would not give, so its shear area is within 0.4 %. */
function example(id, { above, below, shearRows, welds, fu }) {
  const { column, beam, plate, bolts, alpha, ...input } = WORKED[id].input;
  const shape = ({ h, b, tw, tf, r }) => ({ shape: "I", h, b, tw, tf, r });
  const joint = {
    type: "end-plate",
    beta: input.beta,
    method: input.mode1_method,
    alpha: typeof alpha === "number" ? alpha : undefined,
    column: { section: "column", material: "column" },
    beam: { section: "beam", material: "beam" },
    plate: { thickness: plate.t, width: plate.b, above, below, material: "plate" },
    bolts: {
      size: bolts.size,
      grade: bolts.grade,
      gauge: plate.gauge,
      washer: bolts.dw,
      length: bolts.Lb ?? bolts.Lb_assumed,
      tensionRows: input.tension_rows_below_top_of_beam,
      shearRows,
    },
    welds,
  };
  const materials = Object.fromEntries(
    Object.entries({ column, beam, plate }).map(([name, { fy }]) => [name, { E: 210000, fy, fu }]),
  );
  return (changes = {}) =>
    worked(changed(joint, changes), {}, { materials, sections: { column: shape(column), beam: shape(beam) } });
}

const EXAMPLES = {
  J1: example("J1", {
    above: 90,
    below: 25,
    shearRows: [470],
    fu: 410,
    welds: { flange: 12 / Math.SQRT2, web: 8 / Math.SQRT2, compressionFlange: 8 / Math.SQRT2 },
  }),
  J2: example("J2", { above: 70, below: 8, shearRows: [], fu: 360, welds: { flange: 5, web: 3 } }),
  J3: example("J3", { above: 85, below: 15, shearRows: [440], fu: 360, welds: { flange: 8, web: 5 } }),
};
const NAMES = { "column web tension": "column web in tension", "beam web tension": "beam web in tension" };
const expectForces = ({ rows }, kilonewtons) =>
  rows.forEach(({ force }, row) => expect(Math.abs(force / 1e3 - kilonewtons[row])).toBeLessThan(0.6));

test.each(Object.keys(EXAMPLES))("%s: every component, row force and stiffness coefficient", async (id) => {
  const { unrounded } = WORKED[id];
  const result = await EXAMPLES[id]();
  for (const {
    component,
    rows: [first, last],
    FRd_kN,
    modes_kN,
  } of unrounded.components) {
    const name = `${NAMES[component] ?? component}, ${first === last ? `row ${first}` : `rows ${first}–${last}`}`;
    expectNear(resistanceOf(result, name), 1e3 * FRd_kN, 0.004);
    if (modes_kN) expect(result.components.find((own) => own.name === name).mode).toBe(modes_kN.indexOf(FRd_kN) + 1);
  }
  unrounded.stiffness.rows.forEach((row, index) => {
    for (const k of ["k3", "k4", "k5", "k10", "keff"])
      expectNear(stepOf(result, `Hogging · Stiffness · row ${index + 1}`, k), row[k], 1e-4);
  });
  expectForces(result, unrounded.row_forces_kN);
  expectNear(result.resistance, 1e6 * unrounded.MjRd_kNm, 0.004);
  expectNear(result.stiffness, 1e6 * unrounded.stiffness.Sj_ini_kNm_per_rad, 0.003);
});

test("J1: SCI P398 example C.1, and its variants", async () => {
  const { published, variants } = WORKED.J1;
  const result = await EXAMPLES.J1();
  expectNear(result.resistance, 1e6 * published.MjRd_kNm, 0.005);
  expect(result.governing.name).toBe("column web in compression");
  expect(result.rows.map(({ governing }) => governing)).toEqual([
    "end plate, row 1",
    "column flange, rows 1–2",
    "column web in compression",
  ]);
  // The book rounds 0.4/1.4 down to 0.28, and a bolt's 135.55 kN up to 136.
  expectNear(result.shear.resistance, 1e3 * published.VRd_kN * ((2 + (6 * 0.4) / 1.4) / (2 + 6 * 0.28)), 0.005);
  for (const [variant, changes] of [
    [variants.one_sided_beta_1, { beta: 1 }],
    [variants.flush_without_the_extension_row, { bolts: { tensionRows: [60, 150] } }],
  ]) {
    const varied = await EXAMPLES.J1(changes);
    expectNear(varied.resistance, 1e6 * variant.MjRd_kNm, 0.011);
    expectNear(varied.stiffness, 1e6 * variant.Sj_ini_kNm_per_rad, 0.007);
  }
});

test("J2: the web panel governs, so the joint is ductile", async () => {
  const result = await EXAMPLES.J2();
  expect(result).toMatchObject({ governing: { name: "web panel in shear" }, rotationCapacity: { ductile: true } });
  expectNear(result.shear.resistance, 1e3 * WORKED.J2.published.VRd_kN, 0.002);
});

function stubSheet(factors, bolt, lengths) {
  const sheet = newSheet({ factors });
  giveBolt(sheet, bolt);
  return sheet.given("length", Object.fromEntries(Object.entries(lengths).map(([symbol, mm]) => [symbol, mm / 1000])));
}

test.each(WORKED.J4.rows)(
  "J4: a T-stub %i mm thick, with fub = %i and As = %i",
  (tf, fub, As, dw, w, throat, length, published, computed, mode) => {
    const [m, e] = [(w - 20) / 2 - 0.8 * Math.SQRT2 * throat, (300 - w) / 2];
    const bolt = { ...catalogueBolt("M24", "8.8"), As: As / 1e6, fub: fub * 1e6, washer: dw / 1000 };
    const sheet = stubSheet(FACTORS, bolt, {
      m,
      emin: e,
      leff_cp: Math.min(2 * Math.PI * m, length),
      leff_nc: Math.min(4 * m + 1.25 * e, length),
    });
    const found = tStub(sheet, {
      flange: { thickness: tf / 1000, steel: { fy: 235e6, fu: 360e6 } },
      bolts: 2,
      method: 2,
    });
    expectNear(found.resistance, 1e3 * published, 0.02);
    expectNear(found.resistance, 1e3 * computed, 0.002);
    expect(found.mode).toBe(mode);
  },
);

test.each([
  [0.315, 0.387, 7.208],
  [0.34, 0.306, 7.341],
  [0.5, 0.5, 5.637],
  [0.6, 0.3, 5.703],
  [0.7, 0.2, 5.679],
  [0.45, 0.8, 5.582],
  [0.3, 1.4, 6.917],
  [0.1, 0.1, 8],
  [0.9, 1.4, 4.45],
])("the α chart at %f, %f", (lambda1, lambda2, alpha) => expect(alphaFor(lambda1, lambda2)).toBeCloseTo(alpha, 2));

test("J5: a base plate in pure compression", async () => {
  const result = await worked({
    type: "base",
    column: { section: "HEB 200", material: "S235" },
    plate: { thickness: 18, width: 340, length: 340, material: "S235" },
    anchors: { size: "M16", grade: "4.6", gauge: 200, offset: 35 },
    concrete: { fck: 12, kj: 2.5, grout: 30 },
    welds: { flange: 6, web: 4 },
  });
  expectNear(result.compressionResistance, 1e3 * WORKED.J5.published.NRd_kN, 0.005);
  expectNear(stepOf(result, "Concrete in compression", "Aeff"), WORKED.J5.unrounded.Aeff, 1e-4);
});

test("J6: block tearing, a fillet weld, and mode 1 by method 2", () => {
  const [tearing, weld, stub] = WORKED.J6.cases;
  expectNear(
    blockTearing(newSheet({ factors: FACTORS }), tearing.Ant / 1e6, tearing.Anv / 1e6, { fy: 275e6, fu: 430e6 }, 0.5),
    1e3 * tearing.VRd_kN,
    0.005,
  );
  const welded = weldSection(newSheet({ factors: FACTORS }), "", { fy: 275e6, fu: 410e6 }).given("length", {
    a: weld.throat / 1000,
  });
  expectNear(welded.find("perLength", `Fw = ${ALONG_WELD}`), 1e3 * weld.FwRd_N_per_mm, 0.005);
  const sheet = stubSheet(
    { ...FACTORS, gammaM0: 1.1 },
    { ...catalogueBolt("M20", "8.8"), washer: 0.037 },
    { m: 59, emin: 30, leff_cp: 430, leff_nc: 430 },
  );
  tStub(sheet, { flange: { thickness: 0.012, steel: { fy: 430e6, fu: 430e6 } }, bolts: 12, method: 2 });
  expectNear(sheet.read("force", "FT_1"), 1e3 * stub.F1_kN, 0.005);
});

const curveOf = (J, units) => backboneOf(parseModel({ ...jointModel(J), units }).model.joints.get("J").hogging);

describe("empirical laws", () => {
  const CONNECTIONS = { 2: "double-web-angle", 4: "top-and-seat", 5: "end-plate", 6: "stiffened-end-plate" };

  test.each(WORKED.J7.cases)("J7: Frye-Morris type $type, in cm", ({ type, S_ini, M_theta, ...given }) => {
    const sizes = Object.fromEntries(Object.entries(given).filter(([key]) => key !== "K" && key !== "provenance"));
    const curve = curveOf({ law: "frye-morris", connection: CONNECTIONS[type], sizes }, { length: "cm", force: "kN" });
    expectNear(curve.initialStiffness, 1e3 * S_ini, 0.015);
    for (const [moment, rotation] of M_theta) expectNear(curve.at(rotation).moment, 1e3 * moment, 0.015);
  });

  // Hamidi (2021), table 3: the first constant for cm and kN·m, which with unit sizes is the initial flexibility.
  test.each([
    ["single-web-angle", { da: 1, ta: 1, g: 1 }, 1.67],
    ["top-and-seat-with-web-angles", { d: 1, t: 1, tc: 1, la: 1, g: 1.5, db: 1 }, 1.5e-3],
    ["header-plate", { dp: 1, tp: 1, tw: 1, g: 1 }, 6.14e-3],
    ["t-stub", { d: 1, t: 1, lt: 1, db: 1 }, 0.0642],
  ])("Frye-Morris %s in metric constants", (connection, sizes, C1) => {
    expectNear(
      curveOf({ law: "frye-morris", connection, sizes }, { length: "cm", force: "kN" }).initialStiffness,
      1e3 / C1,
      0.005,
    );
  });

  test.each(WORKED.J8.cases)("J8: Kishi-Chen, $type", ({ type, Rki_kNm_per_rad, Mu_kNm, M_at_0_01_rad_kNm }) => {
    const angle = { thickness: 10, k: 22, gauge: 60 };
    const web = type.includes("web") ? { ...angle, length: 200, count: type.startsWith("single") ? 1 : 2 } : undefined;
    const flanges = type.startsWith("top")
      ? { beamDepth: 300, top: { ...angle, length: 150 }, seat: { length: 150, thickness: 10 } }
      : undefined;
    const document = jointModel(
      { law: "kishi-chen", material: "m", nutWidth: 30, web, flanges },
      {},
      { materials: { m: { E: 210000, fy: 235 } } },
    );
    const curve = backboneOf(parseModel(document).model.joints.get("J").hogging);
    expectNear(curve.initialStiffness, 1e3 * Rki_kNm_per_rad, 1e-4);
    expectNear(curve.resistance, 1e3 * Mu_kNm, 1e-4);
    expectNear(curve.at(0.01).moment, 1e3 * M_at_0_01_rad_kNm, 1e-4);
  });

  test.each([
    ["single-web-angle", 48158, 91.2],
    ["top-and-seat", 95314, 318.4],
    ["flush-end-plate", 109230, 610.9],
    ["extended-end-plate", 308023, 2075],
  ])("Lui-Chen, %s", (specimen, stiffness, moment) => {
    const curve = curveOf({ law: "lui-chen", specimen }, { length: "in", force: "kip" });
    expectNear(curve.initialStiffness, stiffness * 112.984829, 1e-4);
    expectNear(curve.at(0.01).moment, moment * 112.984829, 1e-3);
  });
});

test("J9: the beam line", async () => {
  const { L, q_N_per_mm: q, S_kNm_per_rad: S, ...wanted } = WORKED.J9.beam_line;
  const beam = { section: "IPE 300", material: "S235" };
  const { beamLine } = await worked({ law: "linear", stiffness: 1e6 * S }, { beam, span: L, q });
  for (const [got, value] of [
    [beamLine.supportMoment / 1e6, wanted.Mj_kNm],
    [beamLine.spanMoment / 1e6, wanted.Mspan_kNm],
    [beamLine.rotation, wanted.phi],
    [beamLine.deflection, wanted.deflection],
  ])
    expectNear(got, value, 1e-4);
  const balanced = (await worked({ law: "linear", stiffness: beamLine.balancingStiffness }, { beam, span: L, q }))
    .beamLine;
  expectNear(balanced.supportMoment, (q * L * L) / 16);
  expectNear(balanced.spanMoment, (q * L * L) / 16);
});

test("J9: the worst bolt of double web angles, and their free rotation", async () => {
  const { V_kN, F_kN, pitch, e } = WORKED.J9.web_angles;
  const result = await worked({
    type: "web-angles",
    ...members,
    angles: { section: "L 90x90x8", material: "S275", length: 220, gap: 10 },
    bolts: { size: "M20", grade: "8.8", count: 3, pitch, eccentricity: e },
  });
  expectNear(resistanceOf(result.shear, "web bolts in shear"), (2 * 94080 * V_kN) / F_kN, 1e-4);
  expectNear(
    resistanceOf(result.shear, "column bolts in shear and tension"),
    1 / Math.hypot(50 / 280 / 141120, 1 / 6 / 94080),
  );
  expectNear(result.freeRotation, 4 / 140);
  expect([result.stiffness, result.resistance]).toEqual([0, 0]);
});
