import { checkModel, parseModel } from "@fixity/model";
import { expect, test } from "vitest";
import frame from "@/examples/frame-with-end-plates.json";
import { calculate, jointDocument } from "./calculate";
import { addJoint, removeJoint, setValue } from "./document";
import { starterOf } from "./form/kinds";
import { LAW_FORMS } from "./form/law-forms";
import { PARTS_FORMS } from "./form/parts-forms";
import { show, store } from "./form/typed-values";
import { sitesOf } from "@/packages/views/joints/sites";

const METRIC = { length: "m", force: "kN" };
const US = { length: "ft", force: "kip" };
const [size, rows] = ["number", "list"].map((kind) => ({ kind, measure: "size" }));

test("a field shows mm or inches, whatever the model's units", () => {
  expect([0.015, "1.5 cm"].map((stored) => show(stored, size, METRIC))).toEqual(["15", "15"]);
  expect([0.0625, "25.4 mm"].map((stored) => show(stored, size, US))).toEqual(["0.75", "1"]);
  expect(["3,5", "3.5", "3,"].map((typed) => store(typed, size, METRIC))).toEqual(["3.5 mm", "3.5 mm", "3 mm"]);
  expect(store("3,5", size, { length: "mm", force: "N" })).toBe(3.5);
  expect(store("−40, 60; 7,5", rows, METRIC)).toEqual(["-40 mm", "60 mm", "7.5 mm"]);
});

test.each(["-", "25,000", "1e"])("%s is kept as typed, and refused", (typed) => {
  const field = { kind: "number", measure: "stiffness" };
  const stiffness = store(typed, field, METRIC);
  expect(show(stiffness, field, METRIC)).toBe(typed);
  expect(checkModel({ units: METRIC, joints: { J: { law: "linear", stiffness } } }).ok).toBe(false);
});

test("a stiffness typed in kN·m/rad means that in any model", () => {
  const units = { length: "mm", force: "N" };
  const stiffness = store("25000", { kind: "number", measure: "stiffness" }, units);
  const { model } = parseModel({ units, joints: { J: { law: "linear", stiffness } } });
  expect(model.joints.get("J").hogging.stiffness).toBe(25e6);
});

test("edits leave the rest of the text as it was", () => {
  const text = '{"name":   "odd",\n\t"joints": {"A": {"law":"linear",  "stiffness": 1.50}}, "analyses": {"b": 1}}';
  expect(setValue(text, ["joints", "A", "stiffness"], 2)).toBe(text.replace("1.50", "2"));
  const added = addJoint(text, "constructor", { law: "multilinear", points: [[1, 2]], sagging: { law: "linear" } });
  expect(JSON.parse(added).joints.constructor.sagging).toEqual({ law: "linear" });
  expect(removeJoint(added, "constructor")).toBe(text);
  expect(JSON.parse(addJoint('{"name": "bare"}', "J", { law: "linear" }))).toEqual({
    name: "bare",
    joints: { J: { law: "linear" } },
    analyses: { J: { type: "joint", joint: "J" } },
  });
});

test.each(Object.keys({ ...PARTS_FORMS, ...LAW_FORMS }))("a new %s joint starts as one that works", async (kind) => {
  const outcome = await calculate(jointDocument({ units: METRIC, joints: { J: starterOf(kind) } }, "J", undefined));
  expect(outcome.faults ?? outcome.result.error).toBeUndefined();
});

async function designedAt(document, id, place) {
  const site = sitesOf(parseModel(document).model, id).find(({ name }) => name === place);
  return (await calculate(jointDocument(document, id, site), site)).result;
}

test("the designer hears from the frame at the very end that it shows", async () => {
  const rolled = { ...frame, members: { ...frame.members, C1B: { ...frame.members.C1B, roll: 90 } } };
  expect((await designedAt(rolled, "J1", "B1AB start")).status).toBe("ok");
  expect((await designedAt(rolled, "J1", "B1AB end")).error.code).toBe("invalid-joint");

  const onRoof = JSON.parse(setValue(JSON.stringify(frame), ["members", "B2AB", "end"], "J1"));
  const codesAt = async (place) => (await designedAt(onRoof, "J1", place)).warnings.map(({ code }) => code);
  expect(await codesAt("B2AB end")).toContain("column-ends");
  expect(await codesAt("B1AB end")).not.toContain("column-ends");
});
