/** Workbooks made by hand, against closed forms: a fault of axes, signs or units would cancel in a round trip. */
import { describe, expect, test } from "vitest";
import { parseModel } from "@fixity/model";
import { expectNear } from "@/tests/solver/models";
import { A, atNode, E, G, hinge, It, Iy, Iz, L, lineLoad, material, member, needingConsent } from "@/tests/support/saf";
import { nodes, point, section, solved, support, workbook } from "@/tests/support/saf";
import { importSaf } from ".";

const P = 10;
const down = { StructuralPointAction: [atNode("Z", -P)] };
const droop = (inertia) => (-P * L ** 3) / (3 * E * inertia);
const welded = [
  section({ "Cross-section type": "Parametric", Shape: "I Section", Parameters: "300;200;200;20;20;10" }),
];
const [weldedA, weldedIy, weldedIz] = [
  0.0106,
  (0.2 * 0.3 ** 3 - 0.19 * 0.26 ** 3) / 12,
  (0.04 * 0.2 ** 3 + 0.26 * 0.01 ** 3) / 12,
];

describe("local axes", () => {
  test.each([
    ["z by vector", [0, 0, 1], 0, Iy],
    ["Z by vector", [5, 0, 2], 0, Iy],
    ["z by vector", [0, 1, 0], 0, Iz],
    ["y by vector", [0, 1, 0], 0, Iy],
    ["y by vector", [0, 0, 1], 0, Iz],
    ["z by point", [2, 7, 9], 0, Iy],
    ["z by point", [2, 9, 3], 0, Iz],
    ["y by point", [2, 9, 3], 0, Iy],
    ["z by vector", [0, 0, 1], 90, Iz],
  ])("%s %j, rolled by %d°", async (LCS, towards, roll, inertia) => {
    const { nodes: moved, notes } = await solved({
      StructuralPointConnection: nodes({ N1: [1, 7, 3], N2: [1 + L, 7, 3] }),
      StructuralCurveMember: [member({ LCS, ...point(towards), "LCS Rotation": roll })],
      ...down,
    });
    expectNear(moved.N2.uz, droop(inertia));
    expect(needingConsent(notes)).toEqual([]);
  });

  test("a positive rotation turns y towards z", async () => {
    const { reactions } = await solved({
      StructuralCurveMember: [member({ "LCS Rotation": 30 })],
      StructuralCurveAction: [lineLoad({ "Coordinate system": "Local", Direction: "Y", "Value 1": 2 })],
    });
    expectNear(reactions.N1.fy, -2 * L * Math.cos(Math.PI / 6));
    expectNear(reactions.N1.fz, -2 * L * Math.sin(Math.PI / 6));
  });

  test.each([
    ["Z vertical", [1, 0, 0], [0, 0, 1]],
    ["Y vertical", [0, 0, 1], [0, 1, 0]],
    ["X vertical", [0, 1, 0], [1, 0, 0]],
    ["minus Z vertical", [0, 1, 0], [0, 0, -1]],
    ["minus Y vertical", [0, 0, 1], [0, -1, 0]],
    ["minus X vertical", [0, 0, 1], [-1, 0, 0]],
  ])("%s: weight, a force and a moment all bend the cantilever down", async (vertical, out, up) => {
    // A moment about up × out turns the tip down.
    const about = [0, 1, 2].map((k) => up[(k + 1) % 3] * out[(k + 2) % 3] - up[(k + 2) % 3] * out[(k + 1) % 3]);
    const axis = about.findIndex(Boolean);
    const { nodes: moved } = await solved({
      Model: { "Global coordinate system": vertical },
      StructuralPointConnection: nodes({ N1: [0, 0, 0], N2: out.map((part) => part * L) }),
      StructuralCurveMember: [member(point(up))],
      StructuralLoadCase: [{ Name: "LC", "Action type": "Permanent", "Load type": "Self weight" }],
      StructuralPointAction: [
        { ...atNode("Vector"), "Vector (X;Y;Z) [kN]": `(${up.map((part) => -P * part).join(";")})` },
      ],
      StructuralPointMoment: [atNode(`M${"xyz"[axis]}`, 5 * about[axis])],
    });
    const weight = 7.85 * 9.81 * A;
    expectNear(moved.N2.uz, droop(Iy) - (weight * L ** 4) / (8 * E * Iy) - (5 * L ** 2) / (2 * E * Iy));
  });

  test.each([
    ["ZYX", weldedIy],
    ["MinusZMinusYX", weldedIy],
    ["ZMinusYMinusX", weldedIy],
    ["MinusZYMinusX", weldedIy],
    ["MinusYZX", weldedIz],
    ["YMinusZX", weldedIz],
    ["YZMinusX", weldedIz],
    ["MinusYMinusZMinusX", weldedIz],
  ])("with sections drawn in %s, hinges and local loads stay in the file's axes", async (stance, inertia) => {
    const { nodes: moved } = await solved({
      Model: { "LCS of cross-section": stance },
      StructuralCrossSection: welded,
      RelConnectsStructuralMember: [hinge("Begin", { fiy: "Flexible", "Stiffness Fiy": 8.4 })],
      StructuralCurveAction: [lineLoad({ "Coordinate system": "Local", "Value 1": -3 })],
    });
    expectNear(moved.N2.uz, (-3 * L ** 4) / (8 * E * inertia) - (3 * L ** 3) / (2 * 8400));
  });

  test("an angle's legs follow the file's axes, so it sags sideways too, and the import asks for a look", async () => {
    const { nodes: moved, notes } = await solved({
      StructuralCrossSection: [
        section({ "Cross-section type": "Parametric", Shape: "Angle", Parameters: "100;100;10;0;0" }),
      ],
      ...down,
    });
    // Two rectangles, with the heel at the origin.
    const centre = (1000 * 50 + 900 * 5) / 1900;
    const I = ((10 * 100 ** 3 + 90 * 10 ** 3) / 3 - 1900 * centre ** 2) * 1e-12;
    const product = (1000 * 5 * 50 + 900 * 55 * 5 - 1900 * centre ** 2) * 1e-12;
    expectNear(moved.N2.uz, droop((I ** 2 - product ** 2) / I));
    expectNear(moved.N2.uy, (-moved.N2.uz * product) / I);
    expect(needingConsent(notes)).toEqual([expect.stringMatching(/which way they face.*: B\./)]);
  });
});

