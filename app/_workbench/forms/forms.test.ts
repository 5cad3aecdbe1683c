import { applied, attempt, checked, decode, removeEntries, rename, setValues } from "@fixity/editing";
import { expect, test } from "vitest";
import { EXAMPLES } from "@/examples";
import frameWithEndPlates from "@/examples/frame-with-end-plates.json";
import shearWalls from "@/examples/shear-walls.json";
import { valueOf, withField } from "../fields/field";
import { generate, GENERATORS } from "../generate/generators";
import { ANALYSIS_KINDS, analysisEditForm, analysisForm } from "./analysis-forms";
import { combinationSetForm } from "./combination-forms";
import { bucklingLengthsForm, partialFactorsForm } from "./design-forms";
import { fireForm } from "./fire-fields";
import { combinationForm, loadEditForm, loadForm } from "./load-forms";
import { endForm, supportForm } from "./restraint-forms";
import { sectionForm } from "./stock-forms";

const benchOn = (document, picked = {}) => ({ ...checked(document), picked: { nodes: [], members: [], ...picked } });
const [FRAME] = GENERATORS;
const bench = benchOn(generate(FRAME, FRAME.initial).document, { members: ["C1A"], nodes: ["A0"] });

/** Fills fields by their labels, the last of each name, as a user would type or choose; then sends the form. */
function send(form, typed = [], on = bench) {
  const values = typed.reduce((before, [label, text]) => {
    const field = form.fields(before, on).findLast((each) => each && each.label === label);
    const option = field.options?.find(([, shown]) => shown === text);
    return withField(
      field,
      before,
      field.kind === "text" ? decode(field.codec, text).value : option ? option[0] : text,
    );
  }, form.initial);
  return applied(on, form.edit(values, on)).document;
}

test.each(GENERATORS)("the $title generator is valid as it stands", (generator) => {
  expect(generate(generator, generator.initial).problem).toBeUndefined();
});

const NEEDED = {
  spectrum: [["ag / g", "0,25"]],
  "joint-suggest": [
    ["Stiffness", "2e4"],
    ["Resistance", "100"],
  ],
  "wall-cycles": [["Test record", "0 0\n0.004 8\n0.012 16"]],
  "joint-fit": [["rad; kN·m", "0,002\t40\n5 mrad\t70\n0.01\t90\n0.02\t100"]],
};
test.each(Object.keys(ANALYSIS_KINDS))("the form for %s makes a valid analysis", (type) => {
  const on = type === "wall" ? benchOn(shearWalls) : bench;
  expect(send(analysisForm(on, type), NEEDED[type], on).analyses[type].type).toBe(type);
});

test.each(EXAMPLES)(
  "the forms of $name show what it holds, and sending them untouched changes nothing",
  ({ document }) => {
    const on = benchOn(document);
    const forms = [
      ...Object.keys(document.analyses ?? {}).map((id) => analysisEditForm(on, id)),
      ...Object.keys(document.fires ?? {}).map((id) => fireForm(on, id)),
      ...Object.keys(document.combinations ?? {}).map((id) => combinationForm(on, id)),
      ...Object.keys(document.combinationSets ?? {}).map((id) => combinationSetForm(on, id)),
      partialFactorsForm(on),
      ...Object.entries(document.loadCases ?? {}).flatMap(([id, { loads = [] }]) =>
        loads.slice(0, 2).map((_, at) => loadEditForm(on, id, at)),
      ),
    ];
    for (const form of forms) {
      expect(send(form, [], on)).toEqual(document);
      for (const field of form.fields(form.initial, on).filter((each) => each?.kind === "choice"))
        expect(field.options.map(([value]) => value)).toContain(valueOf(field, form.initial));
    }
  },
);

