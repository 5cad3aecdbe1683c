import { expect, test } from "vitest";
import { EXAMPLES } from "@/examples";
import { checkModel } from "@fixity/model";
import { atNode, held, hinge, lineLoad, material, member, needingConsent, nodes, point } from "@/tests/support/saf";
import { section, support, workbook } from "@/tests/support/saf";
import { exportSaf, importSaf, keepOurs } from ".";

test.each(EXAMPLES.filter(({ document }) => document.members))(
  "$id is unchanged by a trip through SAF",
  ({ document }) => {
    const before = structuredClone(document);
    const { document: after, notes } = keepOurs(document, importSaf(exportSaf(document).sheets));
    expect(after).toEqual(before);
    expect(document).toEqual(before);
    expect(needingConsent(notes)).toEqual([]);
  },
);

const column = (Name, Nodes) => member({ Name, Nodes, ...point([1, 0, 0]) });
const corners = { N1: [0, 0, 0], N2: [0, 0, 4], N3: [6, 0, 4], N4: [6, 0, 0] };
const ultimate = (Name, factor) => ({ Name, Category: "ULS", "Load factor 1": factor, "Load case name 1": "LC" });
const portal = (changes = {}) =>
  importSaf(
    workbook({
      StructuralMaterial: [material({ Quality: "S235", "G modulus": 81000 })],
      StructuralCrossSection: [section({ Profile: "HEB200" })],
      StructuralPointConnection: nodes(corners),
      StructuralCurveMember: [column("C1", "N1;N2"), member({ Nodes: "N2;N3" }), column("C2", "N4;N3")],
      StructuralPointSupport: [support("N1"), support("N4")],
      StructuralCurveAction: [lineLoad({ "Value 1": -10 })],
      StructuralLoadCombination: [ultimate("U1", 1.35)],
      ...changes,
    }),
  );

/** The first import, with what an engineer then adds. */
function worked() {
  const { document } = portal();
  document.joints = { J: { law: "bilinear", stiffness: 9000, resistance: 60 } };
  Object.assign(document.members.B, { start: "J", group: "Rafters", bucklingLengths: { LT: 2 } });
  document.fires = { Hall: { heated: ["B"], curve: "iso834" } };
  document.analyses.hot = { type: "fire-resistance", load: "LC", fire: "Hall" };
  document.analyses.K = { type: "isolated-column", member: "C2" };
  expect(checkModel(document).faults).toBeUndefined();
  return document;
}
const said = ({ notes }) => notes.map(({ message }) => message).join("\n");

test("new sections, places and loads come in, and ours stays", () => {
  const again = keepOurs(
    worked(),
    portal({
      StructuralCrossSection: [section({ Profile: "HEB240" })],
      StructuralPointConnection: nodes({ ...corners, N2: [0, 0, 5], N3: [6, 0, 5] }),
      StructuralCurveAction: [lineLoad({ "Value 1": -12 })],
    }),
  );
  const { members, nodes: places, loadCases, joints, fires, analyses } = again.document;
  expect(members.B).toEqual({ ...worked().members.B, section: "HEB 240" });
  expect([places.N2, loadCases.LC.loads[0].q]).toEqual([[0, 0, 5], -12]);
  expect([joints, fires, analyses]).toEqual([worked().joints, worked().fires, worked().analyses]);
  expect(said(again)).toContain("Joints kept, where the file has another hinge or none: B start.");
  expect(needingConsent(again.notes)).toEqual([]);
});