describe("members", () => {
  test("inner nodes join what meets there, in any order, and a hinge stays at the far end", async () => {
    const { reactions, document } = await solved({
      StructuralPointConnection: nodes({ N1: [0, 0, 0], N2: [12, 0, 0], N3: [9, 0, 0], N4: [6, 0, 0] }),
      StructuralCurveMember: [member({ "Internal nodes": "N3; N4" })],
      StructuralPointSupport: [support("N1"), support("N2"), support("N4", { fiy: "Free" })],
      RelConnectsStructuralMember: [hinge("Both", { fiy: "Free" })],
      StructuralCurveAction: [lineLoad({ "Value 1": -2 })],
    });
    expect(Object.values(document.members).map(({ from, to }) => from + to)).toEqual(["N1N4", "N4N3", "N3N2"]);
    expectNear(reactions.N4.fz, 1.25 * 2 * 6);
    expectNear(reactions.N2.fz, 0.375 * 2 * 6);
  });

  test("a polyline is a member for each segment, and positions run along all of it", async () => {
    const { reactions } = await solved({
      StructuralPointConnection: nodes({ N1: [0, 0, 0], N2: [4, 0, 0], N3: [4, 3, 0] }),
      StructuralCurveMember: [member({ Nodes: "N1;N2;N3", Segments: "Line;Line" })],
      StructuralCurveAction: [
        lineLoad({ "Value 1": -1, "Coordinate definition": "Absolute", "Start point": 5, "End point": 7 }),
      ],
    });
    expectNear(reactions.N1.mx, 2 * 2);
    expectNear(reactions.N1.my, -2 * 4);
  });

  test.each([
    [{ "Analysis Z Eccentricity of Beg Node": 200, "Analysis Z Eccentricity of End Node": 200 }, 0.2],
    [{ "Eccentricity ez": -120 }, -0.12],
    [{ "System line": "Top" }, -0.15],
    [{ "System line": "Bottom", "Eccentricity ez": 50 }, 0.2],
    [{ "Structural Z Eccentricity of Beg Node": 200, "Eccentricity ez": 10 }, 0.01],
  ])("%j lifts the centroid by %d m", async (given, lift) => {
    const { members, notes } = await solved({
      StructuralCrossSection: welded,
      StructuralCurveMember: [member(given)],
      StructuralPointAction: [atNode("X", P)],
    });
    // A pull below the centroid stretches the −z face.
    expectNear(members.B.start.My, P * lift);
    expect(needingConsent(notes)).toEqual([]);
  });

  test("the specification's own example: bottom right is ey = 150 mm and ez = 250 mm", () => {
    const { document, notes } = importSaf(
      workbook({
        StructuralCrossSection: [
          section({ "Cross-section type": "Parametric", Shape: "Rectangle", Parameters: "500;300" }),
        ],
        StructuralCurveMember: [member({ "System line": "Bottom right" })],
      }),
    );
    expect(document.members.B.offsets).toEqual({ start: [0, 0.15, 0.25], end: [0, 0.15, 0.25] });
    expect(needingConsent(notes)).toEqual([expect.stringContaining("which side of a member is left")]);
  });

  test.each([
    ["Axial force only", P, 1],
    ["Tension only", P, 1],
    ["Tension only", -P, 0],
    ["Compression only", -P, 1],
    ["Compression only", P, 0],
  ])("%s beside a spring, under %d kN", async (behaviour, force, share) => {
    const stiffness = (E * A) / L;
    const { members } = await solved({
      StructuralCurveMember: [member({ "Behaviour in analysis": behaviour })],
      StructuralPointSupport: [support("N1"), support("N2", { ux: "Flexible", "Stiffness X": stiffness / 1000 })],
      StructuralPointAction: [atNode("X", force)],
      StructuralCurveAction: [lineLoad({ "Value 1": -2 })],
    });
    expect(members.B.start.N).toBeCloseTo((share * force) / 2, 5);
    expectNear(members.B.max.My, (2 * L ** 2) / 8);
  });
});

