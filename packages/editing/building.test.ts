import { describe, expect, test } from "vitest";
import { addFloorDiaphragms, applied, attempt, checked, copy, doubtsAbout, floorLoad, mergeNodes, mirror } from ".";
import { memberSheet, move, remove, rename, setCell, split, supportSheet } from ".";

const bar = (from, to) => ({ from, to, section: "IPE 300", material: "S235" });
const CORNERS = { A: [0, 0], B: [6, 0], C: [6, 4], D: [0, 4] };
const TOP = ["A1", "B1", "C1", "D1"];
const BEAMS = ["AB", "BC", "CD", "DA"];
const COLUMNS = Object.keys(CORNERS);

/** One storey on four columns. */
function storey(change?) {
  const document = {
    units: { length: "m", force: "kN" },
    nodes: Object.fromEntries(
      COLUMNS.flatMap((id) => [0, 1].map((level) => [id + level, [...CORNERS[id], 3 * level]])),
    ),
    members: Object.fromEntries([
      ...COLUMNS.map((id) => [id, bar(`${id}0`, `${id}1`)]),
      ...BEAMS.map((id) => [id, bar(`${id[0]}1`, `${id[1]}1`)]),
    ]),
    supports: Object.fromEntries(COLUMNS.map((id) => [`${id}0`, "fixed"])),
    loadCases: { Q: { loads: [] } },
  };
  change?.(document);
  return checked(document);
}
const withFloor = (F) => storey((document) => (document.diaphragms = { F }));
const nodes = (...ids) => ({ nodes: ids, members: [] });
const held = ({ model }) => [...model.diaphragms.values()].map((own) => [own.level, own.nodes.length]);

describe.each([{ level: "300 cm" }, { nodes: TOP }])("a diaphragm given as %j", (floor) => {
  const before = withFloor(floor);

  test("rises with its floor, and lets go of a node that leaves it", () => {
    expect(held(applied(before, move(nodes(...TOP), [0, 0, 0.5])))).toEqual([[3.5, 4]]);
    const after = applied(before, move(nodes("A1"), [0, 0, 0.5]));
    expect(held(after)).toEqual([[3, 3]]);
    expect(after.notes.join()).toMatch(/no longer in it: A1/);
  });

  test("goes when one node is left", () => {
    expect(held(applied(before, remove(nodes("A1"))))).toEqual([[3, 3]]);
    const after = applied(before, remove(nodes("A1", "B1", "C1")));
    expect(held(after)).toEqual([]);
    expect(after.notes.join()).toMatch(/removed diaphragm F/);
  });

  test("is copied with its storey, and takes in a bay that is added to it", () => {
    const all = { nodes: [], members: [...COLUMNS, ...BEAMS] };
    expect(held(applied(before, copy(all, [0, 0, 3], 2)))).toEqual([3, 6, 9].map((level) => [level, 4]));
    expect(held(applied(before, copy(all, [6, 0, 0], 1)))).toEqual([[3, 6]]);
    expect(held(applied(before, mirror(all, 0, 0)))).toEqual([[3, 6]]);
  });

  test("takes in the node that splits one of its beams, and no other", () => {
    expect(held(applied(before, split(["AB", "A"], { parts: 2 })))).toEqual([[3, 5]]);
  });

  test("follows a node that is renamed or merged", () => {
    expect(applied(before, rename("nodes", "A1", "X")).model.diaphragms.get("F").nodes).toContain("X");
    const near = applied(applied(before, remove({ nodes: [], members: ["AB"] })), move(nodes("B1"), [-5.99, 0, 0]));
    expect(held(applied(near, mergeNodes(0.02)))).toEqual([[3, 3]]);
  });
});

test("diaphragms are added at the floors that have none", () => {
  const after = applied(storey(), addFloorDiaphragms);
  expect(after.document.diaphragms).toEqual({ F1: { level: 3 } });
  expect(attempt(after, addFloorDiaphragms).problem).toMatch(/already/);
});

test("a node that only loads a diaphragm is not loose", () => {
  const { model } = storey((own) => (Object.assign(own, { diaphragms: { F: { level: 3 } } }).nodes.M ??= [3, 2, 3]));
  expect(doubtsAbout(model)).toEqual([]);
});

describe("a beam with offsets", () => {
  const before = storey(({ members }) => (members.AB.offsets = { start: [0.5, 0, -0.2], end: [-0.5, 0, -0.1] }));

  test("takes a floor's load as one without them does", () => {
    const total = ({ model }) =>
      model.loadCases
        .get("Q")
        .loads.filter(({ member }) => member === "AB")
        .reduce(
          (sum, { from, to, q }) => sum + ((to - from) * Math.hypot(...q[0].map((own, k) => own + q[1][k]))) / 2,
          0,
        );
    expect(total(applied(before, floorLoad(BEAMS, "Q", 1000, "two-way")))).toBeCloseTo(1000 * 8, 1);
    expect(doubtsAbout(before.model)).toEqual([]);
  });

  test("keeps them when its row is edited", () => {
    const sheet = memberSheet(before);
    const row = sheet.rows.find(({ id }) => id === "AB");
    const { AB } = applied(before, setCell(sheet, row, 3, "IPE 400")).document.members;
    expect(AB).toEqual({ ...before.document.members.AB, section: "IPE 400" });
  });

  test("is not split within a rigid end", () => {
    expect(attempt(before, split(["AB"], { at: 0.3 })).problem).toMatch(/rigid end of AB/);
  });
});

test("a strut is not split", () => {
  const before = storey(({ members }) => (members.A.acts = "compression"));
  expect(attempt(before, split(["A"], { parts: 2 })).problem).toMatch(/compression only/);
});

describe("the sheet of supports", () => {
  function typed(title, text, before = storey()) {
    const sheet = supportSheet(before);
    const at = sheet.columns.findIndex((column) => column.title === title);
    return attempt(before, setCell(sheet, sheet.rows[0], at, text));
  }

  test.each([
    ["Compression only", { acts: "compression" }],
    ["gap 10 mm", { gap: "10 mm" }],
    ["gap=0,01", { gap: 0.01 }],
    ["tension, gap 5 mm; stiffness 2 kN/mm", { acts: "tension", gap: "5 mm", stiffness: "2 kN/mm" }],
  ])("reads %j, and what it shows of it", (text, uz) => {
    const after = typed("uz", text);
    expect(after.document.supports.A0.uz).toEqual(uz);
    const shown = supportSheet(after).columns[3].show(uz);
    expect(typed("uz", shown).document.supports.A0.uz).toEqual(uz);
  });

  test.each([
    ["uz", "compression maybe", /not of the form/],
    ["uz", "gap 10 kN", /length/],
    ["uz", "gap -1", /gap/],
    ["ry", "compression", /only ux, uy or uz/],
  ])("refuses %s of %j", (title, text, cause) => expect(typed(title, text).problem).toMatch(cause));

  test("keeps a skew while other cells change, and drops one of zero", () => {
    const skew = typed("ux", "free", typed("Skew Z", "30"));
    expect(skew.document.supports.A0.skew).toEqual({ z: 30 });
    expect(typed("ux", "rigid", typed("Skew Z", "0", skew)).document.supports.A0).toBe("fixed");
  });
});
