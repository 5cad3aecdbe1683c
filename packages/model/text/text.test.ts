import fc from "fast-check";
import { expect, test } from "vitest";
import { conventionOf, likeliestSeparator, plainLines, readNumeral, splitCells, splitHeading } from ".";
import { unguarded, unitSize, writeCsv } from ".";
import { decodeText, readJson } from "../json";
import { readTestPoints } from "../test-points";
import { DIMENSIONS } from "../units";

test.each([
  ["3,5", 3.5],
  ["−0,125", -0.125],
  ["– 12", -12],
  ["1\u202F250,5", 1250.5],
  ["1’250.5", 1250.5],
  ["1.250,5", 1250.5],
  ["1,250,000", 1250000],
  ["1,250E+03", 1250],
  ["1234,567", 1234.567],
])("%s can be read only as %d", (text, value) => expect(readNumeral(text)).toEqual({ value }));

test.each(["", "-", ".", "1 25", "1,2,3", "12.34.56", "0x10", "1e", "Infinity", "5%", "1e999", "3-4"])(
  "%j is no number",
  (text) => expect(readNumeral(text)).toMatchObject({ isAmbiguous: false }),
);

test("three decimals are read only where other numbers show that they are decimals, or thousands", () => {
  const read = (text, ...others) => readNumeral(text, conventionOf(others));
  expect([read("1,250", "3,5"), read("1.250", "3.5"), read("1,250", "2,000.5")]).toEqual(
    [1.25, 1.25, 1250].map((value) => ({ value })),
  );
  for (const doubtful of [read("1,250"), read("1.250", "7"), read("1,250", "3.5"), read("1,250", "3,5", "2.5")])
    expect(doubtful).toMatchObject({ isAmbiguous: true });
});

test("a number reads back from any locale, and is never misread without one", () => {
  const locales = { en: "point", de: "comma", fr: "comma", "de-CH": "point", sv: "comma" };
  const formats = Object.entries(locales).map(([locale, decimal]) => [new Intl.NumberFormat(locale), decimal]);
  fc.assert(
    fc.property(
      fc.integer(),
      fc.constantFrom(1, 10, 1000),
      fc.constantFrom(...formats),
      (whole, per, [format, decimal]) => {
        const text = format.format(whole / per);
        expect(readNumeral(text, { decimal, groups: true })).toEqual({ value: whole / per });
        expect(readNumeral(text).value ?? whole / per).toBe(whole / per);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test("text comes back from CSV as it was, and none of it starts a formula there", () => {
  const text = fc.string({ unit: fc.constantFrom(..."=+-@'\",; \t\na1é"), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text), { minLength: 1 }), (rows) => {
      const saved = splitCells(plainLines(writeCsv(rows)), ",").rows.slice(0, -1);
      expect(saved.flat().filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual([]);
      expect(saved.map((row) => row.map(unguarded))).toEqual(rows);
    }),
    { seed: 1 },
  );
});

test.each([
  ["Nodes, level 1\nNode;X\nA;1,5\nB;2,5", ";"],
  ["Combination,G|Q,W\nA|B,1,2", ","],
  ["Node, X, Z\nA, 1, 2", ","],
  ["Node  X [m]  Z [m]\nA  1,5  2", " "],
])("%j is parted by %j", (text, separator) => expect(likeliestSeparator(text)).toBe(separator));

test.each(["X [mm]", "X(mm)", "X mm", "X_mm", "X, mm", "X / mm", "X in mm"])("the heading %j has a unit", (heading) =>
  expect(splitHeading(heading, (name) => name === "X")).toEqual({ name: "X", unit: "mm" }),
);

test("a heading's unit may be in any case, but milli is not mega", () => {
  expect(["KNM", "knm", "NMM", "MN·M"].map((unit) => unitSize(unit, DIMENSIONS.moment).value)).toEqual([
    1e3, 1e3, 1e-3, 1e6,
  ]);
  expect(unitSize("mN", DIMENSIONS.force)).toHaveProperty("problem");
});

test("Windows-1252 keeps its dash and its euro sign", () => {
  expect(decodeText(Uint8Array.of(0x53, 0xfc, 0x96, 0x80))).toBe("Sü–€");
});

test("JSON may have comments, trailing commas and a typographic minus, and its strings stay as they are", () => {
  const text = '\uFEFF// "title\n{ "a": [−1,\u00A02, /* , */ ], "b": "−1,] // x", /* end */ }';
  expect(readJson(text)).toEqual({ value: { a: [-1, 2], b: "−1,] // x" }, faults: [] });
});

test("a repeated key is found in any JSON", () => {
  fc.assert(
    fc.property(fc.string(), fc.json({ maxDepth: 2 }), (key, json) => {
      const pair = `${JSON.stringify(key)}: ${json}`;
      expect(readJson(`[{${pair}, ${pair}}]`).faults.map(({ message }) => message)).toContain(
        `${JSON.stringify(key)} is repeated`,
      );
    }),
    { seed: 1 },
  );
});

test("pasted points may have spaces in their numbers", () => {
  const read = (text) => readTestPoints(text, { length: "m", force: "N" });
  expect(read("0,5\t1 250,5")).toEqual([[0.5, 1250.5]]);
});