describe("hinges and supports", () => {
  test("springs are in MN/m and MNm/rad", async () => {
    const springs = { ux: "Flexible", "Stiffness X": 50, fix: "Flexible", "Stiffness Fix": 0.02 };
    const { nodes: moved } = await solved({
      RelConnectsStructuralMember: [hinge("End", springs)],
      StructuralPointSupport: [
        support("N1", { uz: "Flexible", "Stiffness Z": 2, fiy: "Flexible", "Stiffness Fiy": 5 }),
      ],
      StructuralPointAction: [atNode("Z", -P), atNode("X", 100)],
      StructuralPointMoment: [atNode("Mx", 1)],
    });
    expectNear(moved.N2.uz, droop(Iy) - P / 2000 - (P * L ** 2) / 5000);
    expectNear(moved.N2.ux, (100 * L) / (E * A) + 100 / 50000);
    expectNear(moved.N2.rx, L / (G * It) + 1 / 20);
  });

  const curved = (text, end = "Free") => ({
    RelConnectsStructuralMember: [hinge("Begin", { fiy: "Nonlinear", "Stiffness Fiy": 3, "Function fiy": "M" })],
    NonlinearFunction: [
      { Name: "M", Type: "Rotation", "Rotation function": text, "Positive end": end, "Negative end": end },
    ],
  });

  test.each([
    ["-0.03;-50|-0.01;-30|0;0|0.01;30|0.03;50", "Free", 0.02],
    ["-0.02;-35|-0.01;-30|0;0|0.01;30|0.02;35", "Flexible", 0.03],
    ["-0.01;-30|0;0|0.01;30", "Rigid", 0.01 + 10 / 3e6],
    ["-0.03;-80|-0.01;0|0;0|0.01;0|0.03;80", "Free", 0.02],
  ])("the function %s in kNm, with %s ends, turns by %d under 40 kNm", async (text, end, rotation) => {
    const { nodes: moved, notes } = await solved({ ...curved(text, end), ...down });
    expectNear(moved.N2.uz, droop(Iy) - rotation * L);
    expect(needingConsent(notes)).toEqual([]);
  });

  test.each(["ZYX", "MinusZMinusYX"])(
    "in %s, the negative branch stretches the file's +z face, and needs a look",
    async (stance) => {
      const { nodes: moved, notes } = await solved({
        Model: { "LCS of cross-section": stance },
        ...curved("-0.02;-80|0;0|0.02;200"),
        ...down,
      });
      expectNear(moved.N2.uz, droop(Iy) - 0.01 * L);
      expect(needingConsent(notes)).toEqual([expect.stringContaining("sign of a hinge's moment")]);
    },
  );

  test.each([
    ["Z vertical", "Compression only", 1],
    ["Z vertical", "Tension only", 0],
    ["minus Z vertical", "Compression only", 0],
    ["minus Z vertical", "Tension only", 1],
  ])("in %s, a prop that is %s bears %d of the weight on it", async (vertical, uz, share) => {
    const { reactions } = await solved({
      Model: { "Global coordinate system": vertical },
      StructuralPointSupport: [support("N1"), support("N2", { uz, fiy: "Free" })],
      StructuralPointAction: [atNode("Z", vertical === "Z vertical" ? -P : P)],
    });
    expect(reactions.N2.fz).toBeCloseTo(share * P, 5);
  });

  test("a roller on a sloping member, in its axes, pushes square to it", async () => {
    const roller = { ...support("N2", { ux: "Free", fiy: "Free" }), Name: "R", Node: undefined, Member: "B" };
    const place = { "Boundary condition": "On beam", "Coordinate system": "Local", Origin: "From end" };
    const { reactions, document } = await solved({
      StructuralPointConnection: nodes({ N1: [0, 0, 0], N2: [0, 4, 3] }),
      StructuralPointSupport: [
        support("N1", { fix: "Free" }),
        { ...roller, ...place, "Coordinate definition": "Relative", "Position x": 0.2 },
      ],
      ...down,
    });
    expect(document.nodes.R).toEqual([0, 3.2, 2.4]);
    // It stands 4 m along the member, and the load 4 m from the pin on plan.
    expectNear(reactions.R.fz, 0.8 * P);
    expectNear(reactions.R.fy, -0.6 * P);
  });

  test("two rows at one node hold it together", async () => {
    const spring = (stiffness) => ({ uz: "Flexible", "Stiffness Z": stiffness });
    const { nodes: moved } = await solved({
      StructuralPointSupport: [support("N1", { ...spring(1), fiy: "Free" }), support("N1", spring(3))],
      ...down,
    });
    expectNear(moved.N2.uz, droop(Iy) - P / 4000);
  });
});

