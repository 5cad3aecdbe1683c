import fc from "fast-check";
import { expect, test } from "vitest";
import { prepareStructure } from "@fixity/frame";
import { checkModel, formatFault, parseModel } from "@fixity/model";
import { analysesOf, check, expectSame, expectSameState, mapValues } from "./building-models";
import { A, bar, codes, E, EI, expectNear, hinged, Iy, model, portal, refused, solved } from "./models";

const H = 3;
const CORNERS = { a: [0, 0], b: [6, 0], c: [6, 4], d: [0, 4] };
const k = (3 * EI) / H ** 3;
/** About the middle, of four cantilevers whose own twisting is released. */
const kTurn = 4 * k * (3 ** 2 + 2 ** 2);
const corners = (entry) => Object.fromEntries(Object.entries(CORNERS).map(([id, plan]) => entry(id, plan)));

/** Four square cantilevers, joined by nothing but the floor. */
const table = ({ foot = "fixed", ends = { start: { rx: "free" } }, ...rest }) =>
  model({
    plane: false,
    sections: { s: { A, Iy, Iz: Iy, It: 1e-6 } },
    nodes: { ...corners((id, plan) => [`${id}0`, [...plan, 0]]), ...corners((id, plan) => [id, [...plan, H]]) },
    members: corners((id) => [`C${id}`, bar(`${id}0`, id, ends)]),
    supports: corners((id) => [`${id}0`, foot]),
    diaphragms: { roof: { level: H } },
    ...rest,
  });
const weights = (fz) => Object.keys(CORNERS).map((node) => ({ node, fz }));

test("a force at a corner shifts the floor and turns it about the centre of stiffness", async () => {
  const { nodes, reactions, equilibrium } = await solved(table({ loads: [{ node: "a", fx: 10 }] }));
  const turn = (10 * 2) / kTurn;
  for (const [id, [x, y]] of Object.entries(CORNERS)) {
    expectNear(nodes[id].ux, 10 / (4 * k) - turn * (y - 2), 1e-12);
    expectNear(nodes[id].uy, turn * (x - 3), 1e-12);
    expectNear(nodes[id].rz, turn, 1e-12);
    expectNear(reactions[`${id}0`].fx, -k * nodes[id].ux, 1e-12);
  }
  expect(equilibrium.residual).toBeLessThan(1e-12);
});

test("the floor vibrates and buckles in two sways and a twist", async () => {
  const document = table({ loads: weights(-98.1) });
  document.analyses = {
    modal: { type: "modal", mass: "L", modes: 3 },
    buckling: { type: "buckling", load: "L", modes: 3 },
  };
  const { modal, buckling } = await analysesOf(document);
  // Mass and stiffness are spread alike, so all three are those of one cantilever.
  for (const period of modal.periods) expectNear(period, 2 * Math.PI * Math.sqrt(10 / k));
  for (const factor of buckling.factors) expectNear(factor, (Math.PI ** 2 * EI) / (2 * H) ** 2 / 98.1);
  expect(buckling.modeCount.count).toBe(3);
});

test("a node with no member loads the floor, and a support on the floor takes its share or moves it", async () => {
  const document = table({ loads: [{ node: "m", fx: 10 }] });
  document.nodes.m = [3, 2, H];
  expectNear((await solved(document)).nodes.c.ux, 10 / (4 * k), 1e-12);

  document.supports.a = { ux: "rigid" };
  const flexibility = 1 / (4 * k) + 4 / kTurn;
  const propped = await solved(document);
  expectNear(propped.reactions.a.fx, -10 / (4 * k) / flexibility, 1e-12);
  expect(propped.nodes.b.ux).toBe(0);

  document.loadCases.L.loads = [{ node: "a", imposed: { ux: 0.01 } }];
  const moved = await solved(document);
  expectNear(moved.reactions.a.fx, 0.01 / flexibility, 1e-12);
  expectNear(moved.nodes.b.ux, 0.01, 1e-12);

  document.supports.b = { ux: "rigid" };
  expect((await refused(document)).message).toMatch(/share of the reaction at b \(ux\) cannot be known/);
});

test("a floor on pinned columns is a mechanism, at every node that it carries", async () => {
  const document = table({ foot: { ux: "rigid", uy: "rigid", uz: "rigid", rz: "rigid" }, loads: weights(-1) });
  expect(Object.keys((await refused(document)).motion).sort()).toEqual(["a", "b", "c", "d"]);
  // Held at one corner, it can only turn about that.
  document.supports.a = { ux: "rigid", uy: "rigid" };
  const { code, motion } = await refused(document);
  expect([code, Object.keys(motion).sort()]).toEqual(["mechanism", ["b", "c", "d"]]);
  expectNear(motion.c[0] / motion.c[1], -4 / 6);
});

test("in a plane frame it shares the sway, leans on the stiff column, and says which forces it hides", async () => {
  const P = 500;
  const result = await solved(
    portal({
      ...{ beamEnds: hinged, supports: { A: "fixed", D: "pinned" }, diaphragms: { roof: { nodes: ["B", "C"] } } },
      ...{ loads: [{ node: "C", fx: 10, fz: -P }], analysis: { order: 2 } },
    }),
  );
  expectNear(result.nodes.B.ux, 10 / (k - P / H), 1e-5);
  expect(result.nodes.C.ux).toBe(result.nodes.B.ux);
  expect(Math.abs(result.members.B1.start.N)).toBeLessThan(1e-9);
  expect(codes(result)).toContain("diaphragm-forces");
});

