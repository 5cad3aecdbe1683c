import { expect, test } from "vitest";
import { catalogueMaterial, catalogueSection, parseModel, SECTION_NAMES } from "..";

// Producers' tables, in cm² and cm⁴; an angle's are its principal values.
test.each([
  ["IPE 300", 53.81, 8356, 603.8, 20.12, 0.001],
  ["HEA 240", 76.84, 7763, 2769, 41.55, 0.001],
  ["HEB 200", 78.08, 5696, 2003, 59.28, 0.001],
  ["HEM 300", 303.1, 59200, 19400, 1408, 0.001],
  ["UPN 100", 13.5, 206, 29.3, 2.81, 0.01],
  ["UPN 320", 75.8, 10900, 597, 66.7, 0.01],
  ["L 100x100x10", 19.2, 280.7, 72.65, undefined, 0.01],
  ["SHS 100x100x5", 18.7, 279, 279, 439, 0.005],
  ["RHS 200x100x8", 44.8, 2234, 739, 1804, 0.005],
  ["CHS 114.3x5", 17.2, 257, 257, 514, 0.005],
])("%s", (name, A, Iy, Iz, It, tolerance) => {
  const section = catalogueSection(name);
  const pairs = [
    [section.A * 1e4, A],
    [section.Iy * 1e8, Iy],
    [section.Iz * 1e8, Iz],
    ...(It ? [[section.It * 1e8, It]] : []),
  ];
  for (const [got, wanted] of pairs) expect(Math.abs(got / wanted - 1)).toBeLessThan(tolerance);
});

test.each([
  ["IPE 300", ["ipe300", " Ipe  300", "IPE-300"]],
  ["HEA 200", ["HE 200 A", "he200a", "HE-A 200", "HEA200"]],
  ["L 50x50x5", ["L50×5", "l 50 x 50 x 5.0"]],
  ["CHS 114.3x5", ["chs114,3*5"]],
  ["SHS 100x100x6.3", ["SHS 100x6.3"]],
])("%s has many spellings", (name, spellings) => {
  expect(SECTION_NAMES).toContain(name);
  for (const spelling of spellings) expect(catalogueSection(spelling)).toBe(catalogueSection(name));
});

test("every section has positive properties, with y the strong axis", () => {
  expect(SECTION_NAMES).toHaveLength(598);
  for (const name of SECTION_NAMES) {
    const { shape, ...properties } = catalogueSection(name);
    expect(
      Object.values(properties).every((value) => value > 0),
      shape.shape + name,
    ).toBe(true);
    expect(properties.Iy, name).toBeGreaterThan(0.999999 * properties.Iz);
  }
});

test("a size that is not made is not guessed", () => {
  expect(["IPE 310", "HE 200", "RHS 200x100", ""].map(catalogueSection)).toEqual(Array(4).fill(undefined));
});

test("a grade weakens past 40 mm, by the member's thickest plate", () => {
  expect(catalogueMaterial("s 420 n")).toMatchObject({ E: 210e9, G: 81e9, fy: 420e6, fu: 520e6 });
  const fyOf = (section) =>
    parseModel({
      units: { length: "mm", force: "N" },
      sections: { slab: { shape: "I", h: 900, b: 400, tw: 30, tf: 90 } },
      nodes: { A: [0, 0, 0], B: [1000, 0, 0] },
      members: { M: { from: "A", to: "B", section, material: "S355" } },
    }).model.members.get("M").material.fy;
  expect(["HEM 400", "CHS 508x50", "slab"].map(fyOf)).toEqual([355e6, 335e6, undefined]);
});

test("an unequal angle with sharp corners, by parallel axes and Mohr's circle", () => {
  const { model } = parseModel({
    units: { length: "m", force: "N" },
    sections: { s: { shape: "angle", h: 4, b: 3, t: 1 } },
    nodes: { A: [0, 0, 0], B: [1, 0, 0] },
    members: { M: { from: "A", to: "B", section: "s", material: "S235" } },
  });
  // About axes along the legs: 8.5 and 4, with a product of 3.
  const { A, Iy, Iz } = model.members.get("M").section;
  [
    [A, 6],
    [Iy, 10],
    [Iz, 2.5],
  ].forEach(([got, wanted]) => expect(got).toBeCloseTo(wanted, 10));
});