test("an imperial workbook gives a model in ft and kip, with SAF's mixed units put right", async () => {
  const [span, area, inertia, modulus] = [10, 0.1, 0.02, 29000 * 144];
  const { nodes: moved, document } = await solved({
    Model: { "System of units": "Imperial" },
    StructuralMaterial: [
      material({
        "E modulus": 29000,
        "G modulus": 11200,
        "Unit mass": 490,
        "Thermal expansion": 6.5e-6,
        "Design properties": "1|50",
      }),
    ],
    StructuralCrossSection: [section({ Profile: "W12x50", "A [ft2]": area, Iy: inertia, Iz: 0.003, It: 1e-4 })],
    StructuralPointConnection: nodes({ N1: [0, 0, 0], N2: [span, 0, 0] }),
    StructuralPointSupport: [support("N1", { uz: "Flexible", "Stiffness Z": 800 })],
    RelConnectsStructuralMember: [hinge("Begin", { fiy: "Flexible", "Stiffness Fiy [kipft/deg]": 500 })],
    StructuralPointAction: [atNode("Z", -2)],
    StructuralCurveActionThermal: [
      { Name: "T", Variation: "Constant", "deltaT [°F]": 90, Member: "B", "Load case": "LC" },
    ],
    StructuralPointSupportDef: [
      { Name: "D", "Point support": "SN1", Direction: "Y", "Translation value [inch]": 3, "Load case": "LC" },
    ],
  });
  expect(document.units).toEqual({ length: "ft", force: "kip" });
  const hingeTurn = ((2 * span) / 500) * (Math.PI / 180);
  expectNear(moved.N2.uz, (-2 * span ** 3) / (3 * modulus * inertia) - 2 / 800 - hingeTurn * span);
  expectNear(moved.N2.ux, 6.5e-6 * 90 * span);
  expectNear(moved.N2.uy, 0.25);
  expectNear(document.materials.Steel.fy, 50 * 144);
  expectNear(document.materials.Steel.unitWeight, (0.49 * 9.81) / 9.80665);
});

