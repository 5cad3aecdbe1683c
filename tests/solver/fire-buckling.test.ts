import { expect, test } from "vitest";
import { A, bar, codes, column, E, EI, euler, expectNear, Iy, model, portal, root, solved } from "./models";

const fire = (heated, temperatures, more = {}) => ({ type: "fire-buckling", heated, temperatures, ...more });
const TEMPERATURES = [20, 200, 400, 500, 600, 700, 800];

/** A line of equal columns with a spring at each floor, held by beams of 2EI/L whose far ends are guided. */
function columnLine(storeys, rho) {
  const [nodes, members, supports] = [{}, {}, {}];
  for (let floor = 0; floor <= storeys; floor++) {
    nodes[`N${floor}`] = [0, 0, 4 * floor];
    supports[`N${floor}`] = floor ? { ux: "rigid" } : { ux: "rigid", uz: "rigid" };
    if (floor) members[`C${floor}`] = bar(`N${floor - 1}`, `N${floor}`);
    if (rho === 0) continue;
    // The far end stands on a post, so that it counts as neither pinned nor fixed.
    Object.assign(nodes, { [`F${floor}`]: [4, 0, 4 * floor], [`G${floor}`]: [4, 0, 4 * floor - 1] });
    members[`B${floor}`] = bar(`N${floor}`, `F${floor}`, { section: "beam" });
    members[`P${floor}`] = bar(`G${floor}`, `F${floor}`);
    supports[`G${floor}`] = "fixed";
  }
  const sections = { s: { A: 100, Iy }, beam: { A: 100, Iy: (Iy * rho) / 2 || Iy } };
  return { nodes, members, supports, sections, loads: [{ node: `N${storeys}`, fz: -100 }] };
}

// The exact solution of the three-storey sub-frame, computed independently from the stability functions.
test.each([
  ["intermediate", 0, [1.0, 0.965, 0.887, 0.842, 0.679, 0.56, 0.538]],
  ["intermediate", 2, [0.855, 0.826, 0.762, 0.727, 0.612, 0.54, 0.526]],
  ["intermediate", 8, [0.686, 0.664, 0.621, 0.602, 0.553, 0.523, 0.516]],
  ["top", 0, [1.0, 0.974, 0.919, 0.888, 0.791, 0.733, 0.722]],
  ["top", 2, [0.835, 0.81, 0.758, 0.733, 0.67, 0.642, 0.637]],
  ["top", 8, [0.67, 0.647, 0.608, 0.595, 0.571, 0.561, 0.559]],
])("the sub-frame and the rule in an %s storey with ρ = %f", async (storey, rho, lengths) => {
  const heated = rho ? ["C3", "B3"] : ["C3"];
  const analysis = fire(heated, TEMPERATURES, { thermalForces: false });
  const { steps } = await solved(model({ ...columnLine(storey === "top" ? 3 : 5, rho), analysis }));
  steps.forEach(({ columns: { C3 } }, index) => {
    expect(Math.abs(C3.subFrameK - lengths[index])).toBeLessThanOrEqual(0.0006);
    expect(C3.rule).toBe(storey === "top" ? 0.7 : 0.5);
  });
  expect(steps.at(-1).columns.C3.ruleUnsafe).toBe(lengths.at(-1) > steps.at(-1).columns.C3.rule);
});

test("the whole frame gives the sub-frame's K where they are the same frame", async () => {
  const { steps } = await solved(model({ ...columnLine(3, 0), analysis: fire(["C2"], [500, 700]) }));
  expect(steps.map(({ members }) => members.C2.K.toFixed(3))).toEqual(["0.842", "0.560"]);
});

test("a fully restrained strut buckles under heat alone when εth = π²·I/(A·L²)", async () => {
  const critical = root((T) => 1.2e-5 * T + 0.4e-8 * T * T - 2.416e-4 - euler(8) / (E * A), 20, 750);
  const loads = [{ member: "M", direction: "z", force: -10, at: 4 }];
  const analysis = fire(["M"], [critical - 0.01, critical + 0.01]);
  const result = await solved(column(8, { supports: { A: "pinned", B: "pinned" }, loads, analysis }));
  expect(result.steps[0].factor).toBeGreaterThan(0);
  expect(result.steps[1]).toMatchObject({ factor: 0, members: { M: { K: null } } });
  expectNear(result.steps[1].members.M.thermalForce, -result.steps[1].kE * euler(8), 1e-3);
  expect(result.comparison.thermalForces).toBe(false);
  expect(result.comparison.steps[1].factor).toBeGreaterThan(100);
  expect(result.verdict.text).toContain("heat alone");
  expect(codes(result)).toContain("no-yield-strength");
});

test("thermal stress past the hot proportional limit is flagged", async () => {
  // Fully restrained, the stress is E·εth: 210 MPa at 100 °C, and at 150 °C 328 MPa against a limit of 212.
  const given = (T) =>
    column(2, {
      materials: { m: { E, fy: 235e3 } },
      supports: { A: "fixed", B: "fixed" },
      loads: [{ member: "M", direction: "z", force: -10, at: 1 }],
      analysis: fire(["M"], [T]),
    });
  expect(codes(await solved(given(100)))).not.toContain("thermal-yield");
  expect(codes(await solved(given(150)))).toContain("thermal-yield");
});

test("a fixity keeps its cold stiffness unless the joints are heated too", async () => {
  const S = (3 * EI) / 4;
  const K = (kE) => Math.PI / root((u) => u * Math.tan(u) - (S * 4) / (kE * EI), 0, 1.57);
  const given = (heatedJoints) =>
    column(4, {
      member: { start: { ry: { fixity: 0.5 } } },
      supports: { A: "fixed" },
      loads: [{ node: "B", fz: -10 }],
      analysis: fire(["M"], [600], { heatedJoints }),
    });
  const [cold, hot] = [await solved(given(false)), await solved(given(true))];
  expectNear(cold.steps[0].members.M.K, K(0.31));
  expectNear(hot.steps[0].members.M.K, K(1));
  expect(codes(cold)).toContain("cold-joints");
  expect(codes(hot)).not.toContain("cold-joints");
});

test("the rule is not offered for a sway frame, nor for a fire in two storeys", async () => {
  const sway = await solved(portal({ loads: [{ node: "B", fz: -10 }], analysis: fire(["C1"], [500]) }));
  expect(sway.steps[0].columns.C1).toMatchObject({
    rule: null,
    subFrameK: null,
    ruleUnsafe: false,
    ruleNote: expect.stringContaining("sway"),
  });
  const tall = await solved(model({ ...columnLine(4, 0), analysis: fire(["C2", "C3"], [500]) }));
  expect(tall.steps[0].columns.C2).toMatchObject({
    rule: null,
    ruleNote: expect.stringContaining("more than one storey"),
  });
});
