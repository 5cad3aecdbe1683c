import { describe, expect, test } from "vitest";
import { classOf } from "@fixity/design";
import { plasticModuli } from "@fixity/model";
import examples from "./fire-examples.json";
import { bar, codes, expectNear, hinged, refused, solved, tie } from "./models";
import {
  A,
  E,
  fy,
  I,
  inFire,
  Iy,
  Iz,
  Mp,
  steelBeam,
  steelColumn,
  steelModel,
  temperatureFor,
  Wply,
  Wplz,
} from "./steel-models";

const within = (got, wanted, tolerance) =>
  expect(Math.abs(got - wanted), `${got} should be ${wanted}`).toBeLessThanOrEqual(tolerance);
const check = (more) => ({ type: "fire-check", heated: ["M"], ...more });
const udl = (q) => [{ member: "M", direction: "z", q: -q }];
const step = ({ working }, section, symbol) =>
  working.find((own) => own.section === section && own.symbol === symbol).value;

/** At 600 °C, from the cold slenderness. */
function chi(slenderness) {
  const hot = slenderness * Math.sqrt(0.47 / 0.31);
  const phi = 0.5 * (1 + 0.65 * hot + hot ** 2);
  return 1 / (phi + Math.sqrt(phi ** 2 - hot ** 2));
}

test("plastic moduli are those of the rectangles", () => {
  const found = plasticModuli({ ...I, r: 0 });
  expectNear(found.Wply, Wply, 1e-5);
  expectNear(found.Wplz, Wplz, 1e-5);
});

test("fire lowers a section's class, and compression its web's", () => {
  // HEA 240: c/t is 7.94 in the flange, against 9ε and 10ε. IPE 400: 38.5 in the web, against 38ε and 42ε.
  const [hea, ipe] = [
    { shape: "I", h: 0.23, b: 0.24, tw: 0.0075, tf: 0.012, r: 0.021 },
    { shape: "I", h: 0.4, b: 0.18, tw: 0.0086, tf: 0.0135, r: 0.021 },
  ];
  const [bent, pushed] = [
    { compression: 0, My: 1, Mz: 0 },
    { compression: 1, My: 0, Mz: 0 },
  ];
  expect([false, true].map((isHot) => classOf(hea, 76.8e-4, 235e6, bent, isHot))).toEqual([1, 2]);
  expect([false, true].map((isHot) => classOf(ipe, 84.5e-4, 235e6, pushed, isHot))).toEqual([3, 4]);
  expect(classOf(ipe, 84.5e-4, 235e6, bent, true)).toBe(1);
});

test.each(examples.column_in_fire.cases)(
  "an HEB 200 at $temperature °C",
  async ({ temperature, lambda_theta, chi_fi, Nb_fi_kN }) => {
    const member = { section: "HEB 200", material: "S235" };
    const { M } = (
      await solved(steelColumn(3, { member, loads: [{ node: "B", fz: -600 }], analysis: check({ temperature }) }))
    ).members;
    expectNear(step(M, "Buckling about z", "λ,T"), lambda_theta, 1e-3);
    expectNear(step(M, "Buckling about z", "χ,fi"), chi_fi, 1e-3);
    expectNear(M.utilisation, 600 / Nb_fi_kN, 1e-3);
    within(M.criticalTemperature, examples.column_in_fire.critical_temperature_under_600_kN, 0.3);
    expect([M.passes, M.formulaTemperature]).toEqual([Nb_fi_kN > 600, null]);
  },
);

test.each(examples.critical_temperature.mu0.map((mu0, index) => [mu0, examples.critical_temperature.computed[index]]))(
  "the critical temperature at μ0 = %f",
  async (mu0, wanted) => {
    const { M } = (
      await solved(
        steelBeam(6, { loads: udl((mu0 * 8 * Mp) / 36), analysis: check({ temperature: 500, unbracedLength: 0 }) }),
      )
    ).members;
    within(M.formulaTemperature, wanted, 0.06);
    within(M.criticalTemperature, temperatureFor(mu0), 0.1);
  },
);

