import { expect, test } from "vitest";
import { readQuantity } from "./quantity";
import { DIMENSIONS, unitLabel } from "./units";

test.each([
  ["210 GPa", "stress", 210e9],
  ["235N/mm²", "stress", 235e6],
  ["29000 ksi", "stress", 199.9479615e9],
  ["7763 cm4", "inertia", 7763e-8],
  ["7.763e7 mm^4", "inertia", 7763e-8],
  ["1 in⁴", "inertia", 4.162314256e-7],
  ["110 kNm", "moment", 110e3],
  ["110 kN·m", "moment", 110e3],
  ["110 kN.m", "moment", 110e3],
  ["5 Nmm", "moment", 5e-3],
  ["1 kip-ft", "moment", 1355.817948],
  ["30 MNm/rad", "rotationalStiffness", 30e6],
  ["30 kN m/mrad", "rotationalStiffness", 30e6],
  ["30 kNm", "rotationalStiffness", 30e3],
  ["−20\u00a0kN/m", "lineLoad", -20e3],
  ["78.5 kN/m3", "unitWeight", 78.5e3],
  ["1.2e-5 1/K", "expansion", 1.2e-5],
  ["12e-6 /°C", "expansion", 1.2e-5],
  ["0.1 K/mm", "gradient", 100],
  ["180°", "rotation", Math.PI],
  [" .5 ft ", "length", 0.1524],
])("%s is %s", (text, dimension, si) => {
  expect(readQuantity(text, DIMENSIONS[dimension]).value / si).toBeCloseTo(1, 8);
});

test.each([
  ["210 kN", "stress", "is a force, not a stress"],
  ["110 kNm/rad", "moment", "is a moment per radian, not a moment"],
  ["5 furlong", "length", 'unknown unit, "furlong"'],
  ["5 mN", "force", 'unknown unit, "mN"'],
  ["3,5 m", "length", "decimal point"],
  ["210 000 MPa", "stress", "thousands separator"],
  ["210", "stress", "has no unit"],
  ["5 kN/", "force", "unknown unit"],
  ["tall", "length", "not a number"],
  ["1e999 m", "length", "too large"],
])("%s is refused as %s", (text, dimension, cause) => {
  expect(readQuantity(text, DIMENSIONS[dimension]).problem).toContain(cause);
});

test("every label reads back as its own dimension", () => {
  for (const dimension of Object.values(DIMENSIONS)) {
    const { value } = readQuantity(`1 ${unitLabel(dimension, { length: "mm", force: "kN" })}`, dimension);
    expect(value / (1e3 ** dimension.force * 1e-3 ** dimension.length)).toBeCloseTo(1, 12);
  }
});
