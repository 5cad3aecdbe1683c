import { describe, expect, test } from "vitest";
import { run } from "@fixity/engine";
import { parseModel } from "@fixity/model";
import { expectNear } from "@/tests/solver/models";
import { A, atNode, E, G, It, Iy, L, lineLoad, member, needingConsent, nodes, onBeam } from "@/tests/support/saf";
import { section, solved, support, workbook } from "@/tests/support/saf";
import { importSaf } from ".";

describe("loads on a cantilever that is split at an inner node", () => {
  const split = {
    StructuralPointConnection: nodes({ N1: [0, 0, 0], N2: [L, 0, 0], N3: [1.5, 0, 0] }),
    StructuralCurveMember: [member({ "Internal nodes": "N3" })],
  };
  const ramp = { Distribution: "Trapez", "Value 1": 0, "Value 2": -6 };
  const vectors = { Direction: "Vector", "Vector 1(X;Y;Z)": "(0;0;0)", "Vector 2(X;Y;Z)": "(1;0;-6)" };

  test.each([
    [{ "Value 1": -2 }, 8, 2],
    [ramp, 12, 8 / 3],
    [{ ...ramp, Origin: "From end" }, 12, 4 / 3],
    [{ ...ramp, "End point": 0.75 }, 9, 2],
    [
      { ...ramp, Origin: "From end", "Coordinate definition": "Absolute", "Start point": 0.5, "End point": 3.5 },
      9,
      1.5,
    ],
    [{ Distribution: "Trapez", ...vectors }, 12, 8 / 3],
  ])("the line load %j is %d kN at %d m", async (given, force, lever) => {
    const { reactions, notes } = await solved({ ...split, StructuralCurveAction: [lineLoad(given)] });
    expectNear(reactions.N1.fz, force);
    expectNear(reactions.N1.my, -force * lever);
    expect(needingConsent(notes)).toEqual([]);
  });

  test.each([
    [{ "Position x": 3 }, 5, 3],
    [{ "Position x": 3, Origin: "From end" }, 5, 1],
    [{ "Position x": 0.25, "Coordinate definition": "Relative", "Repeat (n)": 3, "Delta x": 0.25 }, 15, 2],
    [{ "Position x": 0, Origin: "From end", "Repeat (n)": 2, "Delta x": 3 }, 10, 2.5],
  ])("the point load %j is %d kN at %d m", async (given, force, lever) => {
    const { reactions } = await solved({ ...split, StructuralPointAction: [onBeam({ Value: -5, ...given })] });
    expectNear(reactions.N1.fz, force);
    expectNear(reactions.N1.my, -force * lever);
  });

  test("a moment on the member", async () => {
    const moment = onBeam({ Direction: "My", Value: 7, "Position x": 3, "Coordinate system": "Local" });
    const { nodes: moved } = await solved({ ...split, StructuralPointMoment: [moment] });
    expectNear(moved.N2.ry, (7 * 3) / (E * Iy));
  });

  test("an eccentric line load twists it, and a rising line moment bends it, exactly at the nodes", async () => {
    const { nodes: moved, notes } = await solved({
      ...split,
      StructuralCurveAction: [lineLoad({ "Value 1": -2, "Eccentricity ey": 100 })],
      StructuralCurveMoment: [lineLoad({ Direction: "My", Distribution: "Trapez", "Value 1": 0, "Value 2": 3 })],
    });
    expectNear(moved.N2.rx, (-0.2 * L ** 2) / (2 * G * It));
    expectNear(moved.N2.uz, (-2 * L ** 4) / (8 * E * Iy) - (5 * 3 * L ** 3) / (24 * E * Iy));
    expect(needingConsent(notes)).toEqual([expect.stringContaining("eight points")]);
  });

  test("a load on one span is left out, since the file does not say which", () => {
    const { notes } = importSaf(
      workbook({ ...split, StructuralCurveAction: [lineLoad({ "Value 1": 1, Extent: "Span" })] }),
    );
    expect(needingConsent(notes)).toEqual([expect.stringMatching(/one span.*: Q\./)]);
  });
});

test.each([
  ["Z", "Length", { fz: 10 }],
  ["Z", "Projection", { fz: 8 }],
  ["X", "Projection", { fx: 6 }],
])("on a rafter of 4 by 3 m, 2 kN/m along %s by its %s", async (Direction, Location, reaction) => {
  const { reactions } = await solved({
    StructuralPointConnection: nodes({ N1: [0, 0, 0], N2: [4, 0, 3] }),
    StructuralCurveAction: [lineLoad({ Direction, Location, "Value 1": -2 })],
  });
  for (const [name, value] of Object.entries(reaction)) expectNear(reactions.N1[name], value);
});