test("under a slab a beam gains κ1, and is held sideways; left free, it buckles sideways", async () => {
  const [L, q] = [6, 10];
  const at600 = async (more) =>
    (await solved(steelBeam(L, { loads: udl(q), analysis: check({ temperature: 600, ...more }) }))).members.M;
  const plain = (q * L * L) / 8 / (0.47 * Mp);
  expectNear((await at600({ sides: 3 })).utilisation, 0.7 * plain, 1e-4);
  const free = await at600({});
  const [It, Nz] = [(2 * (I.b - 0.63 * I.tf) * I.tf ** 3 + 0.17 * I.tw ** 3) / 3, (Math.PI ** 2 * E * Iz) / L ** 2];
  const Mcr = 1.127 * Nz * Math.sqrt((I.h - I.tf) ** 2 / 4 + (81e6 * It) / Nz);
  expectNear(free.utilisation, plain / chi(Math.sqrt(Mp / Mcr)), 0.01);
  expect(free.governing).toBe("lateral-torsional");
});

test("compression with bending follows 4.2.3.5", async () => {
  const [L, N, moment] = [4, 200, 15];
  const loads = [{ node: "B", fz: -N, my: moment }];
  const { M } = (await solved(steelColumn(L, { loads, analysis: check({ temperature: 600, unbracedLength: 0 }) })))
    .members;
  const slenderness = (L / Math.PI) * Math.sqrt((A * fy) / (E * Iy));
  const n = N / (chi(slenderness) * A * 0.47 * fy);
  const mu = (2 * 1.8 - 5) * slenderness * Math.sqrt(0.47 / 0.31) + 0.44 * 1.8 + 0.29;
  expectNear(M.checks.buckling, n + ((1 - mu * n) * moment) / (0.47 * Mp), 1e-3);
});

test("class 4 is never passed on a resistance, and is critical at 350 °C", async () => {
  const column = (temperature) =>
    steelColumn(2, {
      member: { section: "IPE 500", material: "S355" },
      loads: [{ node: "B", fz: -100 }],
      analysis: check({ temperature }),
    });
  const result = await solved(column(400));
  expect(result.members.M).toMatchObject({ sectionClass: 4, utilisation: null, passes: false, governing: "class 4" });
  within(result.members.M.criticalTemperature, 350, 0.1);
  expect(codes(result)).toContain("class-4");
  expect((await solved(column(300))).passes).toBe(true);
});

describe("buckling lengths", () => {
  const storeys = (bucklingLength) =>
    steelModel({
      nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [0, 0, 8], D: [0, 0, 12] },
      members: { L: bar("A", "B"), M: bar("B", "C"), U: bar("C", "D") },
      supports: { A: "pinned", B: { ux: "rigid" }, C: { ux: "rigid" }, D: { ux: "rigid" } },
      loads: [{ node: "D", fz: -300 }],
      analysis: check({ temperature: 600, bucklingLength }),
    });

  // The exact sub-frame of three equal storeys with no beams gives 0.679 at 600 °C.
  test.each([
    ["rule", 0.5],
    ["sub-frame", 0.679],
    ["frame", 0.679],
  ])("by the %s", async (source, K) => {
    const { lengths } = (await solved(storeys(source))).members.M;
    expect([lengths.y.source, lengths.z]).toEqual([source, { length: 4, source: "between nodes" }]);
    within(lengths.y.length / 4, K, 1e-3);
  });

  test("a cantilever has twice its length, whatever was asked for", async () => {
    const analysis = check({ temperature: 500, bucklingLength: "rule" });
    const result = await solved(
      steelColumn(3, { supports: { A: "fixed" }, loads: [{ node: "B", fz: -100 }], analysis }),
    );
    expectNear(result.members.M.lengths.y.length, 6, 1e-4);
    expect(result.members.M.lengths.z.length).toBe(6);
    expect(codes(result)).toEqual(expect.arrayContaining(["no-length-rule", "unbraced-length"]));
  });

  test("a frame whose crossed ties are slack under gravity is still checked as braced", async () => {
    const document = steelModel({
      nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0] },
      members: { M: bar("A", "B"), N: bar("D", "C"), B1: bar("B", "C", hinged), T1: tie("A", "C"), T2: tie("D", "B") },
      supports: { A: "pinned", D: "pinned" },
      loads: [{ member: "B1", direction: "z", q: -20 }],
      analysis: check({ heated: ["M", "B1", "T1"], temperature: 500 }),
    });
    const { M, B1 } = (await solved(document)).members;
    expectNear(M.lengths.y.length, 4, 1e-4);
    expect(B1.lengths.y).toEqual({ length: 6, source: "system length" });
  });

  test("a node in mid-air does not shorten a column", async () => {
    const nodes = { A: [0, 0, 0], K: [0, 0, 1], B: [0, 0, 4] };
    const document = steelColumn(4, {
      nodes,
      members: { M: bar("A", "K"), N: bar("K", "B") },
      loads: [{ node: "B", fz: -100 }],
      analysis: check({ heated: ["M", "N"], temperature: 500 }),
    });
    const { lengths } = (await solved(document)).members.M;
    expectNear(lengths.y.length, 4, 1e-4);
    expect(lengths.z.length).toBe(4);
  });
});

