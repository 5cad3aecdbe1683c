import { expect, test } from "vitest";
import { gaussPoints, legendre, Piecewise } from ".";

test.each([1, 2, 5, 14, 18])("%i Gauss points integrate their highest even power exactly", (count) => {
  const power = 2 * count - 2;
  expect(gaussPoints(count).reduce((sum, { t, weight }) => sum + weight * t ** power, 0)).toBeCloseTo(
    2 / (power + 1),
    13,
  );
});

test("the sign changes of a Legendre polynomial are the Gauss points", () => {
  const roots = new Piecewise([-1, 1], [legendre(9)]).signChanges();
  expect(roots).toHaveLength(9);
  gaussPoints(9).forEach(({ t }, i) => expect(roots[i]).toBeCloseTo(t, 10));
});

test("integrals take jumps, and extremes are found between breaks", () => {
  // x - x² - (x - 0.75) past 0.75.
  const f = Piecewise.constant([0, 0.75, 1], -2).integral(1, 1, [0, -1]).integral();
  const { min, max, minAt, maxAt } = f.extremes();
  [
    [min, -0.25],
    [max, 0.25],
    [minAt, 1],
    [maxAt, 0.5],
  ].forEach(([got, wanted]) => expect(got).toBeCloseTo(wanted, 12));
  expect(f.on([0, 0.1, 0.75, 0.8, 1]).at(0.9)).toBeCloseTo(-0.06, 12);
});
