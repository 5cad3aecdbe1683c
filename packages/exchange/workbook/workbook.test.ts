import { checkModel, writeCsv } from "@fixity/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MODELS, omissions, opened, portal } from "@/tests/exchange-models";
import { exportModel, readWorkbook, writeWorkbook } from "..";
import { readCsv } from "../files/read-csv";
import { importCsv, importWorkbook } from "./import-tables";
import { TABLES } from "./tables";
import { tableRows } from "./write-sheets";

const sheetsOf = (document) => TABLES.map((layout) => ({ name: layout.title, rows: tableRows(document, layout) }));
const throughCsv = (sheets) => sheets.map(({ name, rows }) => readCsv(name, writeCsv(rows)));
const into = (text, options = {}) => opened(text, { into: portal(), ...options });

describe("nothing is lost", () => {
  test.each(MODELS)("%s, as sheets and as CSV", (_, document) => {
    for (const grids of [sheetsOf(document), throughCsv(sheetsOf(document))]) {
      const { document: back, notes } = importWorkbook(grids, {});
      expect(back).toEqual(document);
      expect(notes.filter(({ kind }) => kind !== "taken")).toEqual([]);
    }
  });

  test.each(["joint-types", "light-steel-house", "braced-frame-fire", "frame-sizing"])("%s, as a file", async (id) => {
    const [, document] = MODELS.find(([name]) => name === id);
    const { bytes } = await exportModel(document, "workbook");
    expect(await opened(bytes)).toMatchObject({ format: "workbook", needsConsent: false });
    expect((await opened(bytes)).document).toEqual(document);
    for (const layout of TABLES) {
      const csv = readCsv(`${layout.id}.csv`, writeCsv(tableRows(document, layout)));
      expect(importCsv(csv, { into: document }).document).toEqual(document);
    }
  });

  const odd = [
    "1",
    "01",
    "1,250",
    "1.250",
    "=A1",
    "-x",
    "'=",
    "a;b",
    "a.b",
    '"',
    '"a"',
    " a",
    "a  b",
    "[]",
    "{}",
    "[m]",
    "# a",
  ];
  const taken = [
    "constructor",
    "Node",
    "Combination",
    "Note",
    "id",
    "Value",
    "rigid",
    "Total",
    "-",
    "Pinned",
    "joint J",
    "yes",
    "_x000D_",
    "é😀",
  ];
  const id = fc.oneof(fc.constantFrom(...odd, ...taken), fc.stringMatching(/^[!-~][ -~]{0,4}$/));
  const value = fc.oneof(fc.constantFrom(1.125, 0.1 + 0.2, 1e-7), fc.double({ min: 1e-3, max: 1e3, noNaN: true }));
  const free = fc.string({ unit: fc.constantFrom(...'a1,.;= "\n\r\t\u0001é') });
  const parts = fc.tuple(fc.uniqueArray(id, { minLength: 4, maxLength: 4 }), value, free);

  function modelOf([[a, b, c, d], size, words]) {
    const stock = { section: a, material: b };
    return {
      ...{ name: words, units: { length: "mm", force: "N" }, walls: {} },
      materials: { [b]: { E: `${size} GPa`, G: 81e3 } },
      sections: { [a]: { shape: "CHS", d: 3 * size, t: size } },
      joints: { [c]: { law: "multilinear", points: [[size, `${size} kNm`]] } },
      nodes: { [a]: [0, 0, 0], [b]: [1000 + size, 0, 0], [c]: [0, -size, "1.250 m"] },
      members: {
        [a]: { from: a, to: b, ...stock, start: c, end: { ry: { joint: c }, rz: { fixity: 0.5 } }, group: words },
        [d]: { from: b, to: c, ...stock, start: {}, offsets: { end: [0, size / 9, "1 mm"] }, group: d },
      },
      supports: { [a]: "fixed", [b]: {}, [c]: { uz: { acts: "compression", gap: size }, skew: { y: size } } },
      loadCases: { [a]: { loads: [{ member: d, direction: "z", q: [size, -size] }] }, [b]: { loads: [] }, [c]: {} },
      combinations: { [d]: { [a]: size, [b]: 0, [c]: -1 } },
      fires: { [a]: { heated: [a, d], exposures: [{ members: [d], sides: 3 }] } },
      analyses: {
        [a]: { type: "checks", load: [b], limits: { load: b, sway: 300 } },
        [b]: { type: "sizing", sections: { [d]: [a] }, keep: [] },
      },
    };
  }

  test("whatever the ids, the numbers and the text", () => {
    fc.assert(
      fc.property(parts.map(modelOf), (document) => {
        expect(checkModel(document).faults).toBeUndefined();
        expect(importWorkbook(sheetsOf(document), {}).document).toEqual(document);
        expect(importWorkbook(throughCsv(sheetsOf(document)), {}).document).toEqual(document);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test("in a real file, with text longer than a cell holds", async () => {
    for (const sample of fc.sample(parts, { seed: 2, numRuns: 8 })) {
      const document = { ...modelOf(sample), description: "a 😀\r\n".repeat(8000) };
      expect((await opened((await exportModel(document, "workbook")).bytes)).document).toEqual(document);
    }
  });
});

test("the sheets read as an engineer would write them", async () => {
  const rows = Object.fromEntries(
    readWorkbook((await exportModel(portal(), "workbook")).bytes).map((grid) => [grid.name, grid.rows]),
  );
  expect(rows.Nodes.slice(0, 3)).toEqual([
    ["Node", "X [m]", "Y [m]", "Z [m]"],
    ["A", 0, 0, 0],
    ["B", 0, 0, 4],
  ]);
  expect(rows.Members[3]).toEqual(["B1", "B", "C", "IPE 300", "S235", "J1", "J1"]);
  expect(rows.Combinations).toEqual([
    ["Combination", "G", "W"],
    ["ULS", 1.35, 1.5],
  ]);
  expect(rows.Joints.slice(1)).toEqual([
    ["J1", "law", "linear"],
    ["J1", "stiffness", 30000, "kN·m/rad"],
  ]);
});

describe("a table as people save it", () => {
  const clean = "Node,X [m],Z [m]\nA,0,0\nB,0,4.5\nC,1250.5,4.5\nSüd,7,-1\nD,6,0";
  const nodes = { A: [0, 0, 0], B: [0, 0, 4.5], C: [1250.5, 0, 4.5], Süd: [7, 0, -1], D: [6, 0, 0] };
  const european = clean.replaceAll(",", ";").replaceAll(".", ",");

  test.each([
    ["a byte-order mark and CRLF", `\uFEFF${clean.replaceAll("\n", "\r\n")}\r\n`],
    ["CR alone", clean.replaceAll("\n", "\r")],
    ["UTF-16 and tabs", Buffer.from(`\uFEFF${clean.replaceAll(",", "\t")}`, "utf16le")],
    ["Windows-1252 and its dash", Buffer.from(european.replace("-", "\x96"), "latin1")],
    ["spaces in numbers and a typographic minus", european.replace("1250", "1\u00A0250").replace("-", "−")],
    ["points between thousands", european.replace("1250", "1.250")],
    ["a title and empty rows", `sep=;\nHall 3, nodes;;\n;;\n${european.replace("\nC", "\n;;\n\nC")}`],
    ["other headings in another order", "z_mm|NAME|x (CM)\n0|A|0\n4500|B|0\n4500|C|125050\n-1000|Süd|700\n0|D|600"],
    ["units on a row of their own", clean.replace("X [m],Z [m]", "X,Z\n,[m],[m]")],
    ["plain units on a row of their own", clean.replace("X [m],Z [m]", "X,Z\n-,m,m")],
    ["quotes and a remark", clean.replace("Z [m]", "Z [m],Note").replace("B,0,4.5", '"B"," 0","4.5","eaves, left"')],
  ])("with %s", async (_, content) => {
    const { document, needsConsent } = await into(content);
    expect([document, needsConsent]).toEqual([{ ...portal(), nodes }, false]);
  });

  test("an ambiguous number is asked about, and the answer settles it", async () => {
    const text = "Case;Node;Fx [kN]\nG;B;1,250\nW;B;7";
    await expect(into(text)).rejects.toMatchObject({ question: "decimal", faults: [{ row: 2, column: "C" }] });
    const fx = async (decimal) => (await into(text, { decimal })).document.loadCases.G.loads[0].fx;
    expect([await fx("comma"), await fx("point")]).toEqual([1.25, 1250]);
  });

  test("numbers with no unit, for a model that has none yet, are asked about", async () => {
    await expect(opened("Node,X,Z\nA,1,2")).rejects.toMatchObject({ question: "units" });
    const { document } = await opened("Node,X,Z\nA,1,2", { units: { length: "ft" } });
    expect(document).toEqual({ units: { length: "ft", force: "kip" }, nodes: { A: [1, 0, 2] } });
  });

  test.each(["Node,X [mm],Z", "Coordinates in mm\nNode,X,Z"])(
    "under %j, the model's units are not assumed",
    async (top) => {
      const text = `${top}\nA,0,0\nB,0,4000\nC,6000,4000\nD,6000,0`;
      await expect(into(text)).rejects.toMatchObject({ question: "units" });
      expect((await into(text, { units: { length: "mm" } })).document).toEqual(portal());
    },
  );

  test.each([
    ["Node,X,Z\nA,0,0\nB,0,4,5", 'row 3, column D: "5" stands under no heading: is there a decimal comma'],
    ["Case,Node,Fx,Fz,My\nG,B,1,5,,", "row 2: there are more cells than headings"],
    ["Node,X,Z\nA,0,0\n\nA,1,1", 'row 4, column A: Node: "A" is in row 2 too'],
    ["Node,X,Z\nA,#REF!,0\nB,0,six", /row 2, column B: X: "#REF!" is not a number\nrow 3, column C/],
    ["Node,X,Z\nA,0,", "row 2, column C: nodes.A[2]: is missing"],
    ["Node,X [kN],Z\nA,0,0", '"kN" is not a unit of a length'],
    ["Node,X,Z,x\nA,0,0,1", "row 1, column D: the heading"],
    ['Node,X,Z\n"A,0,0\nB,1,1', "row 2: a quote is opened"],
    ["Node,X,Z\nA,0,0\nB,0,4\nC,6,4", 'elsewhere in the model, members.C2.from: there is no node "D"'],
    ["Member,From,To\nC1,A,B\nB1,B,Q", 'row 3, column C: members.B1.to: there is no node "Q"'],
    ["Member;Start\nB1;ry: 5.000", "is ambiguous"],
    [
      "Joint,Property,Value\nJ1,law,linear\nJ1,stifness,1",
      'row 3, column B: Property: there is no property "stifness"; did you mean "stiffness"?',
    ],
    ["Joint,Property,Value\nJ1,n,1\nJ1,n,2", "n is given twice"],
    ["Joint;Property;Value\nJ1;bolts.tensionRows;-40,60", "is ambiguous"],
    ["Fire,Property,Value,Unit\nF,duration,1,h", "must be in min, not in h"],
    ["Node,X,Z\nA,1,1\nTotal,1,1", "row 3, column A: Node: this looks like a row of sums"],
    ["a,b\n1,2", "the headings do not tell which table"],
  ])("%j is refused", (text, words) => expect(into(text)).rejects.toThrow(words));
});

describe("into a model", () => {
  test("members keep what the file has no column for, and restraints read as in the app", async () => {
    const { document, needsConsent } = await into(
      "Member\tSection\tEnd\nC1\tHEB 220\t5000\nC2\tHEB 220\tRigid\nB1\tIPE 330\try: fixity 0,6",
    );
    expect(needsConsent).toBe(false);
    expect(document.members).toEqual({
      C1: { ...portal().members.C1, section: "HEB 220", end: { ry: 5000 } },
      C2: { ...portal().members.C2, section: "HEB 220" },
      B1: { ...portal().members.B1, section: "IPE 330", end: { ry: { fixity: 0.6 } } },
    });
  });

  test("loads are replaced and never doubled, and losing a case's loads needs consent", async () => {
    const imported = await into("Load case,Member,Direction,q [N/mm],q2 [N/m]\nG,B1,Z,-3,-4000");
    expect(imported.document.loadCases).toEqual({
      G: { selfWeight: true, loads: [{ member: "B1", direction: "z", q: [-3, -4] }] },
      W: { loads: [] },
    });
    expect(omissions(imported)).toEqual([expect.stringContaining("no row for W")]);
  });

  test("a slip in a load's case needs consent", async () => {
    const imported = await into("Case,Node,Fx\nG,B,1\nW,B,1\nWw,B,1");
    expect(omissions(imported)).toEqual([expect.stringContaining('Ww; did you mean "W"?')]);
  });

  test("joints may have a row each", async () => {
    const { document } = await into('Joint,Law,Stiffness [MNm/rad],Resistance [kNm]\nJ1,Bilinear,20,"1,5e2"');
    expect(document.joints).toEqual({ J1: { law: "bilinear", stiffness: 20000, resistance: 150 } });
  });
});

describe("an edited workbook", () => {
  async function edited(edit, document = portal()) {
    const sheets = sheetsOf(document);
    edit(Object.fromEntries(sheets.map(({ name, rows }) => [name, rows])), sheets);
    return opened(await writeWorkbook(sheets));
  }
  const inMillimetres = ({ Model }) => (Model.find(([key]) => key === "units.length")[1] = "mm");

  test("in other units is converted by its headings", async () => {
    const { document } = await edited(inMillimetres);
    expect([document.nodes.C, document.joints.J1.stiffness, document.loadCases.G.loads[0].q]).toEqual([
      [6000, 0, 4000],
      3e7,
      -0.02,
    ]);
  });

  test("in other units is refused where a number's dimension is not known", async () => {
    const [, study] = MODELS.find(([name]) => name === "study-fixity");
    await expect(edited(inMillimetres, study)).rejects.toThrow(
      /sheet "Analyses", row \d+, column C: .* cannot be converted/,
    );
  });

  test("needs consent for a column or a sheet that is not read, unless it is marked as a remark", async () => {
    const imported = await edited(({ Loads }, sheets) => {
      Loads[0][Loads[0].indexOf("fx [kN]")] = "fxx [kN]";
      sheets.push({ name: "Loads (2)", rows: tableRows(portal(), TABLES[9]) }, { name: "# Sums", rows: [[1]] });
    });
    expect(omissions(imported)).toEqual([
      expect.stringContaining('did you mean "fx"?'),
      expect.stringContaining('"Loads (2)"'),
    ]);
  });
});