describe("sections and materials", () => {
  const imported = (values, steel = {}) =>
    importSaf(workbook({ StructuralCrossSection: [section(values)], StructuralMaterial: [material(steel)] }));
  const propertiesOf = (values) => parseModel(imported(values).document).model.members.get("B").section;

  test.each([
    ["IPE270", "IPE 270"],
    ["HE200A", "HEA 200"],
    ["HE 300 B | Euronorm 53-62; ... | ArcelorMittal", "HEB 300"],
    ["IPBl 200", "HEA 200"],
    ["U200", "UPN 200"],
    ["HFLeq80x80x8", "L 80x80x8"],
    ["SHS150/150/8.0", "SHS 150x150x8"],
    ["RHS100/100/5", "SHS 100x100x5"],
    ["RRO 150x100x8", "RHS 150x100x8"],
    ["RO 114,3x4", "CHS 114.3x4"],
  ])("%s is the catalogue's %s", (Profile, name) =>
    expect(imported({ Profile }).document.members.B.section).toBe(name),
  );

  test.each([
    ["I rolled", "300;200;20;10;0", weldedA, weldedIy],
    ["Tube", "200;100;10;0;0", 0.02 - 0.18 * 0.08, (0.1 * 0.2 ** 3 - 0.08 * 0.18 ** 3) / 12],
    ["Pipe", "200;10", Math.PI * 0.19 * 0.01, (Math.PI * (0.2 ** 4 - 0.18 ** 4)) / 64],
    ["Channel", "300;200;20;10;0", weldedA, weldedIy],
    ["Rectangle", "300; 100", 0.03, (0.1 * 0.3 ** 3) / 12],
    ["Circle", "50", Math.PI * 0.025 ** 2, (Math.PI * 0.05 ** 4) / 64],
    // Two equal plates, 55 mm apart.
    ["T section", "110;100;10;10", 0.002, (0.01 * 0.1 ** 3 + 0.1 * 0.01 ** 3) / 12 + 0.002 * 0.0275 ** 2],
  ])("%s %s", (Shape, Parameters, area, inertia) => {
    const found = propertiesOf({ "Cross-section type": "Parametric", Shape, Parameters });
    expectNear(found.A, area);
    expectNear(found.Iy, inertia);
  });

  test("a polygon has its clockwise openings taken out", () => {
    const contours = {
      "Polygon contour 1": "0;0|100;0|100;200|0;200",
      "Polygon contour 2": "10;10|10;190|90;190|90;10",
    };
    const { document, notes } = importSaf(
      workbook({
        StructuralCrossSection: [section({ "Cross-section type": "General", Profile: "Box", It: 2e-5 })],
        CompositeShapeDef: [{ Name: "Box", "Material name 1": "Steel", ...contours }],
      }),
    );
    expectNear(document.sections.CS.Iy, (0.1 * 0.2 ** 3 - 0.08 * 0.18 ** 3) / 12);
    expect(needingConsent(notes)).toEqual([]);
  });

  test("numbers that belie the name are used, with a warning, and leave no shape to check by", () => {
    const { document, notes } = imported({ Profile: "HEB300", A, Iy, Iz, It });
    expect(document.sections).toEqual({ CS: { A, Iy, Iz, It } });
    expect(notes.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/do not fit the section's name.*CS/),
    );
    expect(imported({ Profile: "IPE300", A: 53.8e-4, Iy: 8356e-8, Iz: 604e-8 }).document.members.B.section).toBe(
      "IPE 300",
    );
  });

  test("a cold-formed tube has its own corners, and is never checked as hot finished", () => {
    const found = propertiesOf({ Profile: "CFRHS100x100x5" });
    expectNear(found.A, (2 * 5 * 190 - (4 - Math.PI) * (10 ** 2 - 5 ** 2)) * 1e-6, 1e-4);
    expect(found.shape).toBeUndefined();
  });

  test.each([
    ["S 235", "S235"],
    ["S355J2+N", "S355"],
    ["Steel S275JR | EN 10025-2", "S275"],
    ["S460NL", "S460N"],
    ["S355MC", "Steel"],
  ])("the grade %s is %s", (Quality, name) => {
    const { document } = imported({ Profile: "IPE300" }, { Quality, "G modulus": 80769 });
    expect(document.members.B.material).toBe(name);
    expect(document.materials?.Steel.fy).toBeUndefined();
  });

  test("a grade with another modulus keeps that, and takes the strength for its thickest plate", () => {
    const plates = { "Cross-section type": "Parametric", Shape: "I rolled", Parameters: "600;300;50;20;0" };
    const { Steel } = imported(plates, { Quality: "S355", "E modulus": 200000 }).document.materials;
    expect(Steel).toMatchObject({ E: 200e6, G: 80e6, fy: 335e3, fu: 470e3 });
  });
});
