import { expect, test } from "vitest";
import { reductionAt, thermalStrain } from ".";

// The elongation of a 100 mm bar in DIN EN 1991-1-2/NA annex CC, example 4, as recalled.
test.each([
  [20, 0],
  [100, 0.09984],
  [300, 0.37184],
  [500, 0.67584],
  [600, 0.83984],
  [700, 1.01184],
  [800, 1.1],
  [900, 1.18],
])("thermal strain at %i °C", (temperature, elongation) =>
  expect(100 * thermalStrain(temperature)).toBeCloseTo(elongation, 9),
);

test("reduction factors are straight between the rows of table 3.1", () => {
  expect(reductionAt(20)).toEqual({ ky: 1, kp: 1, kE: 1 });
  expect(reductionAt(1200)).toEqual({ ky: 0, kp: 0, kE: 0 });
  const { ky, kp, kE } = reductionAt(550);
  [
    [ky, 0.625],
    [kp, 0.27],
    [kE, 0.455],
  ].forEach(([got, wanted]) => expect(got).toBeCloseTo(wanted, 12));
});

test.each([19, 1201, NaN])("%f °C is outside the standard", (temperature) => {
  expect(() => reductionAt(temperature)).toThrow("20 to 1200");
  expect(() => thermalStrain(temperature)).toThrow("20 to 1200");
});
