import { DIMENSIONS } from "@fixity/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { endCodec, quantityCodec } from "./codecs";
import { readTyped, readTypedList } from "./typed";

const { length, expansion, inertia } = DIMENSIONS;

test.each([
  ["3,5", 3.5],
  [" 3.5 ", 3.5],
  ["350 cm", "350 cm"],
  ["3,5m", "3.5 m"],
  ["2*1.75", 3.5],
  ["=2 × 1,75", 3.5],
  ["0.1+0.2", 0.3],
  ["−(1+2)/4", -0.75],
  ["2*175 cm", "350 cm"],
  ["(300+50) cm", "350 cm"],
  ["1e-3 m", "0.001 m"],
  ["0,125", 0.125],
])("%s is read as %s", (typed, stored) => expect(readTyped(typed, length)).toBe(stored));

test("units with digits in them are not taken for arithmetic", () => {
  expect(readTyped("7763 cm4", inertia)).toBe("7763 cm4");
  expect(readTyped("1.2e-5 1/K", expansion)).toBe("0.000012 1/K");
});

test.each([
  ["1,500", /ambiguous: write 1500 or 1.500/],
  ["1 500", /thousands/],
  ["1.234,5", /thousands/],
  ["3 + 50 cm", /ambiguous/],
  ["3 m + 50 cm", /unknown unit/],
  ["6 kN", /a force, not a length/],
  ["1/0", /not a number/],
  ["3 4", /not a number/],
  ["2**3", /not a number/],
  ["six", /not a number/],
])("%s is refused", (typed, cause) => expect(() => readTyped(typed, length)).toThrow(cause));

test("a list repeats with @, and is not guessed from commas or spaces", () => {
  expect(readTypedList("4,5; 2@350 cm", length)).toEqual([4.5, "350 cm", "350 cm"]);
  expect(() => readTypedList("6, 6", length)).toThrow(/semicolons/);
});

test("any number that is shown reads back exactly", () => {
  const { show, read } = quantityCodec(length, { length: "m", force: "kN" });
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(read(show(value))).toBe(value + 0);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([undefined, "pinned", "J1", { ry: 5000, rz: "free" }, { ry: { fixity: 0.6 }, ux: "20 kN/mm" }])(
  "the end %j reads back from its text",
  (end) => {
    const { show, read } = endCodec(["J1"]);
    expect(read(show(end))).toEqual(end);
  },
);
