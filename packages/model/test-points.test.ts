import { expect, test } from "vitest";
import { readTestPoints } from "./test-points";

test.each([",", "."])("a stored model's points with three decimals after %j still open, as decimals", (mark) => {
  const text = `rotation [mrad];moment [kN·m]\n1${mark}250;100\n2${mark}500;150`;
  expect(readTestPoints(text, { length: "m", force: "kN" })).toEqual([
    [expect.closeTo(1.25e-3, 12), 100e3],
    [expect.closeTo(2.5e-3, 12), 150e3],
  ]);
});
