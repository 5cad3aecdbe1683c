import { readFileSync } from "node:fs";
import { checkModel, DIMENSIONS } from "@fixity/model";
import { withValue } from "@fixity/editing";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { MODELS, portal } from "@/tests/exchange-models";
import { modelJsonSchema } from ".";
import { DOCUMENT } from "./document";

const validate = new Ajv({ strictTypes: false, code: { optimize: false }, inlineRefs: false }).compile(modelJsonSchema);

test("the published file is what `fixity schema` prints", () => {
  expect(JSON.parse(readFileSync(new URL("../../../docs/model.schema.json", import.meta.url), "utf8"))).toEqual(
    modelJsonSchema,
  );
});

test("every example and every case is valid by it, and a model may name it", () => {
  const named = { $schema: "./model.schema.json", ...portal() };
  expect([...MODELS, ["named", named]].filter(([, model]) => !validate(model)).map(([name]) => name)).toEqual([]);
  expect(checkModel(named).ok).toBe(true);
});

test.each([
  [["units"], undefined],
  [["units", "length"], "metres"],
  [["member"], {}],
  [
    ["nodes", "A"],
    [0, 0],
  ],
  [["nodes", "A", 0], "3,5 m"],
  [["nodes", "A", 0], "3.5"],
  [["members", "B1", "section"], undefined],
  [["members", "B1", "strat"], "pinned"],
  [["members", "B1", "end"], { ry: { fixity: 60 } }],
  [["supports", "A"], "hinged"],
  [["joints", "J1", "stiffness"], -1],
  [["joints", "J1", "law"], "power"],
  [["loadCases", "G", "loads", 0, "direction"], "down"],
  [["loadCases", "G", "loads", 0, "fz"], 1],
  [["combinations", "ULS", "G"], "1.35"],
  [["analyses", "forces", "order"], 3],
  [["analyses", "forces", "type"], "statics"],
])("%j as %j is a slip, to the schema and to the model's own check", (path, value) => {
  const slipped = withValue(portal(), path, value);
  expect([validate(slipped), checkModel(slipped).ok]).toEqual([false, false]);
});

/** A value of the right kind, which picks the form that it stands for. */
function leastOf(field) {
  if (field.kind === "object") return Object.fromEntries(field.required.map((key) => [key, leastOf(field.keys[key])]));
  if (field.kind === "tagged")
    return Object.entries(field.forms).map(([tag, form]) => ({ [field.key]: tag, ...leastOf(form) }))[0];
  if (field.kind === "either") return leastOf(field.options[0]);
  return { word: field.words?.[0], text: "a", flag: true, list: [], tuple: [], table: {} }[field.kind] ?? 1;
}

/** Each place that the schema describes, with a way to put a value there in an otherwise bare model. */
function* placesIn(field, path, put, tags = {}) {
  yield { field, path, put, tags };
  if (field.kind === "either") for (const option of field.options) yield* placesIn(option, path, put, tags);
  if (field.kind === "tagged")
    for (const [tag, form] of Object.entries(field.forms))
      yield* placesIn(form, path, put, { ...tags, [field.key]: tag });
  if (field.kind === "table") yield* placesIn(field.entry, [...path, "a"], (value) => put({ a: value }));
  if (field.kind === "list") yield* placesIn(field.item, [...path, 0], (value) => put([value]));
  for (const [index, item] of field.items?.entries() ?? [])
    yield* placesIn(item, [...path, index], (value) => put(field.items.map(leastOf).with(index, value)));
  // A sagging law is described by the same code as the law that holds it.
  for (const [key, inner] of Object.entries(field.keys ?? {}).filter(([name]) => name !== "sagging"))
    yield* placesIn(inner, [...path, key], (value) => put({ ...tags, ...leastOf(field), [key]: value }));
}

const PLACES = [...placesIn(DOCUMENT, [], (document) => ({ nodes: { a: [0, 0, 0] }, ...document }))];
const faultAt = (document, path) =>
  checkModel(document).faults?.find((fault) => String(fault.path) === String(path))?.message ?? "";

// The check names what it would have taken, which lets it be compared with the schema place by place.
test("the schema has the keys, the words and the dimensions of the model's own check", () => {
  const differences = [];
  for (const { field, path, put, tags } of PLACES) {
    const compare = (theirs, ours) =>
      String(theirs) === String(ours) ||
      differences.push(`${path.join(".")} ${Object.values(tags)}: ${theirs} | ${ours}`);
    const sorted = (words) => [...new Set(words.map(String))].sort();
    const quotedIn = (message) =>
      sorted(JSON.parse(`[${message.replace(/^.*?(must be|use) /, "").replace(/ or /, ", ")}]`));
    if (field.kind === "object") {
      const some = Object.fromEntries(Object.entries(field.keys).map(([key, inner]) => [key, leastOf(inner)]));
      const message = faultAt(put({ ...tags, ...some, "~~~~~~": 1 }), [...path, "~~~~~~"]);
      compare(
        sorted(message.replace(/^.*the keys here are /, "").split(", ")),
        sorted([...Object.keys(tags), ...Object.keys(field.keys)]),
      );
    }
    if (field.kind === "tagged")
      compare(
        quotedIn(faultAt(put({ ...tags, [field.key]: "~~~~~~" }), [...path, field.key])),
        sorted(Object.keys(field.forms)),
      );
    if (field.kind === "word") {
      const message = faultAt(put("zzzzzz"), path);
      if (/^must be ["\d]/.test(message)) compare(quotedIn(message), sorted(field.words));
      else compare(field.words.map((word) => faultAt(put(word), path)).join(""), "");
    }
    if (field.kind === "quantity")
      compare(faultAt(put("1 N/°C"), path).replace(/^.*not /, ""), DIMENSIONS[field.dimension].name);
    if (field.kind === "number" && !field.isInModelUnits && path.at(-2) !== "path")
      compare(faultAt(put("1 m"), path) === "", false);
  }
  expect(PLACES.length).toBeGreaterThan(500);
  expect(differences).toEqual([]);
});
