import fc from "fast-check";
import { expect, test } from "vitest";
import { EigenFailure, lowestEigenpairs } from "..";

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

test("a count that disagrees is refused", () => {
  const honest = pencilOf([1, 2, 3]);
  const blind = { ...honest, multiply: (vector) => honest.multiply(vector).fill(0, 0, 1) };
  expect(() => lowestEigenpairs(blind, 1)).toThrow(EigenFailure);
});
