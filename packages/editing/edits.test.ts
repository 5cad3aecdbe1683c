import { expect, test } from "vitest";
import { applied, attempt, checked, connectAt, copy, doubtsAbout, drawMember, mergeNodes, move, remove } from ".";
import { removeEntries, rename, split, storeysOf } from ".";

const steel = { section: "IPE 300", material: "S235" };
const STOCK = { column: steel, beam: { ...steel, start: "pinned" }, brace: steel };
const units = { length: "m", force: "kN" };

const portal = (more = {}) =>
  checked({
    ...{ units, plane: true, description: "Kept" },
    sections: { own: { shape: "CHS", d: "200 mm", t: "10 mm" } },
    joints: { J1: { law: "linear", stiffness: "30 MNm/rad" } },
    nodes: { A: [0, 0, 0], B: [0, 0, "400 cm"], C: [6, 0, "400 cm"], D: [6, 0, 0] },
    members: {
      C1: { from: "A", to: "B", ...steel, section: "own" },
      C2: { from: "D", to: "C", ...steel },
      B1: { from: "B", to: "C", ...steel, start: "J1", end: { ry: { joint: "J1" } }, group: "Beams" },
    },
    supports: { A: "fixed", D: { ux: "rigid", uz: "rigid", ry: { joint: "J1" } } },
    loadCases: {
      G: {
        category: "office",
        loads: [
          { member: "B1", direction: "z", q: "-20 N/mm" },
          { node: "B", fx: 5 },
        ],
      },
    },
    combinations: { ULS: { G: 1.35 } },
    fires: { F: { heated: ["C1", "B1"], curve: "iso834", exposures: [{ members: ["B1"], sides: 3 }] } },
    analyses: {
      forces: { type: "static", load: "ULS", after: ["G"] },
      column: { type: "isolated-column", member: "C2" },
      joint: { type: "joint", joint: "J1" },
      fire: { type: "fire-resistance", fire: "F", load: { combination: "fire", leading: "G" } },
    },
    ...more,
  });
const all = { nodes: [], members: ["C1", "C2", "B1"] };
const codes = ({ model }) => doubtsAbout(model).map(({ code }) => code);

test.each([
  ["nodes", "B"],
  ["nodes", "D"],
  ["members", "B1"],
  ["members", "C2"],
  ["sections", "own"],
  ["joints", "J1"],
  ["loadCases", "G"],
  ["combinations", "ULS"],
  ["fires", "F"],
])("renaming %s %s changes every use of it, and nothing else", (table, id) => {
  const before = portal();
  const { document } = applied(before, rename(table, id, "constructor"));
  expect(JSON.stringify(document)).toBe(JSON.stringify(before.document).replaceAll(`"${id}"`, '"constructor"'));
});

test.each([
  ["nodes", "A", "B", /taken/],
  ["loadCases", "G", "ULS", /taken/],
  ["sections", "own", "IPE 300", /catalogue/],
  ["members", "B1", "__proto__", /cannot be an id/],
  ["members", "B1", "", /empty/],
])("%s %s cannot become %j", (table, from, to, cause) => {
  expect(attempt(portal(), rename(table, from, to)).problem).toMatch(cause);
});

test("a move keeps the unit that each coordinate was written in, and leaves its argument alone", () => {
  const before = portal();
  const { document } = applied(before, move({ nodes: [], members: ["B1"] }, [0, 0, 0.5]));
  expect(document).toEqual({
    ...before.document,
    nodes: { ...before.document.nodes, B: [0, 0, "450 cm"], C: [6, 0, "450 cm"] },
  });
  expect(before.document).toEqual(portal().document);
});

test("a column that starts to lean keeps its strong axis", () => {
  const { model } = applied(portal({ plane: false }), move({ nodes: ["B"], members: [] }, [0, 0.05, 0]));
  expect(model.members.get("C1").axes[1][1]).toBeCloseTo(1, 3);
});

test("an array of bays shares its columns, and one of storeys adds no supports", () => {
  const bays = applied(portal(), copy(all, [6, 0, 0], 2));
  expect([bays.model.nodes.size, bays.model.members.size, bays.model.supports.size]).toEqual([8, 7, 4]);
  expect(bays.document.loadCases.G.loads.filter((load) => load.q === "-20 N/mm")).toHaveLength(3);
  expect(bays.notes.join()).toMatch(/No node loads were copied/);
  const storeys = applied(portal(), copy(all, [0, 0, 4], 2));
  expect([storeys.model.nodes.size, storeys.model.members.size, storeys.model.supports.size]).toEqual([8, 9, 2]);
  expect(storeysOf(storeys.model).map(({ level, columns, beams }) => [level, columns.length, beams.length])).toEqual([
    [4, 2, 1],
    [8, 2, 1],
    [12, 2, 1],
  ]);
  expect([...codes(bays), ...codes(storeys)]).toEqual([]);
});

