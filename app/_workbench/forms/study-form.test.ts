import { applied, checked, decode } from "@fixity/editing";
import { expect, test } from "vitest";
import frameWithEndPlates from "@/examples/frame-with-end-plates.json";
import hotJoints from "@/examples/hot-joints.json";
import studyFixity from "@/examples/study-fixity.json";
import { valueOf, withField } from "../fields/field";
import { analysisForm } from "./analysis-forms";

function studyForm(document) {
  const { members } = document;
  const bench = { ...checked(document), picked: { nodes: [], members: Object.keys(members).slice(0, 1) } };
  const form = analysisForm(bench, "study");
  const field = (values, label) => form.fields(values, bench).findLast((each) => each && each.label === label);
  const fill = (typed) =>
    typed.reduce((values, [label, text]) => {
      const own = field(values, label);
      const option = own.options?.find(([, shown]) => shown === text);
      return withField(own, values, own.kind === "text" ? decode(own.codec, text).value : option ? option[0] : text);
    }, form.initial);
  return {
    fields: (typed) => form.fields(fill(typed), bench).filter(Boolean),
    field: (typed, label) => field(fill(typed), label),
    value: (typed, label) => valueOf(field(fill(typed), label), fill(typed)),
    offered: (typed, label) => field(fill(typed), label).options.map(([, shown]) => shown),
    send: (typed) => applied(bench, form.edit(fill(typed), bench)).document.analyses.study,
  };
}

test.each([frameWithEndPlates, hotJoints, studyFixity])("every input offered for $name starts valid", (document) => {
  const form = studyForm(document);
  for (const kind of form.offered([], "Vary").filter((title) => title !== "Steel temperature")) {
    const typed = [["Vary", kind]];
    expect(form.send(typed).inputs, kind).toHaveLength(1);
    expect(form.field(typed, "Vary").options).toContainEqual([form.value(typed, "Vary"), kind]);
    const paths = form.fields(typed).map(({ path }) => JSON.stringify(path));
    expect(new Set(paths).size, kind).toBe(paths.length);
  }
});

test("every result that is offered can be read with no path", () => {
  const form = studyForm(studyFixity);
  for (const analysis of form.offered([], "Analysis"))
    for (const read of form.offered([["Analysis", analysis]], "Read").slice(0, -1)) {
      const [result] = form.send([
        ["Analysis", analysis],
        ["Read", read],
      ]).results;
      expect(Object.keys(result)).toContain("read");
    }
});

test("a plate starts around its own thickness, and sections make a second input", () => {
  const form = studyForm(frameWithEndPlates);
  const plate = [["Vary", "A joint’s plate, bolts or law"]];
  expect(form.send(plate).inputs[0].values).toMatchObject({ from: "7.5 mm", to: "30 mm" });
  expect(
    form.send([
      ...plate,
      ["Joint", "J2"],
      ["Steps", "As listed"],
      ["Values", "12 mm; 1,5 cm"],
      ["Add a second input", true],
      ["Vary", "Section"],
      ["Members", "Every column"],
      ["Values", "HEB 240"],
      ["Add", "HEB 300"],
    ]).inputs,
  ).toEqual([
    { vary: "property", joint: "J2", key: "plate.thickness", values: ["12 mm", "1.5 cm"] },
    { vary: "section", every: "column", values: ["HEB 240", "HEB 300"] },
  ]);
});