test("a joint and a fire follow a member that is renamed, turned round and split", () => {
  const { document } = keepOurs(
    worked(),
    portal({
      StructuralPointConnection: nodes({ ...corners, N5: [2, 0, 4] }),
      StructuralCurveMember: [
        ...[column("C1", "N1;N2"), column("C2", "N4;N3")],
        member({ Name: "R", Nodes: "N3;N2", "Internal nodes": "N5" }),
      ],
      StructuralCurveAction: [lineLoad({ Member: "R", "Value 1": -10 })],
    }),
  );
  expect(document.members["R-1"]).toMatchObject({ to: "N2", end: "J", group: "Rafters", bucklingLengths: { LT: 2 } });
  expect([document.members.R.start, document.members.R.end, document.members["R-1"].start]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(document.fires.Hall.heated.toSorted()).toEqual(["R", "R-1"]);
});

test("a name that has passed to another member takes nothing with it, and what is lost is named", () => {
  const again = keepOurs(
    worked(),
    portal({ StructuralCurveMember: [column("C1", "N1;N2"), member({ Nodes: "N2;N4" })] }),
  );
  expect(again.document.members.B).toEqual({ from: "N2", to: "N4", section: "HEB 200", material: "S235" });
  expect(Object.keys(again.document.analyses)).toEqual(["U1", "Checks"]);
  for (const name of ["fire Hall", "analysis hot", "analysis K"])
    expect(said(again)).toContain(`The ${name} no longer applies`);
  expect(needingConsent(again.notes)).toEqual([expect.stringMatching(/with joints.*: B\./)]);
});

test("an analysis that the file's sections cannot serve is taken out, with the reason", () => {
  const numbers = section({ Profile: "Girder", A: 5e-3, Iy: 8e-5, Iz: 6e-6, It: 2e-7 });
  const again = keepOurs(worked(), portal({ StructuralCrossSection: [numbers] }));
  expect(again.document.analyses.hot).toBeUndefined();
  expect(said(again)).toMatch(/analysis hot no longer applies \(sections.CS.shape: is missing/);
});

test("the checks take a new combination too, and a load case of ours is not lost unasked", () => {
  const ours = worked();
  ours.loadCases.Crane = { loads: [{ node: "N2", fx: 5 }] };
  const again = keepOurs(ours, portal({ StructuralLoadCombination: [ultimate("U1", 1.35), ultimate("U2", 1.5)] }));
  expect(again.document.analyses.Checks.load).toEqual(["U1", "U2"]);
  expect(needingConsent(again.notes)).toEqual(["Load cases that the file does not have: Crane."]);
});

test("the model keeps its units, and a function that came from the file follows the file", () => {
  const withCurve = (moment) =>
    portal({
      StructuralPointSupport: [support("N1"), { ...support("N4"), ...held({ uz: "Flexible", "Stiffness Z": 7 }) }],
      StructuralPointMoment: [atNode("My", 3)],
      RelConnectsStructuralMember: [hinge("End", { fiy: "Nonlinear", "Function fiy": "F" })],
      NonlinearFunction: [
        {
          ...{ Name: "F", Type: "Rotation", "Rotation function": `-0.01;-${moment}|0;0|0.01;${moment}` },
          ...{ "Positive end": "Free", "Negative end": "Free" },
        },
      ],
    });
  const first = keepOurs({ units: { length: "mm", force: "N" } }, withCurve(50)).document;
  const { document } = keepOurs(first, withCurve(70));
  expect(document.nodes.N3).toEqual([6000, 0, 4000]);
  expect(document.supports.N4.uz).toBe(7000);
  expect(document.loadCases.LC.loads).toEqual([
    { node: "N2", my: 3e6 },
    { member: "B", direction: "z", q: -10 },
  ]);
  expect(document.joints).toEqual({ F: { law: "multilinear", points: [[0.01, 70e6]] } });
});

test("a file whose steel leaves a joint of ours without a strength is refused, by that joint", () => {
  const ours = worked();
  ours.joints.J = {
    type: "end-plate",
    plate: { thickness: 0.02, width: 0.2, material: "S235" },
    bolts: { size: "M20", grade: "8.8", gauge: 0.1, tensionRows: [0.06] },
    welds: { flange: 0.007, web: 0.004 },
  };
  const unknown = portal({
    StructuralMaterial: [material({ Name: "S235", Quality: "Unknown" })],
    StructuralCrossSection: [section({ Profile: "HEB200", Material: "S235" })],
  });
  expect(() => keepOurs(ours, unknown)).toThrow(/^with what the model has, joints\.J\.plate/);
});