test("deleting takes along only what cannot stay, and says so", () => {
  const beamless = applied(portal(), remove({ nodes: [], members: ["B1"] })).document;
  expect(beamless.fires.F).toEqual({ heated: ["C1"], curve: "iso834", exposures: [] });
  expect(beamless.loadCases.G.loads).toEqual([{ node: "B", fx: 5 }]);
  const { document, notes } = applied(portal(), remove({ nodes: ["B"], members: [] }));
  expect(Object.keys(document.members)).toEqual(["C2"]);
  expect(notes.join()).toMatch(/fire F and analysis fire/);
  expect(attempt(portal(), removeEntries("joints", ["J1"])).problem).toBe("J1 is used by member B1 and support D.");
  expect(attempt(portal(), removeEntries("loadCases", ["G"])).problem).toMatch(/combination ULS/);
});

test("the pieces of a member keep its joints at the outer ends, its group and its place in a fire", () => {
  const { document } = applied(portal(), split(["B1"], { at: 2 }));
  expect(document.members.B1).toEqual({ from: "B", to: "N1", ...steel, start: "J1", group: "Beams" });
  expect(document.members["B1-1"]).toEqual({
    from: "N1",
    to: "C",
    ...steel,
    end: { ry: { joint: "J1" } },
    group: "Beams",
  });
  expect(document.fires.F.exposures[0].members).toEqual(["B1", "B1-1"]);
  expect(attempt(portal(), split(["C2"], { parts: 2 })).problem).toMatch(/Analysis column needs C2/);
});

test("a drawn member joins what it ends on and what it passes, and doubles nothing", () => {
  const propped = applied(portal(), drawMember([3, 0, 0], [3, 0, 4], STOCK));
  expect(propped.model.members.size).toBe(5);
  const tied = applied(propped, drawMember([0, 0, 0], [6, 0, 0], STOCK));
  expect(tied.made.members.map((id) => tied.document.members[id].start)).toEqual(["pinned", undefined]);
  expect(codes(tied)).toEqual([]);
  expect(attempt(tied, drawMember([1, 0, 4], [2, 0, 4], STOCK)).problem).toMatch(/is there already/);
});

const beams = (nodes, members, more = {}) =>
  checked({
    ...{ units, plane: true, nodes },
    members: Object.fromEntries(members.map(([from, to, own]) => [from + to, { from, to, ...steel, ...own }])),
    supports: { A: "fixed" },
    ...more,
  });

test("merging carries members, supports and loads along, and drops a member of no length", () => {
  const nodes = { A: [0, 0, 0], B: [4, 0, 0], C: [4.02, 0, 0], D: [8, 0, 0] };
  const before = beams(nodes, ["AB", "BC", "CD"], {
    supports: { B: { uz: 100 }, C: { uz: "0.2 kN/mm", ux: "rigid" } },
    loadCases: {
      G: {
        loads: [
          { node: "C", fz: -1 },
          { member: "BC", direction: "z", q: -50 },
        ],
      },
    },
  });
  const { document } = applied(before, mergeNodes(0.05));
  expect(Object.keys(document.members)).toEqual(["AB", "CD"]);
  expect(document.members.CD.from).toBe("B");
  expect(document.supports).toEqual({ B: { ux: "rigid", uz: 300 } });
  // 50 kN/m over 20 mm, 10 mm from the node.
  expect(document.loadCases.G.loads).toEqual([
    { node: "B", fz: -1 },
    { node: "B", fz: -1, my: 0.01 },
  ]);
  const hinged = beams(nodes, ["AB", ["B", "C", { end: "pinned" }], "CD"]);
  expect(attempt(hinged, mergeNodes(0.05)).problem).toMatch(/BC would vanish/);
});

const line = { A: [0, 0, 0], B: [4, 0, 0] };
test.each([
  ["loose-node", { ...line, C: [9, 0, 9] }, ["AB"]],
  ["crossing", { ...line, C: [2, 0, -1], D: [2, 0, 1] }, ["AB", "CD", "BD"]],
  ["not-joined", { ...line, C: [2, 0, 0], D: [2, 0, 1] }, ["AB", "CD", "BD"]],
  ["coincident", { ...line, C: [4.0005, 0, 0], D: [2, 0, 1] }, ["AB", "CD", "AD"]],
])("%s is found, and its cure leaves no warning", (code, nodes, members) => {
  const before = beams(nodes, members);
  expect(codes(before)).toEqual([code]);
  expect(codes(applied(before, doubtsAbout(before.model)[0].cure.edit))).toEqual([]);
});

test("doubled members, missing supports and wrong units are found; crossed ties are not", () => {
  expect(codes(beams(line, ["AB", "BA"]))).toEqual(["doubled"]);
  expect(doubtsAbout(beams(line, ["AB"], { supports: { A: { uz: "rigid" } } }).model)[0].message).toBe(
    "No support holds the frame along X.",
  );
  expect(codes(beams({ ...line, B: [4000, 0, 0] }, ["AB"]))).toEqual(["suspect-unit"]);
  expect(codes(beams(line, ["AB"], { materials: { S235: { E: 210e6, fy: 235 } } }))).toEqual(["suspect-unit"]);
  expect(codes(beams(line, ["AB"], { sections: { "IPE 300": { A: 0.00538, Iy: 8356 } } }))).toEqual(["suspect-unit"]);
  const tie = { acts: "tension" };
  const braced = beams({ ...line, C: [4, 0, 3], D: [0, 0, 3] }, ["AB", ["A", "C", tie], ["B", "D", tie]]);
  expect(codes(braced)).toEqual([]);
  expect(applied(braced, connectAt([[2, 0, 1.5]])).model.members.size).toBe(3);
});
