import fc from "fast-check";
import { expect, test } from "vitest";
import { EXAMPLES } from "@/examples";
import { run } from "@fixity/engine";
import { CannotExport, readWorkbook, writeWorkbook } from "@fixity/exchange";
import { parseModel } from "@fixity/model";
import { beam, model, tie } from "@/tests/solver/models";
import { randomFrame } from "@/tests/solver/random-frames";
import { needingConsent } from "@/tests/support/saf";
import { exportSaf, importSaf } from ".";

const IN_KN_AND_M = { kN: 1, N: 1e-3, kip: 4.4482216152605, m: 1, mm: 1e-3, ft: 0.3048, in: 0.0254 };

async function forcesIn(document, load) {
  const { a } = (
    await run({ ...document, analyses: { ...document.analyses, a: { type: "static", load } } }, { only: "a" })
  ).analyses;
  expect(a.error).toBeUndefined();
  const [force, length] = [document.units.force, document.units.length].map((unit) => IN_KN_AND_M[unit]);
  return Object.values(a.members).flatMap(({ start, end, max, min }) =>
    [start, end, max, min].flatMap((six) => Object.values(six).map((value, k) => value * force * (k < 3 ? 1 : length))),
  );
}

async function expectSameForces(document, load, tolerance) {
  const exported = exportSaf(document);
  const imported = importSaf(exported.sheets);
  const [before, after] = [await forcesIn(document, load), await forcesIn(imported.document, load)];
  const most = Math.max(...before.map(Math.abs));
  expect(most).toBeGreaterThan(0);
  expect(after).toHaveLength(before.length);
  expect(Math.max(...before.map((value, k) => Math.abs(value - after[k]))) / most).toBeLessThan(tolerance);
  expect(needingConsent(imported.notes)).toEqual([]);
  return { ...imported, exported };
}

/** Curves are written to 0.1 %. */
const [EXACT, CURVED] = [1e-8, 1e-3];

const frames = EXAMPLES.filter(({ document }) => document.members && document.loadCases);
const hasMoreThanSaf = ({ document }) => document.diaphragms || document.wallPanels;

test.each(frames.filter((example) => !hasMoreThanSaf(example)))(
  "$id comes back with its forces",
  async ({ document }) => {
    const { combinationSets, loadCases } = parseModel(document).model;
    const sets = [...combinationSets.values()];
    // A joint that follows the frame's forces is written for the first analysis's load.
    const first = Object.values(document.analyses).find(({ type }) => type === "static");
    const load =
      first?.load ?? Object.keys(document.combinations ?? {})[0] ?? sets[0]?.at(-1).load ?? [...loadCases.keys()][0];
    const { document: back } = await expectSameForces(document, load, document.joints ? CURVED : EXACT);
    expect(back.plane).toBe(document.plane || undefined);
  },
);

test.each(frames.filter(hasMoreThanSaf))("$id is told what SAF cannot carry", ({ document }) => {
  const lost = needingConsent(exportSaf(document).notes).join("\n");
  for (const id of Object.keys({ ...document.diaphragms, ...document.wallPanels })) expect(lost).toContain(id);
});

const SECTIONS = fc.constantFrom(
  "HEB 240",
  "RHS 200x100x8",
  "UPN 300",
  { shape: "I", h: 0.4, b: 0.2, tw: 0.01, tf: 0.016 },
  { shape: "CHS", d: 0.25, t: 0.009 },
  { shape: "channel", h: 0.3, b: 0.12, tw: 0.01, tf: 0.014, r: 0.01 },
);
const arm = fc.integer({ min: -150, max: 150 }).map((millimetres) => millimetres / 1000);

/** With sections that have a depth for their gradients, and eccentric columns. */
function varied([frame, column, beamSection, [a, b, c, d], isAngle]) {
  const document = { ...frame, shearDeformation: false, sections: {} };
  for (const own of Object.values(document.members)) {
    const chosen = own.section === "beam" ? beamSection : isAngle ? "L 250x250x35" : column;
    if (own.section === "column")
      own.offsets = { start: [0, frame.plane ? 0 : a, b], end: [0, frame.plane ? 0 : c, d] };
    if (typeof chosen === "string") own.section = chosen;
    else document.sections[own.section] = chosen;
  }
  const [first] = Object.keys(document.members);
  document.loadCases.L.loads.push({ member: first, direction: "z", q: [1, 3], from: 0.5, axes: "local" });
  return document;
}

test.each([
  ["springs", false, EXACT],
  ["nonlinear joints", true, CURVED],
])("random frames with %s come back with their forces", async (_, nonlinear, tolerance) => {
  const documents = fc.tuple(
    randomFrame({ nonlinear }),
    SECTIONS,
    SECTIONS,
    fc.tuple(arm, arm, arm, arm),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(
      documents.map(varied),
      async (document) => void (await expectSameForces(document, "L", tolerance)),
    ),
    { seed: 9, numRuns: nonlinear ? 6 : 15 },
  );
});