describe("warming and settlement", () => {
  const warm = (given) => ({ StructuralCurveActionThermal: [{ Name: "T", Member: "B", "Load case": "LC", ...given }] });
  const clamped = { StructuralPointSupport: [support("N1"), support("N2")] };

  test("warming a quarter of a clamped member gives a quarter of the force", async () => {
    const part = { "Coordinate definition": "Relative", Origin: "From end", "Start point": 0, "End point": 0.25 };
    const { members, notes } = await solved({ ...clamped, ...warm({ Variation: "Constant", deltaT: 40, ...part }) });
    expectNear(members.B.start.N, -E * A * 1.2e-5 * 10);
    expect(needingConsent(notes)).toEqual([]);
  });

  test("a warm top bends a cantilever down", async () => {
    const { nodes: moved, notes } = await solved({
      StructuralCrossSection: [section({ Profile: "IPE300" })],
      ...warm({ Variation: "Linear", TempT: 30, TempB: 0, TempL: 15, TempR: 15 }),
    });
    expectNear(moved.N2.uz, (-1.2e-5 * 100 * L ** 2) / 2);
    expectNear(moved.N2.ux, 1.2e-5 * 15 * L);
    expect(needingConsent(notes)).toEqual([]);
  });

  test("movements are in mm and mrad", async () => {
    const movement = (given) => ({ Name: "D", "Point support": "SN1", "Load case": "LC", ...given });
    const { nodes: moved } = await solved({
      StructuralPointSupportDeformatio: [
        movement({ Direction: "Z", "Translation value": -10 }),
        movement({ Direction: "Ry", "Rotation value": 2 }),
      ],
    });
    expectNear(moved.N2.uz, -0.01 - 0.002 * L);
  });
});

describe("combinations", () => {
  const variable = (Name, group) => ({ Name, "Action type": "Variable", "Load group": group, "Load type": "Static" });
  const terms = (...all) =>
    Object.fromEntries(
      all.flatMap(([name, factor, multiplier], index) => [
        [`Load Factor ${index + 1}`, factor],
        [`Load Multiplier ${index + 1}`, multiplier],
        [`Load Case name ${index + 1}`, name],
      ]),
    );
  const withCombination = (row, Model = {}) =>
    importSaf(
      workbook({
        Model,
        StructuralLoadGroup: [
          { Name: "Dead", "Load group type": "Permanent", Relation: "Together" },
          { Name: "Live", "Load group type": "Variable", Relation: "Standard", "Load type": "Offices" },
          { Name: "Wind", "Load group type": "Variable", Relation: "Exclusive", "Load type": "Wind" },
        ],
        StructuralLoadCase: [
          { Name: "G", "Action type": "Permanent", "Load group": "Dead", "Load type": "Others" },
          ...[variable("Q", "Live"), variable("W1", "Wind"), variable("W2", "Wind")],
        ],
        StructuralPointAction: Object.entries({ G: -10, Q: -6, W1: -4, W2: -3 }).map(([name, force]) => ({
          ...atNode("Z", force),
          "Load case": name,
        })),
        StructuralLoadCombination: [{ Name: "C", ...row }],
      }),
    );
  const byCode = (standard, ...all) => ({
    Category: "According National Standard",
    "National standard": standard,
    ...terms(...all),
  });
  const everyCase = ["G", "Q", "W1", "W2"].map((name) => [name, 1, 1]);
  async function range({ document }) {
    const envelope = Object.values((await run(document)).analyses).find(({ type }) => type === "envelope");
    return [envelope.reactions.N1.min.fz.fz, envelope.reactions.N1.max.fz.fz].map((force) => Number(force.toFixed(9)));
  }

  test("a coefficient is the factor times the multiplier", () => {
    const { document } = withCombination({
      Category: "ULS (Ultimate Limit State)",
      ...terms(["G", 1.35, 1.1], ["Q", 1.5]),
    });
    expect(document.combinations).toEqual({ C: { G: 1.485, Q: 1.5 } });
    expect(document.analyses).toEqual({ C: { type: "static", load: "C" } });
  });

  test("a standard's recipe of every case is a set, in which the winds exclude each other", async () => {
    const imported = withCombination(byCode("EN-ULS(STR/GEO) Set B", ...everyCase));
    expect(imported.document.combinationSets).toEqual({ C: { kind: "ultimate" } });
    expect(await range(imported)).toEqual([10, 26.1]); // 1.35·10 + 1.5·6 + 1.5·0.6·4
    expect(needingConsent(imported.notes)).toEqual([]);
  });

  test("a recipe of some cases, or with a multiplier, is written out", async () => {
    const imported = withCombination(byCode("EN-SLS Frequent", ["G", 1, 1.2], ["Q", 1, 1]));
    expect(await range(imported)).toEqual([12, 15]); // 1.2·10 + 0.5·6
  });

  test("an envelope takes each variable case or leaves it, and one wind at a time", async () => {
    const imported = withCombination({ Type: "Envelope", ...terms(["G", 1.2], ["Q", 2], ["W1", 1], ["W2", 2]) });
    expect(parseModel(imported.document).model.combinations.size).toBe(6);
    expect(await range(imported)).toEqual([12, 30]);
  });

  test("another standard or a national annex needs consent", () => {
    const other = withCombination(byCode("IBC-LRFD ultimate", ...everyCase));
    expect(needingConsent(other.notes)).toEqual([expect.stringContaining("C (IBC-LRFD ultimate)")]);
    const annex = withCombination(byCode("EN-SLS Frequent", ...everyCase), {
      "National code": "EC-DIN-EN (German NA)",
    });
    expect(needingConsent(annex.notes)).toEqual([expect.stringContaining("German NA")]);
  });

  test("a frame with no load case is given its own weight", async () => {
    const { document } = importSaf(workbook({ StructuralLoadCase: [] }));
    expectNear((await run(document)).analyses["Self-weight"].reactions.N1.fz, 7.85 * 9.81 * A * L);
  });
});