describe("sizing the protection", () => {
  const material = { density: 0, conductivity: 0.1, specificHeat: 0, fit: "box" };
  const sized = (more) => ({ type: "fire-protection", heated: ["M"], curve: "iso834", material, ...more });

  test("it finds the thickness of a worked value", async () => {
    // Behind 20 mm, steel of 200 /m reaches 612.4 °C in 90 min. A square bar of 20 mm is loaded to fail at 620 °C.
    const section = { shape: "RHS", h: 0.02, b: 0.02, t: 0.009999 };
    const result = await solved(
      steelBeam(1, { section, loads: [{ node: "B", fx: 0.422 * 4e-4 * fy }], analysis: sized({ required: 90 }) }),
    );
    expect(result.groups).toMatchObject([{ members: ["M"], thickness: 0.02 }]);
    within(result.groups[0].temperature, 612.4, 1);
    expect(result.confirmation).toMatchObject({ fireClass: "R90", meetsRequired: true });
  });

  test("a millimetre less on any group falls short", async () => {
    const portal = (analysis) =>
      steelModel({
        nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0] },
        members: { C1: bar("A", "B", { group: "posts" }), C2: bar("D", "C", { group: "posts" }), M: bar("B", "C") },
        supports: { A: "pinned", D: "pinned" },
        loads: [...udl(12), { node: "B", fx: 6, fz: -100 }, { node: "C", fz: -100 }],
        analysis: { heated: ["C1", "C2", "M"], curve: "iso834", required: 60, unbracedLength: 0, ...analysis },
      });
    const { groups } = await solved(portal(sized({ heated: ["C1", "C2", "M"] })));
    expect(groups.map(({ group }) => group)).toEqual(["posts", "s beams"]);
    const meets = async (thinner) => {
      const exposures = groups.map(({ members, thickness }, k) => ({
        members,
        protection: { material, thickness: thickness - (k === thinner ? 0.001 : 0) },
      }));
      return (await solved(portal(inFire({ heated: ["C1", "C2", "M"], exposures })))).meetsRequired;
    };
    expect(await Promise.all([-1, 0, 1].map(meets))).toEqual([true, false, false]);
  });

  test("it says when bare steel will do, and when nothing will", async () => {
    const light = await solved(steelBeam(4, { loads: udl(2), analysis: sized({ required: 15, unbracedLength: 0 }) }));
    expect(light.groups[0].thickness).toBe(0);
    const useless = sized({ required: 120, unbracedLength: 0, material: { ...material, conductivity: 5 } });
    expect((await refused(steelBeam(4, { loads: udl(40), analysis: useless }))).code).toBe("none-found");
  });
});
