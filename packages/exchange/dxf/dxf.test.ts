import { checkModel, parseModel } from "@fixity/model";
import DxfParser from "dxf-parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MODELS, omissions, opened, portal } from "@/tests/exchange-models";
import { exportModel } from "..";

const record = (type, ...groups) => [0, type, ...groups].join("\n");
const at = (code, point) => point.flatMap((value, axis) => [code + 10 * axis, value]);
const line = (from, to, layer = "0", ...more) => record("LINE", 8, layer, ...at(10, from), ...at(11, to), ...more);
const section = (name, records) => [record("SECTION", 2, name), ...records, record("ENDSEC")];
const block = (name, base, ...entities) =>
  [record("BLOCK", 2, name, ...at(10, base)), ...entities, record("ENDBLK")].join("\n");
const drawing = (entities, { units = 6, blocks = [], layers = [] } = {}) =>
  [
    ...section("HEADER", [`9\n$INSUNITS\n70\n${units}`]),
    ...[...section("TABLES", layers), ...section("BLOCKS", blocks), ...section("ENTITIES", entities)],
    record("EOF"),
  ].join("\n");

/** Each member as its two points, in no order. */
function barsOf(document) {
  const { nodes, members } = parseModel(document).model;
  const text = (id) =>
    nodes
      .get(id)
      .map((value) => Math.round(value * 1e6) / 1e6 + 0)
      .join(" ");
  return Array.from(members.values(), ({ from, to }) => [text(from), text(to)].sort().join(" | ")).sort();
}
const barsIn = async (text, options) => barsOf((await opened(text, options)).document);
const example = (id) => MODELS.find(([name]) => name === id)[1];
const drawn = async (document, options) =>
  new TextDecoder().decode((await exportModel(document, "dxf", options)).bytes);

test("an elevation in mm is stood up, its close ends merged, and its columns cut where a beam meets them", async () => {
  const imported = await opened(
    drawing(
      [
        record(
          "LWPOLYLINE",
          8,
          "Frame HEB200 S355",
          90,
          4,
          ...[
            [0, 0],
            [0, 7000],
            [6000, 7000],
            [6000, 0],
          ].flatMap((point) => [...at(10, point), 91, 0]),
        ),
        line([2, 3500], [6000, "3500,0"], "Tr\\U+00E4ger"),
        line([6002, 7001], [0, 7000], "Tr\\U+00E4ger"),
        record("TEXT", 8, "Notes", 1, "Hall"),
      ],
      { units: 4 },
    ).replaceAll("\n", "\r\n"),
  );
  const { document } = imported;
  expect(imported).toMatchObject({
    format: "dxf",
    needsConsent: false,
    document: { plane: true, units: { length: "m", force: "kN" } },
  });
  expect(barsOf(document)).toEqual([
    ...[
      "0 0 0 | 0 0 3.5",
      "0 0 3.5 | 0 0 7",
      "0 0 3.5 | 6 0 3.5",
      "0 0 7 | 6 0 7",
      "6 0 0 | 6 0 3.5",
      "6 0 3.5 | 6 0 7",
    ],
  ]);
  expect(document.members.M1).toMatchObject({ group: "Frame HEB200 S355", section: "HEB200", material: "S355" });
  expect(document.members.M6).toMatchObject({ group: "Träger", section: "To be chosen" });
});

// By the DXF reference, the extrusion (0, −1, 0) has x along X and y along Z, and (0, 0, −1) has x along −X.
test("polylines are read in their own coordinate systems, and lines in the world's", async () => {
  const vertex = (point) => record("VERTEX", ...at(10, point));
  const entities = [
    record("LWPOLYLINE", 38, 2, ...at(10, [1, 0]), ...at(10, [1, 3]), ...at(210, [0, -1, 0])),
    ...[record("POLYLINE", 30, 5, ...at(210, [0, 0, -1])), vertex([1, 1]), vertex([4, 1]), record("SEQEND")],
    ...[record("POLYLINE", 70, 9), vertex([7, 0, 0]), vertex([7, 4, 0]), vertex([7, 4, 3]), record("SEQEND")],
    line([9, 0, 0], [9, 0, 2], "0", ...at(210, [1, 0, 0])),
  ];
  expect(await barsIn(drawing(entities))).toEqual([
    ...["-1 1 -5 | -4 1 -5", "1 -2 0 | 1 -2 3", "7 0 0 | 7 4 0", "7 0 0 | 7 4 3", "7 4 0 | 7 4 3", "9 0 0 | 9 0 2"],
  ]);
});

