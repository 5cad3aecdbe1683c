import { readdirSync, readFileSync } from "node:fs";
import { runChecked } from "@fixity/engine";
import { checkModel, checkModelText, DIMENSIONS, formatFault, formatModel, readQuantity } from "@fixity/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing, garbled, mutated } from "./mutate";

const documentsIn = (folder) =>
  readdirSync(new URL(folder, import.meta.url))
    .filter((name) => name.endsWith(".json"))
    .map((name) => JSON.parse(readFileSync(new URL(folder + name, import.meta.url), "utf8")));

const models = [...documentsIn("../cases/").map(({ model }) => model), ...documentsIn("../../examples/")].filter(
  ({ units, members = {} }) => units && Object.keys(members).length <= 16,
);

/** These take from a tenth of a second to several, so few of the mutants have them. */
const isSlow = ({ type, method }) =>
  /collapse|fire-resistance|fire-protection|sizing|study|suggest|cycles/.test(type) ||
  (type === "wall" && /finite|^$/.test(method ?? ""));
const single = models
  .flatMap((model) =>
    Object.entries(model.analyses ?? {}).map(([id, analysis]) => ({ ...model, analyses: { [id]: analysis } })),
  )
  .filter((model) => checkModel(model).ok);
const thoseThat = (areSlow) => single.filter(({ analyses }) => isSlow(Object.values(analyses)[0]) === areSlow);

const SLIPS = /\bNaN\b|\bundefined\b|\[object |Infinity|\n\s+at /;

function expectClear(faults, given) {
  expect(faults.length).toBeGreaterThan(0);
  // A fault may quote what was written.
  for (const fault of faults) if (!SLIPS.test(given)) expect(formatFault(fault)).not.toMatch(SLIPS);
}

test("a garbled file is read, or refused in words", () => {
  const property = fc.property(garbled(models.map(formatModel)), (text) => {
    const checked = checkModelText(text);
    if (!checked.ok) expectClear(checked.faults, text);
  });
  fc.assert(property, fuzzing(150));
}, 0);

test("a garbled quantity is a number, or a problem in words", () => {
  const texts = ["210 GPa", "8000 cm4", "3.5e2 kN*m/rad", "-12 kN/m²", "1/300", "90 deg", "1.2e-5 1/K", "30 kip·ft"];
  const property = fc.property(garbled(texts), fc.constantFrom(...Object.values(DIMENSIONS)), (text, dimension) => {
    const read = readQuantity(text, dimension);
    if ("value" in read) expect(read.value).not.toBeNaN();
    else expect(read.problem).not.toMatch(SLIPS);
  });
  fc.assert(property, fuzzing(500));
}, 0);

test("a mutated model is refused, fails with a cause, or gives finite numbers", async () => {
  const mutant = fc.oneof(
    { weight: 150, arbitrary: mutated(thoseThat(false)) },
    { weight: 1, arbitrary: mutated(thoseThat(true)) },
  );
  let solved = 0;
  const property = fc.asyncProperty(fc.noBias(mutant), async (document) => {
    const given = JSON.stringify(document);
    const checked = checkModel(JSON.parse(given));
    if (!checked.ok) return expectClear(checked.faults, given);
    const result = await runChecked({ ...checked, document });
    for (const analysis of Object.values(result.analyses)) {
      expect(analysis.error?.code, analysis.error?.message).not.toBe("internal");
      solved += Number(analysis.status === "ok");
    }
    JSON.stringify(result, (key, value) => {
      if (typeof value === "number" && !Number.isFinite(value)) expect.fail(`${key} is ${value}`);
      if (typeof value === "string" && SLIPS.test(value) && !SLIPS.test(given)) expect.fail(`${key} reads: ${value}`);
      return value;
    });
  });
  const options = fuzzing(300);
  await fc.assert(property, options);
  expect(solved).toBeGreaterThan(options.numRuns / 5);
  expect(Object.keys(Object.prototype)).toEqual([]);
}, 0);