test.each([
  [
    "line",
    [
      ["q", "-2"],
      ["q2", "-4 N/mm"],
      ["To", "3,5"],
      ["Axes", "Local"],
    ],
    { member: "C1A", direction: "z", q: [-2, "-4 N/mm"], to: 3.5, axes: "local" },
  ],
  [
    "point",
    [
      ["Direction", "y"],
      ["At", "4/2"],
      ["Moment", "5"],
    ],
    { member: "C1A", direction: "y", at: 2, moment: 5 },
  ],
  ["node", [["fx", "3"]], { node: "A0", fx: 3 }],
  ["imposed", [["uz", "-10 mm"]], { node: "A0", imposed: { uz: "-10 mm" } }],
  ["warming", [["Temperature", "30"]], { member: "C1A", temperature: 30 }],
])("a %s load is written as the file has it", (kind, typed, load) => {
  expect(send(loadForm(bench, kind), [["Load case", "Q"], ...typed]).loadCases.Q.loads.at(-1)).toEqual(load);
});

test("supports, ends, shapes and a fire's exceptions are written as the file has them", () => {
  expect(
    send(supportForm(bench), [
      ["Kind", "Pinned"],
      ["ry", "joint J1"],
    ]).supports.A0,
  ).toEqual({ ux: "rigid", uy: "rigid", uz: "rigid", ry: { joint: "J1" } });
  expect(send(endForm(bench, "end"), [["ry", "fixity 0,6"]]).members.C1A.end).toEqual({ ry: { fixity: 0.6 } });
  const tube = [
    ["Given by", "Round tube"],
    ["Diameter d", "0.2"],
    ["Wall t", "8 mm"],
  ];
  expect(send(sectionForm(bench), tube).sections.S1).toEqual({ shape: "CHS", d: 0.2, t: "8 mm" });
  const boarded = [
    ["Treat some members otherwise", true],
    ["Protection", "Gypsum board"],
    ["Thickness", "15 mm"],
  ];
  expect(send(fireForm(bench), boarded).fires.F1).toEqual({
    ...{ heated: ["C1A"], curve: "iso834" },
    exposures: [{ members: ["C1A"], protection: { material: "gypsum-board", thickness: "15 mm" } }],
  });
});

test("sets of combinations, limits, partial factors and buckling lengths are written as the file has them", () => {
  const sets = [
    [["Formula", "6.10a and b"]],
    [
      ["Id", "Service"],
      ["Situation", "Service: characteristic"],
    ],
  ];
  const on = sets.reduce((before, typed) => benchOn(send(combinationSetForm(before), typed, before)), bench);
  expect(on.document.combinationSets).toEqual({
    Design: { kind: "ultimate", formula: "6.10a and b" },
    Service: { kind: "characteristic" },
  });
  expect(send(analysisForm(on, "checks"), [["Frame, H /", "500"]], on).analyses.checks).toEqual({
    ...{ type: "checks", load: ["Design"], imperfections: { direction: "auto" } },
    limits: { load: ["Service"], deflection: 250, drift: 300, sway: 500 },
  });
  expect(send(analysisForm(on, "checks"), [["Service loads", ""]], on).analyses.checks.limits).toBeUndefined();
  const factors = [
    ["Set", "CCM 97"],
    ["γM2", "1,3"],
  ];
  expect(send(partialFactorsForm(bench), factors).partialFactors).toEqual({ set: "CCM 97", gammaM2: 1.3 });
  expect(send(bucklingLengthsForm(bench), [["About z", "0"]]).members.C1A.bucklingLengths).toEqual({ z: 0 });
});

test("a generated combination follows the renaming of its set and of its cases", () => {
  const analyses = { a: { type: "static", load: "S: 1.35 G + 1.5 Q" }, b: { type: "envelope", load: ["S", "G"] } };
  const on = checked({ ...bench.document, combinationSets: { S: { kind: "ultimate" } }, analyses });
  const { document } = applied(applied(on, rename("loadCases", "G", "Dead")), rename("combinationSets", "S", "T"));
  expect([document.analyses.a.load, document.analyses.b.load]).toEqual(["T: 1.35 Dead + 1.5 Q", ["T", "Dead"]]);
  expect(attempt(on, removeEntries("combinationSets", ["S"])).problem).toBeDefined();
});

test("a form does not write over what changed while it was open", () => {
  const opened = benchOn(frameWithEndPlates);
  const [id] = Object.keys(frameWithEndPlates.combinations);
  const form = combinationForm(opened, id);
  const now = applied(opened, setValues([[["combinations", id], {}]]));
  expect(attempt(now, form.edit(form.initial, opened)).problem).toMatch(/has changed/);
});
