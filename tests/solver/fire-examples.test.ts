/** Worked values for heating and hot steel. Each block of the data says where it comes from. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gasOf, SteelLaw, thermalStrain } from "@fixity/fire";
import { heat, surfaceOf, temperatureAt } from "@/packages/fire/heating";
import { FibreSection } from "@/packages/frame/fibre/section";
import { fibresOf } from "@/packages/frame/fibre/fibres";
import { catalogueSection, GENERIC_PROTECTIONS } from "@fixity/model";
import examples from "./fire-examples.json";
import { expectNear, root } from "./models";

const within = (got, wanted, tolerance) =>
  expect(Math.abs(got - wanted), `${got} should be ${wanted}`).toBeLessThanOrEqual(tolerance);
const iso = gasOf({ kind: "iso834" });
const lawAt = (temperature, fy = 355) => new SteelLaw(210e9, fy * 1e6, temperature);
const stress = (law, strain) => law.respond(strain, 0) / 1e6;

describe("gas", () => {
  test.each(["iso834", "external", "hydrocarbon"])("the %s curve", (kind) => {
    const { minutes, [kind]: values } = examples.nominal_curves;
    minutes.forEach((time, index) => within(gasOf({ kind }).at(time), values[index], 0.051));
  });

  const compartment = {
    floorArea: 100,
    enclosureArea: 360,
    openingHeight: 1,
    fireLoad: 600,
    b: 1500,
    growth: "medium",
  };
  test.each(examples.parametric_fire.cases)(
    "a parametric fire with $Av_m2 m² of openings",
    ({ Av_m2, computed, read_from_figure }) => {
      const gas = gasOf({
        kind: "parametric",
        compartment: { ...compartment, openingArea: Av_m2 === 36 ? 36.001 : Av_m2 },
      });
      examples.parametric_fire.minutes.forEach((time, index) => {
        within(gas.at(time), computed[index], 0.1);
        within(gas.at(time), read_from_figure[index], 10);
      });
    },
  );

  test.each([
    [{ openingArea: 5 }, /opening factor from 0.02 to 0.2/],
    [{ openingArea: 30, b: 3000 }, /b from 100 to 2200/],
    [{ openingArea: 30, fireLoad: 100 }, /fire load .* from 50 to 1000/],
    [{ openingArea: 100, floorArea: 600, enclosureArea: 1600 }, /floor area up to 500/],
  ])("outside its range it is refused: %j", (change, message) => {
    expect(() => gasOf({ kind: "parametric", compartment: { ...compartment, ...change } })).toThrow(message);
  });
});

describe("heating", () => {
  const { unprotected_steel_iso834: bare, protected_steel_iso834: clad } = examples;
  test.each(bare.cases)("bare steel of $ksh_Am_V /m", ({ ksh_Am_V, computed, book_30min }) => {
    const steel = heat(iso, { sectionFactor: ksh_Am_V, shadow: 1 }, 60);
    bare.minutes.forEach((time, index) => within(temperatureAt(steel, time), computed[index], 1));
    within(temperatureAt(steel, 30), book_30min, 1.5);
  });

  test.each(clad.cases)("steel of $Ap_V /m behind $dp_m m", ({ Ap_V, dp_m, lambda_p, rho_p, cp, computed }) => {
    const protection = { thickness: dp_m, material: { conductivity: lambda_p, density: rho_p, specificHeat: cp } };
    const steel = heat(iso, { sectionFactor: Ap_V, shadow: 1, protection }, 120);
    clad.minutes.forEach((time, index) => within(temperatureAt(steel, time), computed[index], 1));
  });

  test("section and shadow factors come from the shape", () => {
    const { shape, A } = catalogueSection("IPE 300");
    const [contour, box] = [2 * 0.3 + 4 * 0.15 - 2 * 0.0071 - (8 - 2 * Math.PI) * 0.015, 0.9];
    const of = (exposure, isNominal = true) => surfaceOf(shape, A, exposure, isNominal);
    const behind = (name) => ({ material: GENERIC_PROTECTIONS[name], thickness: 0.02 });
    expectNear(of({ sides: 4 }).sectionFactor, contour / 53.81e-4, 1e-3);
    expectNear(of({ sides: 3 }).shadow, (0.9 * (box - 0.15)) / (contour - 0.15), 1e-4);
    expectNear(of({ sides: 4 }, false).shadow, box / contour, 1e-4);
    expectNear(of({ sides: 3, protection: behind("gypsum-board") }).sectionFactor, 0.75 / 53.81e-4, 1e-3);
    expectNear(of({ sides: 4, protection: behind("vermiculite-cement") }).sectionFactor, contour / 53.81e-4, 1e-3);
    expect(surfaceOf({ shape: "CHS", d: 0.2, t: 0.01 }, Math.PI * 0.19 * 0.01, { sides: 4 }, true).shadow).toBe(1);
  });

  test("steel never passes the gas, and thicker protection keeps it cooler", () => {
    const sizes = [
      fc.integer({ min: 10, max: 3000 }),
      fc.integer({ min: 1, max: 60 }),
      fc.constantFrom(...Object.values(GENERIC_PROTECTIONS)),
    ];
    fc.assert(
      fc.property(...sizes, (sectionFactor, mm, material) => {
        const behind = (size) =>
          heat(iso, { sectionFactor, shadow: 1, protection: { material, thickness: size / 1000 } }, 60).at(-1);
        expect(behind(mm)).toBeLessThanOrEqual(iso.at(60.1));
        expect(behind(mm + 5)).toBeLessThanOrEqual(behind(mm));
      }),
      { seed: 7, numRuns: 40 },
    );
  });
});

describe("the stress-strain law", () => {
  test.each(examples.stress_strain.cases)("at $temperature °C", ({ temperature, stress: wanted }) => {
    examples.stress_strain.strains.forEach((strain, index) =>
      within(stress(lawAt(temperature), strain), wanted[index], 0.0051),
    );
  });

  test("up to 100 °C it has a sharp corner, and just above it still has a tangent", () => {
    const law = lawAt(100);
    expect([stress(law, 0.001), law.tangent]).toEqual([210, 210e9]);
    expect([stress(law, 0.002), law.tangent]).toEqual([355, 0]);
    const above = lawAt(100 + 1e-9);
    within(stress(above, 0.002), 355, 1e-6);
    expect(above.tangent).toBeGreaterThanOrEqual(0);
  });

  test("it is flat from 2 % to 15 %, and gone at 20 % and at 1200 °C", () => {
    const law = lawAt(600);
    [
      [0.02, 1],
      [0.15, 1],
      [0.175, 0.5],
      [0.2, 0],
      [0.5, 0],
    ].forEach(([strain, part]) => within(stress(law, strain), part * 0.47 * 355, 1e-9));
    for (const strain of [0, 1e-4, 0.01, 0.1]) expect(stress(lawAt(1200), strain)).toBe(0);
    expect(() => lawAt(700, 1500)).toThrow(/ordinary grades/);
  });

  test("its tangent is its slope", () => {
    fc.assert(
      fc.property(fc.integer({ min: 110, max: 1190 }), fc.integer({ min: 25, max: 195 }), (temperature, step) => {
        const [law, strain] = [lawAt(temperature), step / 1e4];
        const slope = (law.respond(strain + 1e-8, 0) - law.respond(strain - 1e-8, 0)) / 2e-8;
        law.respond(strain, 0);
        expectNear(law.tangent, slope, 1e-4);
      }),
      { seed: 3 },
    );
  });

  test("on reversal it unloads along its modulus, follows the curve the other way, and remembers", () => {
    const steel = {
      fibres: fibresOf({ A: 1e-6 }, [], false, 1),
      law: lawAt(400),
      coldYieldStrain: 0,
      tensionOnly: false,
    };
    const section = new FibreSection(steel, 1);
    const pull = (strain) => ((section.strains[0] = strain), section.commit(), section.forces[0]);
    within(pull(0.01), 321.68, 0.01);
    within(pull(0.009), 321.68 - 147, 0.01);
    const set = 0.01 - 321.68 / 147e3;
    within(pull(set - 0.005), -269.15, 0.01);
    const back = set - (0.005 - 269.15 / 147e3);
    within(pull(back + 0.002), 294, 0.02);
    // Once torn, it carries no tension again.
    expect([pull(0.25), pull(0.26)]).toEqual([0, 0]);
  });
});

describe("annex CC, as recalled", () => {
  const {
    annex_CC_4_thermal_elongation: free,
    annex_CC_5_loaded_bar: loaded,
    annex_CC_6_squash_load: squash,
  } = examples;

  test("4, free expansion", () => {
    free.temperature.forEach((temperature, index) =>
      within(100 * thermalStrain(temperature), free.reference[index], 1e-5),
    );
  });

  test.each(loaded.cases)("5, a loaded bar at $temperature °C", ({ temperature, computed }) => {
    const law = lawAt(temperature);
    loaded.stress_ratios.forEach((ratio, index) => {
      const strain = root((tried) => law.respond(tried, 0) - ratio * law.strength, 0, 0.02);
      within(100 * (thermalStrain(temperature) - strain), computed[index], 1e-4);
    });
  });

  test("6, the squash load", () => {
    squash.temperature.forEach((temperature, index) =>
      within(-stress(lawAt(temperature), 0.03) / 10, squash.computed_kN[index], 1e-9),
    );
  });

  test.each(examples.annex_CC_7_restrained_bar.cases)(
    "7, a clamped bar from $top to $bottom °C",
    ({ top, bottom, computed }) => {
      let [N, M] = [0, 0];
      for (let layer = 0.5; layer < 400; layer++) {
        const temperature = top + ((bottom - top) * layer) / 400;
        const force = (-stress(lawAt(temperature, 650), thermalStrain(temperature)) * 10) / 400;
        [N, M] = [N + force, M + force * 0.1 * (layer / 400 - 0.5)];
      }
      within(N, computed.N_kN, 0.1);
      within(M, computed.M_kNm, 0.01);
    },
  );
});
