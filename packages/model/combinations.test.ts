import fc from "fast-check";
import { expect, test } from "vitest";
import { generateCombinations, situationText } from "./combinations";
import { LOAD_CATEGORIES } from "./categories";

const RULE = { code: "EN 1990", formula: "6.10", permanent: "together", earthquakes: [], momentFrame: true };
const [G, Q, S, W] = Object.entries({ G: "permanent", Q: "office", S: "snow", W: "wind" }).map(([id, category]) => ({
  id,
  category,
}));
const generated = (rule, cases) => generateCombinations({ ...RULE, ...rule }, cases);
const expectTexts = (rule, cases, wanted) =>
  expect(generated(rule, cases).map(situationText).sort()).toEqual(wanted.toSorted());
const each = (heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail));

test("6.10 lets each action lead, leaves out each other one, and takes the dead load both ways", () => {
  const variable = ["", " + 1.5 Q", " + 1.5 Q + 0.9 W", " + 1.5 W", " + 1.05 Q + 1.5 W"];
  expectTexts({ kind: "ultimate" }, [G, Q, W], each(["1.35 G", "G"], variable));
});

test("6.10a has no leading action, and 6.10b lowers the dead load by 0.85", () => {
  const wanted = ["1.35 G", "1.35 G + 1.05 Q", "G", "G + 1.05 Q", "1.1475 G", "1.1475 G + 1.5 Q", "G + 1.5 Q"];
  expectTexts({ kind: "ultimate", formula: "6.10a and b" }, [G, Q], wanted);
});

test("permanent cases can be favourable one at a time", () => {
  const cases = [G, { ...G, id: "H" }];
  expectTexts({ kind: "ultimate" }, cases, ["1.35 G + 1.35 H", "G + H"]);
  expectTexts({ kind: "ultimate", permanent: "apart" }, cases, each(["1.35 G", "G"], [" + 1.35 H", " + H"]));
});

test("imposed loads lead together, in every pattern", () => {
  const wanted = ["G", "G + Q", "G + R", "G + Q + R"];
  expectTexts({ kind: "characteristic" }, [G, Q, { ...Q, id: "R" }], wanted);
});

test.each([
  ["characteristic", ["G", "G + Q", "G + Q + 0.5 S", "G + S", "G + 0.7 Q + S"]],
  ["frequent", ["G", "G + 0.5 Q", "G + 0.2 S", "G + 0.3 Q + 0.2 S"]],
  ["fire", ["G", "G + 0.5 Q", "G + 0.2 S", "G + 0.3 Q + 0.2 S"]],
  ["quasi-permanent", ["G", "G + 0.3 Q"]],
])("%s combinations", (kind, wanted) => expectTexts({ kind }, [G, Q, S], wanted));

test("an earthquake is a load case with either sign, or a spectrum, and is in no other kind", () => {
  const cases = [G, Q, W, { id: "E", category: "seismic" }];
  expectTexts({ kind: "seismic", earthquakes: ["X"] }, cases, each(["G", "G + 0.3 Q"], [" + E", " − E", " ± X"]));
  expect(generated({ kind: "ultimate" }, cases).some(({ factors }) => factors.has("E"))).toBe(false);
});

test("RPA 99 has G + Q ± E and 0.8 G ± E, and 1.2 E for the columns of a moment frame", () => {
  const rule = { code: "RPA 99/2003", kind: "seismic", earthquakes: ["E"] };
  expectTexts({ ...rule, momentFrame: false }, [G, Q, W], ["G + Q ± E", "0.8 G ± E"]);
  expectTexts(rule, [G, Q, W], ["G + Q ± E", "0.8 G ± E", "G + Q ± 1.2 E, in columns"]);
});

test("too many are refused, however many", () => {
  for (const count of [9, 60]) {
    const cases = Array.from({ length: count }, (_, index) => ({ ...Q, id: `Q${index}` }));
    expect(generated({ kind: "ultimate" }, [G, ...cases])).toBeUndefined();
  }
});

test("cases that exclude each other never meet, and every variable case leads somewhere", () => {
  const variable = Object.keys(LOAD_CATEGORIES).filter((own) => own !== "permanent" && own !== "seismic");
  const anyCase = fc.record({
    category: fc.constantFrom(...variable),
    exclusive: fc.constantFrom(undefined, "a", "b"),
  });
  fc.assert(
    fc.property(fc.array(anyCase, { maxLength: 5 }), (drawn) => {
      const cases = drawn.map((own, index) => ({ ...own, id: `Q${index}` }));
      const all = generated({ kind: "ultimate" }, [G, ...cases]).map(({ factors }) => factors);
      for (const name of ["a", "b"])
        for (const factors of all)
          expect(cases.filter(({ id, exclusive }) => exclusive === name && factors.has(id)).length).toBeLessThan(2);
      for (const { id } of cases)
        for (const dead of [1, 1.35])
          expect(all.some((own) => own.get(id) === 1.5 && own.get("G") === dead)).toBe(true);
    }),
    { seed: 1990, numRuns: 60 },
  );
});