test("blocks are scaled, turned, repeated and nested, and take the layer that they are put on", async () => {
  const blocks = [
    block("Bar", [1, 0], line([1, 0], [2, 0])),
    block("Pair", [0, 0], record("INSERT", 2, "BAR", 41, 3, 50, 90, 71, 2, 45, 5)),
  ];
  const { document } = await opened(
    drawing([record("INSERT", 8, "Posts", 2, "Pair", ...at(10, [10, 1]))], { blocks }),
    { plan: true },
  );
  expect(barsOf(document)).toEqual(["10 1 0 | 10 4 0", "5 1 0 | 5 4 0"]);
  expect(document.members.M2.group).toBe("Posts");
});

test("what could be a member and is not taken needs consent", async () => {
  const entities = [
    record("LWPOLYLINE", ...at(10, [0, 0]), ...at(10, [0, 4]), 42, 0.3, ...at(10, [6, 4])),
    ...[
      record("ARC", 8, "Roof"),
      record("INSERT", 2, "Annex"),
      line([0, 0], [6, 4], "Bracing"),
      line([0.02, 2], [3, 2]),
    ],
    line([0, 0], [420, 0], "Border", 67, 1),
  ];
  const imported = await opened(drawing(entities, { layers: [record("LAYER", 2, "BRACING", 70, 1)] }));
  expect(barsOf(imported.document)).toHaveLength(2);
  expect(omissions(imported)).toEqual(
    ["Curved", "ARC", "Annex", "BRACING", "distance: N3"].map((words) => expect.stringContaining(words)),
  );
  expect(await barsIn(drawing(entities.toSpliced(3, 1)), { merge: 0.03 })).toHaveLength(3);
});

test.each([0, 1, 6])("$INSUNITS %d over lines 4000 long is asked about, and the answer is taken", async (units) => {
  const text = drawing([line([0, 0], [0, 4000])], { units });
  await expect(opened(text)).rejects.toMatchObject({ question: "units" });
  expect(await barsIn(text, { units: { length: "mm" } })).toEqual(["0 0 0 | 0 0 4"]);
});

test.each([
  [drawing([line([0, "four"], [1, 1])]), /line \d+: "four" is not a number/],
  [drawing([record("LINE", 10, 0, 20, 0)]), "this LINE lacks its group 11"],
  [drawing([line([0, 0], [1, 1])]).slice(0, -12), "cut short"],
  [drawing([record("CIRCLE")]), "no straight lines"],
  [drawing([record("INSERT", 2, "A")], { blocks: [block("A", [0, 0], record("INSERT", 2, "A"))] }), "holds itself"],
  [
    drawing([record("INSERT", 2, "A", 70, 32000, 71, 32000)], { blocks: [block("A", [0, 0], line([0, 0], [1, 1]))] }),
    "more than 50,000 lines",
  ],
])("drawing %# is refused", (text, words) => expect(opened(text)).rejects.toThrow(words));