/** Storeys of four columns and edge beams, with floors of irregular plan. */
function building({ storeys, shifts, rolls, pushes }) {
  const [nodes, members, loads, ids] = [{}, {}, [], Object.keys(CORNERS)];
  for (let level = 0; level <= storeys; level++)
    ids.forEach((id, index) => {
      const [here, n] = [id + level, 4 * level + index];
      nodes[here] = [CORNERS[id][0] + shifts[index], CORNERS[id][1] - shifts[3 - index], H * level];
      if (level === 0) return;
      members[`C${here}`] = bar(id + (level - 1), here, { roll: rolls[n] });
      members[`B${here}`] = bar(here, ids[(index + 1) % 4] + level, { section: "beam", start: { ry: 9000 } });
      loads.push({ node: here, fx: pushes[n], fy: pushes[11 - n], fz: -30 - n });
    });
  return model({
    ...{ plane: false, nodes, members, loads, supports: corners((id) => [`${id}0`, "fixed"]) },
    sections: { s: { A, Iy, Iz: 3e-5, It: 1e-6 }, beam: { A, Iy, Iz: 6e-6, It: 2e-7 } },
    analyses: {
      first: { type: "static", load: "L" },
      modal: { type: "modal", mass: "L", modes: 4 },
      spectrum: {
        type: "spectrum",
        mass: "L",
        modes: 4,
        direction: "x",
        spectrum: {
          points: [
            [0, 0.3],
            [9, 0.3],
          ],
        },
      },
    },
  });
}

test("any floor acts as beams that are all but rigid in its plane", () => {
  const some = (count, min, max) => fc.array(fc.integer({ min, max }), { minLength: count, maxLength: count });
  const plan = fc.record({
    ...{ storeys: fc.integer({ min: 1, max: 2 }), rolls: some(12, 0, 180), pushes: some(12, 1, 9) },
    shifts: some(4, -9, 9).map((all) => all.map((own) => own / 10)),
  });
  return check(
    fc.asyncProperty(plan, async (given) => {
      const document = building(given);
      const diaphragms = { one: { level: H }, ...(given.storeys > 1 && { two: { level: 2 * H } }) };
      const sections = { ...document.sections, beam: { ...document.sections.beam, A: 1e3, Iz: 1e3 } };
      const [got, wanted] = [
        await analysesOf({ ...document, diaphragms }),
        await analysesOf({ ...document, sections }),
      ];
      const columns = Object.keys(document.members).filter((id) => id[0] === "C");
      for (const name of ["first", "spectrum"]) expectSameState(got[name], wanted[name], 1e-4, columns);
      expectSame(got.modal.periods, wanted.modal.periods, 1e-5);
    }),
    6,
  );
});

test("floors leave the factor smaller than it is without them", () => {
  const [nodes, members, supports, diaphragms] = [{}, {}, {}, {}];
  for (let z = 0; z <= 8; z++)
    for (let x = 0; x < 6; x++)
      for (let y = 0; y < 6; y++) {
        const here = `${x} ${y} ${z}`;
        nodes[here] = [5 * x, 5 * y, H * z];
        if (z === 0) supports[here] = "fixed";
        else diaphragms[`floor ${z}`] = { level: H * z };
        for (const from of z ? [`${x - 1} ${y} ${z}`, `${x} ${y - 1} ${z}`, `${x} ${y} ${z - 1}`] : [])
          if (from in nodes) members[`${from} to ${here}`] = bar(from, here);
      }
  const entries = (more) =>
    prepareStructure(parseModel(model({ plane: false, nodes, members, supports, ...more })).model).layout.pattern
      .factorEntries;
  expect(entries({ diaphragms })).toBeLessThan(0.6 * entries({}));
});

test("faults in a diaphragm name their place", () => {
  const faults = (diaphragms) => checkModel(table({ diaphragms })).faults.map(formatFault).join("\n");
  expect(faults({ F: { level: 2 } })).toMatch(/diaphragms\.F\.level.*no node stands at 2 m/);
  expect(faults({ F: {} })).toMatch(/either a "level" or its "nodes"/);
  expect(faults({ F: { nodes: ["a", "a"] } })).toMatch(/two nodes that stand apart/);
  expect(faults({ F: { nodes: ["a", "b0"] } })).toMatch(/is level, but b0 stands at 0 m, unlike a/);
  expect(faults({ F: { nodes: ["a", "e"] } })).toMatch(/there is no node "e"/);
  expect(faults({ F: { level: H }, G: { nodes: ["a", "b"] } })).toMatch(/"a" is in diaphragm "F" already/);
});

test("buckling in fire and the isolated column feel a floor, and analyses past yield refuse it", async () => {
  const document = portal({
    ...{ supports: { A: "pinned", D: "pinned", C: { ux: "rigid" } }, diaphragms: { roof: { level: H } } },
    loads: [{ node: "B", fz: -100 }],
    analysis: { type: "fire-buckling", heated: ["C1"], temperatures: [20] },
  });
  delete document.members.B1;
  expectNear((await solved(document)).steps[0].factor, (Math.PI ** 2 * E * Iy) / H ** 2 / 100);
  expectNear((await solved({ ...document, analyses: { a: { type: "isolated-column", member: "C1" } } })).K, 1, 1e-4);
  const members = mapValues(document.members, (own) => ({ ...own, section: "HEB 200", material: "S235" }));
  const { code, message } = await refused({ ...document, members, analyses: { a: { type: "collapse", load: "L" } } });
  expect([code, message]).toEqual(["not-applicable", expect.stringContaining("diaphragms (roof)")]);
});
