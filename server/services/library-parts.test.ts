import { parseModel } from "@fixity/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EXAMPLES } from "@/examples";
import { portableParts, withParts } from "./library-parts";

const JOINTS = EXAMPLES.flatMap(({ name, document }) =>
  Object.keys(document.joints ?? {}).map((id) => ({ name, id, document })),
);
const rounded = (value) => JSON.stringify(value, (_, each) => (typeof each === "number" ? each.toPrecision(10) : each));
const entry = (id, kind = "joint") => ({ kind, id, name: id });
const units = fc.record({
  length: fc.constantFrom("m", "cm", "mm", "ft", "in"),
  force: fc.constantFrom("N", "kN", "MN", "lbf", "kip"),
});

test.each(JOINTS)("$id of “$name” is the same joint in a model of any units", ({ id, document }) => {
  const parts = portableParts(document, entry(id));
  const original = rounded(parseModel(document).model.joints.get(id));
  const holds = (units) =>
    expect(rounded(parseModel(withParts({ units }, parts, entry(id))).model.joints.get(id))).toBe(original);
  fc.assert(
    fc.property(units, (each) => void holds(each)),
    { seed: 1, numRuns: 5 },
  );
});

test("a joint brings the model's own material, and never replaces a different one", () => {
  const { id, document } = JOINTS.find(({ id, document }) => document.joints[id].plate?.material);
  const joint = { ...document.joints[id], plate: { ...document.joints[id].plate, material: "plate steel" } };
  const steel = (fy) => ({
    units: { length: "mm", force: "N" },
    materials: { "plate steel": { E: 210_000, fy, fu: 430 } },
  });
  const parts = portableParts({ ...steel(275), joints: { [id]: joint } }, entry(id));
  expect(parts.materials).toEqual({ "plate steel": { E: "210000 N/mm²", fy: "275 N/mm²", fu: "430 N/mm²" } });
  expect(withParts(steel(275), parts, entry(id)).materials).toEqual(steel(275).materials);
  expect(() => withParts(steel(355), parts, entry(id))).toThrow("the model has a different one");
});

test("an entry never takes the place of a catalogue name that the model uses", () => {
  const { document } = EXAMPLES[0];
  const [{ material: id }] = Object.values(document.members);
  const weak = { units: document.units, materials: { [id]: { E: "100 GPa" } } };
  expect(() => withParts(document, portableParts(weak, entry(id, "material")), entry(id, "material"))).toThrow(
    "would replace",
  );
});
