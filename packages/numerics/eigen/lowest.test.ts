import fc from "fast-check";
import { expect, test } from "vitest";
import { addScaled, dot, EigenFailure, lowestEigenpairs, randomVector, roughEigenvalues } from "..";

/** K = I and G = diag(1/λ), whose eigenvalues are the given ones. */
const pencilOf = (values) => ({
  size: values.length,
  multiply: (vector) => vector.map((entry, i) => entry / values[i]),
  factorise: (shift) => ({
    negatives: values.filter((value) => 1 - shift / value < 0).length,
    solve: (forces) => forces.map((force, i) => force / (1 - shift / values[i])),
  }),
});

function expectLowest(values, wanted) {
  const { pairs, count, limit } = lowestEigenpairs(pencilOf(values), wanted);
  const lowest = values.filter((value) => value > 0 && value < Infinity).sort((a, b) => a - b);
  expect(pairs.length).toBeGreaterThanOrEqual(Math.min(wanted, lowest.length));
  pairs.slice(0, wanted).forEach(({ value }, i) => expect(value / lowest[i]).toBeCloseTo(1, 8));
  // Orthogonal, and each a mode of its value.
  const units = pairs.map(({ vector }) => vector.map((entry) => entry / Math.sqrt(dot(vector, vector))));
  const faults = units.flatMap((unit, i) => [
    ...units.slice(i + 1).map((other) => dot(unit, other)),
    Math.hypot(...unit.map((entry, k) => entry * (1 - pairs[i].value / values[k]))),
  ]);
  expect(faults.filter((fault) => !(Math.abs(fault) < 1e-6))).toEqual([]);
  expect(count).toBe(lowest.filter((value) => value < limit).length);
}

test("it finds the lowest positive roots among repeated, negative and infinite ones", () => {
  const value = fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: -30, max: -1 }), fc.constant(Infinity));
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 1, maxLength: 80, size: "max" }),
      fc.integer({ min: 1, max: 8 }),
      expectLowest,
    ),
    { seed: 3, numRuns: 300 },
  );
});

test("negative roots a million times nearer zero do not hide them", () => {
  const negative = Array.from({ length: 600 }, (_, i) => -1e-6 * 1.02 ** i);
  expectLowest([...negative, ...Array.from({ length: 300 }, (_, i) => 2 + i)], 3);
});

test("a tight cluster is resolved", () => {
  expectLowest(
    Array.from({ length: 800 }, (_, i) => 5 + 2e-4 * i + 1e-9 * i ** 4),
    4,
  );
});

test("a root that repeats a hundred times gives true modes", () => {
  expectLowest([...Array(100).fill(2), ...Array.from({ length: 100 }, (_, i) => (i % 2 ? -1 : 1) * (2.01 + i))], 3);
});

test("roots that lie nine orders apart are each found once", () => {
  const root = fc.oneof(
    fc.tuple(fc.integer({ min: 1, max: 3 }), fc.constantFrom(1, 1e4, 1e8, 3e8)),
    fc.constant([1, Infinity]),
  );
  fc.assert(
    fc.property(fc.array(root, { minLength: 1, maxLength: 14 }), fc.integer({ min: 1, max: 12 }), (roots, wanted) => {
      const values = roots.map(([digit, power]) => digit * power);
      // A reflection spreads each mode's round-off over the others.
      const normal = randomVector(values.length, wanted);
      const reflect = (x) => addScaled(x.slice(), (-2 * dot(normal, x)) / dot(normal, normal), normal);
      const reflected = (operator) => (x) => reflect(operator(reflect(x)));
      const { size, multiply, factorise } = pencilOf(values);
      const { pairs } = lowestEigenpairs(
        {
          size,
          multiply: reflected(multiply),
          factorise: (shift) => ({ ...factorise(shift), solve: reflected(factorise(shift).solve) }),
        },
        Math.min(wanted, Math.max(1, values.filter(Number.isFinite).length)),
      );
      const lowest = values.filter(Number.isFinite).sort((a, b) => a - b);
      expect(pairs.length).toBeGreaterThanOrEqual(Math.min(wanted, lowest.length));
      pairs.forEach(({ value }, i) => expect(value / lowest[i]).toBeCloseTo(1, 5));
    }),
    { seed: 5, numRuns: 300 },
  );
});

test("rough eigenvalues are never below the true ones", () =>
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 1, size: "large" }),
      fc.nat(11),
      (values, more) => {
        const pencil = pencilOf(values);
        const rough = roughEigenvalues(pencil, 1 + more, pencil.factorise(0));
        const lowest = values.toSorted((a, b) => a - b);
        expect(rough.length).toBeGreaterThan(0);
        rough.forEach((value, i) => expect(value).toBeGreaterThan(lowest[i] * (1 - 1e-9)));
      },
    ),
    { seed: 4, numRuns: 50 },
  ));

test("a count that disagrees is refused", () => {
  const honest = pencilOf([1, 2, 3]);
  const blind = { ...honest, multiply: (vector) => honest.multiply(vector).fill(0, 0, 1) };
  expect(() => lowestEigenpairs(blind, 1)).toThrow(EigenFailure);
});