test("a model in inches goes through a real file in imperial units, whatever its ids", async () => {
  const [a, b] = ["=1+1; x", " constructor"];
  const document = {
    units: { length: "in", force: "kip" },
    materials: { "A992; rolled": { E: 29000, G: 11200, fy: 50, unitWeight: 2.8e-4, alpha: 1.17e-5 } },
    sections: { W: { shape: "I", h: 12, b: 8, tw: 0.4, tf: 0.6, r: 0.5 } },
    nodes: { [a]: [0, 0, 0], [b]: [200, 30, 40] },
    members: { 7: { from: a, to: b, section: "W", material: "A992; rolled", start: { ry: { fixity: 0.6 } } } },
    supports: { [a]: "fixed", [b]: { ux: 300, uz: { acts: "compression", stiffness: 50 } } },
    loadCases: {
      G: {
        selfWeight: true,
        loads: [
          { member: "7", temperature: 10, gradient: 1 },
          { node: b, fz: -9, my: 80 },
        ],
      },
    },
  };
  const { exported, document: back } = await expectSameForces(document, "G", EXACT);
  expect(back.units).toEqual({ length: "ft", force: "kip" });
  expect(importSaf(readWorkbook(await writeWorkbook(exported.sheets))).document).toEqual(back);
});

test("plain ties and a plane frame with no Iz come back as they were", async () => {
  const document = model({
    materials: { m: { E: 210e6 } },
    sections: { s: { A: 5e-3, Iy: 8e-5 }, rod: { A: 5e-4 } },
    nodes: { A: [0, 0, 0], B: [0, 0, 3], C: [4, 0, 0], D: [-4, 0, 0] },
    members: { M: { from: "A", to: "B", section: "s", material: "m" }, T1: tie("B", "C"), T2: tie("B", "D") },
    supports: { A: "fixed", C: "pinned", D: "pinned" },
    loads: [{ node: "B", fx: 30 }],
  });
  expect((await expectSameForces(document, "L", EXACT)).document.supports).toEqual(document.supports);
});

test("the cells are in SAF's own units and words", () => {
  const { sheets } = exportSaf(
    beam(6, {
      plane: false,
      joints: { J: { law: "bilinear", stiffness: 8400, resistance: 84 } },
      member: {
        section: "IPE 300",
        material: "S355",
        roll: 90,
        start: "J",
        end: { rz: 2500 },
        offsets: { end: [0, 0, 0.05] },
      },
      supports: { A: "fixed", B: { uz: 4000 } },
      loads: [{ node: "A", imposed: { uz: -0.01, ry: 0.002 } }],
    }),
  );
  const rowsOf = (name) => {
    const [headings, ...rows] = sheets.find((sheet) => sheet.name === name).rows;
    return rows.map((row) => Object.fromEntries(headings.map((heading, column) => [heading, row[column]])));
  };
  expect(rowsOf("StructuralMaterial")).toMatchObject([
    { Quality: "S355", "E modulus [MPa]": 210000, "Unit mass [kg/m3]": 7850 },
  ]);
  expect(rowsOf("StructuralCrossSection")).toMatchObject([{ Profile: "IPE300", "Form code": 1 }]);
  expect(rowsOf("StructuralCurveMember")).toMatchObject([
    {
      LCS: "z by vector",
      "Coordinate Y [m]": -1,
      "Coordinate Z [m]": 0,
      "Analysis Z Eccentricity of End Node [mm]": expect.closeTo(50, 9),
    },
  ]);
  expect(rowsOf("RelConnectsStructuralMember")).toMatchObject([
    { Position: "Begin", fiy: "Nonlinear", "Stiffness Fiy [MNm/rad]": 8.4, "Function fiy": "J", fiz: "Rigid" },
    { Position: "End", fiz: "Flexible", "Stiffness Fiz [MNm/rad]": 2.5 },
  ]);
  expect(rowsOf("NonlinearFunction")).toMatchObject([
    { "Rotation function": "-0.01;-84|0;0|0.01;84", "Positive end": "Free" },
  ]);
  expect(rowsOf("StructuralPointSupport")[1]).toMatchObject({ ux: "Free", uz: "Flexible", "Stiffness Z [MN/m]": 4 });
  expect(rowsOf("StructuralPointSupportDef")).toMatchObject([
    { Direction: "Z", "Translation value [mm]": -10 },
    { Direction: "Ry", "Rotation value [mrad]": 2 },
  ]);
});

test.each([
  [{ shearDeformation: true }, "Shear deformation"],
  [{ member: { offsets: { start: [0.2, 0, 0] } } }, "Rigid lengths at the ends of members: M."],
  [{ supports: { A: "fixed", B: { uz: "rigid", skew: { y: 30 } } } }, "skew of supports"],
  [{ supports: { A: "fixed", B: { uz: { gap: 0.01 } } } }, "gaps of supports"],
  [{ loads: [{ member: "M", gradient: 20 }] }, "Temperature gradients"],
])("%j changes the forces, and the export says so", (given, said) => {
  const { notes } = exportSaf(beam(6, { supports: { A: "fixed" }, ...given }));
  expect(needingConsent(notes)).toEqual([expect.stringContaining(said)]);
});

test("a model with no frame is refused", () => {
  expect(() => exportSaf({ units: { length: "m", force: "kN" } })).toThrow(CannotExport);
});
