import { SteelLaw } from "@fixity/fire";
import { catalogueSection } from "@fixity/model";
import { Skyline } from "@fixity/numerics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Element, UNKNOWNS } from "./element";
import { fibresOf } from "./fibres";

const all = Int32Array.from({ length: UNKNOWNS }, (_, index) => index);

function elementOf(name, temperature) {
  const section = catalogueSection(name);
  const fibres = fibresOf(section, ["y", "z"], true, 1);
  const law = new SteelLaw(210e9, 355e6, temperature);
  const body = {
    fibres,
    law,
    coldYieldStrain: 355 / 210e3,
    tensionOnly: false,
    freeStrain: 0,
    freeCurvature: 0,
    shear: [1e8, 1e8],
  };
  return { section, fibres, element: new Element(all, [1, 0, 0], body, true) };
}

function forcesAt(element, v) {
  const forces = new Float64Array(UNKNOWNS);
  element.respond(v, 0, forces);
  return forces;
}

/** The unknowns of a rigid turn by `angle`, towards the direction `heading` in the y-z plane. */
function turned(angle, heading) {
  const [y, z] = [Math.cos(heading), Math.sin(heading)];
  const far = [Math.cos(angle) - 1, Math.sin(angle) * y, Math.sin(angle) * z];
  return Float64Array.of(0, 0, 0, ...far, angle * y, angle * y, 0, -angle * z, -angle * z, 0, 0);
}

const turns = [fc.double({ min: 0, max: 1.2, noNaN: true }), fc.double({ min: 0, max: 6.3, noNaN: true })];

test.each(["IPE 300", "HEM 200", "UPN 200", "L 100x100x10", "RHS 200x100x8", "CHS 168.3x8"])(
  "the fibres of %s have its properties",
  (name) => {
    const { section, fibres } = elementOf(name, 20);
    const { area, y, z, residual } = fibres;
    const sum = (of) => area.reduce((total, A, i) => total + A * of(i), 0);
    expect(sum(() => 1) / section.A).toBeCloseTo(1, 9);
    expect(sum((i) => z[i] ** 2) / section.Iy).toBeCloseTo(1, 9);
    expect(sum((i) => y[i] ** 2) / section.Iz).toBeCloseTo(1, 9);
    expect(sum((i) => y[i] * z[i]) / Math.sqrt(section.Iy * section.Iz)).toBeCloseTo(0, 2);
    for (const of of [(i) => y[i], (i) => z[i], (i) => residual[i], (i) => residual[i] * z[i]])
      expect(sum(of) / section.A).toBeCloseTo(0, 9);
  },
);

test("a rigid turn of any size strains nothing", () => {
  const { element } = elementOf("IPE 300", 20);
  fc.assert(
    fc.property(...turns, (angle, heading) => {
      for (const force of forcesAt(element, turned(angle, heading))) expect(Math.abs(force)).toBeLessThan(1e-4);
    }),
    { seed: 1 },
  );
});

test("the tangent is the derivative of the forces, when turned, bent and yielding", () => {
  const { element } = elementOf("UPN 200", 500);
  const bent = fc.array(fc.integer({ min: -999, max: 999 }), { minLength: UNKNOWNS, maxLength: UNKNOWNS });
  fc.assert(
    fc.property(...turns, bent, (angle, heading, parts) => {
      const v = turned(angle, heading).map((value, k) => value + 3e-6 * parts[k]);
      const matrix = new Skyline(UNKNOWNS, 0, [all]);
      forcesAt(element, v);
      element.addStiffness(matrix, 0);
      for (const j of all) {
        const [ahead, behind] = [1e-9, -1e-9].map((nudge) => forcesAt(element, v.with(j, v[j] + nudge)));
        for (const i of all) {
          const size = Math.sqrt(Math.abs(matrix.at(i, i) * matrix.at(j, j)));
          expect(Math.abs((ahead[i] - behind[i]) / 2e-9 - matrix.at(i, j))).toBeLessThan(1e-5 * size);
        }
      }
    }),
    { seed: 2, numRuns: 30 },
  );
});