test("any lines on a grid give a valid model with no member doubled", async () => {
  const point = fc.tuple(
    ...[0, 1, 2].map(() => fc.tuple(fc.nat(2), fc.nat(2)).map(([whole, off]) => whole + off / 1000)),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(point, point), { maxLength: 12 }), async (ends) => {
      const text = drawing([line([0, 0, 0], [2, 2, 2]), ...ends.map(([from, to]) => line(from, to))]);
      const { document } = await opened(text, { units: { length: "m" } });
      expect(checkModel(document).faults).toBeUndefined();
      const bars = barsOf(document);
      expect(new Set(bars).size).toBe(bars.length);
      expect(Object.keys(document.nodes).length).toBeLessThanOrEqual(27);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("another reader finds the frame's lines, unit and layers, and a name cannot break the file", async () => {
  const document = portal();
  document.members.B1.group = "Roof/1\n0\nEOF";
  const { header, entities } = new DxfParser().parseSync(await drawn(document));
  expect(header.$INSUNITS).toBe(6);
  expect(
    entities
      .filter(({ type }) => type === "LINE")
      .map(({ layer, vertices }) => [layer, ...vertices.flatMap(({ x, y }) => [x, y])]),
  ).toEqual([
    ["HEB 200", 0, 0, 0, 4],
    ["HEB 200", 6, 0, 6, 4],
    ["Roof_1_0_EOF", 0, 4, 6, 4],
  ]);
});

test.each(["five-levels", "space-frame", "building-on-bearings"])(
  "%s comes back from its drawing, and into itself unchanged",
  async (id) => {
    const text = await drawn(example(id));
    expect(await barsIn(text)).toEqual(barsOf(example(id)));
    expect(await opened(text, { into: example(id) })).toMatchObject({ needsConsent: false });
    expect((await opened(text, { into: example(id) })).document).toEqual(example(id));
  },
);

test("drawn again, a model gains the new lines and, with consent, loses the others", async () => {
  const imported = await opened(
    drawing([line([0, 0], [0, 4]), line([6, 0], [6, 4]), line([0, 0], [6, 4], "CHS 88.9x4")]),
    { into: portal() },
  );
  expect(imported.document.members).toMatchObject({
    C1: portal().members.C1,
    M1: { from: "A", to: "C", section: "CHS 88.9x4" },
  });
  expect(imported.document.loadCases.G.loads).toEqual([]);
  expect(omissions(imported)).toEqual([expect.stringContaining("their loads: B1")]);
});

test("a joint is drawn at full size, unless it breaks a rule or has no parts", async () => {
  const joint = {
    ...{ type: "end-plate", welds: { flange: 7, web: 4 } },
    ...{ column: { section: "HEB 240", material: "S275" }, beam: { section: "IPE 360", material: "S275" } },
    plate: { thickness: 20, width: 200, above: 90, below: 25, material: "S275" },
    bolts: { size: "M20", grade: "8.8", gauge: 100, tensionRows: [-40, 60], shearRows: [300] },
  };
  const { header, entities } = new DxfParser().parseSync(
    await drawn({ units: { length: "mm", force: "N" }, joints: { J: joint } }, { joint: "J" }),
  );
  const plates = entities
    .filter(({ layer }) => layer === "Plates")
    .map(({ vertices: [a, , c] }) => [Math.round(c.x - a.x), a.y, c.y]);
  expect([header.$INSUNITS, plates]).toEqual([
    4,
    [
      [20, 90, -385],
      [200, 90, -385],
    ],
  ]);
  expect(entities.map(({ text }) => text)).toEqual(
    expect.arrayContaining(["100", "-40", "300", "IPE 360", "End view"]),
  );
  const cramped = { ...joint, bolts: { ...joint.bolts, gauge: 190 } };
  await expect(drawn({ units: { length: "mm", force: "N" }, joints: { J: cramped } }, { joint: "J" })).rejects.toThrow(
    /not drawn.*edge/i,
  );
  await expect(drawn(portal(), { joint: "J1" })).rejects.toThrow("no parts to draw");
});

test("every joint of the examples that has parts can be drawn", async () => {
  for (const document of [example("joint-types"), example("frame-with-end-plates")])
    for (const [joint] of Object.entries(document.joints).filter(([, entry]) => "type" in entry))
      expect(await drawn(document, { joint })).toContain("Elevation");
});
