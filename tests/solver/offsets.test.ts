import fc from "fast-check";
import { expect, test } from "vitest";
import { add, checkModel, formatFault, memberAxes, subtract, toGlobal } from "@fixity/model";
import { analysesOf, check, expectSame, expectSameState } from "./building-models";
import { A, bar, beam, column, E, EI, expectNear, Iy, model, refused, root, solved } from "./models";
import { randomFrame } from "./random-frames";

test("rigid ends shorten the span, and what stands on them still reaches the supports", async () => {
  const [q, a, b, clear] = [10, 0.4, 0.6, 5];
  const { members, reactions } = await solved(
    beam(6, {
      member: { offsets: { start: [a, 0, 0], end: [-b, 0, 0] } },
      supports: { A: "fixed", B: "fixed" },
      loads: [
        { member: "M", direction: "z", q: -q },
        { member: "M", direction: "z", force: -7, at: 0.1 },
      ],
    }),
  );
  expectNear(members.M.start.My, (-q * clear ** 2) / 12, 1e-12);
  expectNear(members.M.deflection, (q * clear ** 4) / (384 * EI), 1e-9);
  expectNear(reactions.A.fz, q * (a + clear / 2) + 7, 1e-12);
  expectNear(reactions.B.fz, q * (b + clear / 2), 1e-12);
  expectNear(-reactions.A.my, (q * clear ** 2) / 12 + (q * clear * a) / 2 + (q * a * a) / 2 + 0.7, 1e-12);
});

test("self-weight is that of the whole length", async () => {
  const document = beam(6, {
    member: { offsets: { start: [1, 0, -0.2], end: [-2, 0, -0.2] } },
    supports: { A: "fixed" },
  });
  document.loadCases.L.selfWeight = true;
  const { fz, my } = (await solved(document)).reactions.A;
  expectNear(fz, 78.5 * A * 6, 1e-12);
  expectNear(my, -78.5 * A * 18, 1e-12);
});

test("an eccentric strut follows the secant formula", async () => {
  const [P, e, L] = [2000, 0.05, 6];
  const { members } = await solved(
    beam(L, {
      member: { offsets: { start: [0, 0, e], end: [0, 0, e] } },
      supports: { A: "pinned", B: { uz: "rigid" } },
      ...{ loads: [{ node: "B", fx: -P }], analysis: { order: 2 } },
    }),
  );
  expectNear(members.M.min.My, (-P * e) / Math.cos((L / 2) * Math.sqrt(P / EI)), 1e-7);
});

test("a cantilever with a rigid top buckles where u·tan u = L/a", async () => {
  const [L, a] = [3, 1];
  const result = await solved(
    column(L + a, {
      ...{ member: { offsets: { end: [-a, 0, 0] } }, supports: { A: "fixed" } },
      ...{ loads: [{ node: "B", fz: -100 }], analysis: { type: "buckling", modes: 2 } },
    }),
  );
  const equation = (u) => u * Math.tan(u) - L / a;
  const roots = [root(equation, 0.1, 1.5), root(equation, 3.2, 4.7)];
  roots.forEach((u, index) => expectNear(result.factors[index], (EI * (u / L) ** 2) / 100));
  expectNear(result.members.M.K, Math.PI / roots[0]);
  expect(result.modeCount.count).toBe(2);
});

test("checks under several loads let the rigid top tip over too", async () => {
  const document = column(4, {
    ...{ member: { offsets: { end: [-1, 0, 0] } }, supports: { A: "fixed" } },
    ...{ loads: [{ node: "B", fz: -100 }], analysis: { type: "checks", load: ["L", "half"] } },
  });
  const { stability } = await solved({ ...document, combinations: { half: { L: 0.5 } } });
  const u = root((own) => own * Math.tan(own) - 3, 0.1, 1.5);
  expectNear(stability.factor, (EI * (u / 3) ** 2) / 100);
});

test("a beam that sits on top of its arms tips them over by its shear alone", async () => {
  const [S, e, q] = [300, 0.5, 10];
  const document = beam(4, {
    member: { offsets: { start: [0, 0, e], end: [0, 0, e] }, start: { ry: "free" }, end: { ry: "free", ux: "free" } },
    supports: { A: { ux: "rigid", uz: "rigid", ry: S }, B: "fixed" },
    ...{ loads: [{ member: "M", direction: "z", q: -q }], analysis: { type: "buckling", modes: 1 } },
  });
  expectNear((await solved(document)).factors[0], S / (2 * q * e));
  document.loadCases.L.loads[0].q = q;
  expect((await refused(document)).code).toBe("no-compression");
});

/** The same frame with each arm as very stiff members, one along each of the member's axes. */
function withStiffArms(document) {
  const [nodes, members] = [{ ...document.nodes }, { ...document.members }];
  for (const [id, { offsets, ...member }] of Object.entries(document.members)) {
    const axes = memberAxes(subtract(nodes[member.to], nodes[member.from]), ((member.roll ?? 0) * Math.PI) / 180);
    for (const [end, key] of offsets
      ? [
          ["start", "from"],
          ["end", "to"],
        ]
      : [])
      offsets[end].forEach((leg, axis) => {
        if (leg === 0) return;
        const tip = `${id} ${end} ${axis}`;
        nodes[tip] = add(nodes[member[key]], toGlobal(axes, [0, 0, 0].with(axis, leg)));
        members[tip] = { from: member[key], to: tip, section: "arm", material: "arm" };
        member[key] = tip;
      });
    members[id] = member;
  }
  return {
    ...{ ...document, nodes, members },
    sections: { ...document.sections, arm: { A: 10, Iy: 10, Iz: 10, It: 10, Avy: 100, Avz: 100 } },
    materials: { ...document.materials, arm: { E, G: E } },
  };
}

test("offsets in any frame act as very stiff members do: in both orders, in buckling and in vibration", () => {
  const leg = fc.integer({ min: 10, max: 30 }).map((size) => size / 100);
  return check(
    fc.asyncProperty(randomFrame(), fc.tuple(leg, leg, leg, leg), async (document, [a, b, y, z]) => {
      const { L } = document.loadCases;
      L.selfWeight = false;
      L.loads = L.loads.filter((load) => "node" in load || "temperature" in load);
      document.analyses.modal = { type: "modal", mass: "L", modes: 3 };
      const [plain, spread] = [structuredClone(document), []];
      for (const [id, member] of Object.entries(document.members)) {
        const across = id[0] === "C" ? [0, 0] : [document.plane ? 0 : y, z];
        plain.members[id].offsets = member.offsets = { start: [a, ...across], end: [-b, ...across] };
        if (id[0] === "C") continue;
        const length = Math.hypot(...subtract(document.nodes[member.to], document.nodes[member.from]));
        plain.loadCases.L.loads.push({ member: id, direction: "z", q: [-20, -8] });
        spread.push({ member: id, direction: "z", q: [-20, -8], from: a, to: length - b });
      }
      L.loads.push(...spread);
      const [got, wanted] = [await analysesOf(document), await analysesOf(withStiffArms(plain))];
      for (const order of ["first", "second"]) expectSameState(got[order], wanted[order], 2e-4);
      expectSame(got.buckling.factors, wanted.buckling.factors, 1e-4);
      expectSame(got.modal.periods, wanted.modal.periods, 1e-4);
      expect(got.second.equilibrium.residual).toBeLessThan(1e-8);
    }),
    4,
  );
});

test("unequal eccentricities tilt a column without turning its section", async () => {
  const { nodes } = await solved(
    model({
      ...{ plane: false, nodes: { A: [0, 0, 0], B: [0, 0, 3] }, supports: { A: "fixed" } },
      members: { M: bar("A", "B", { offsets: { start: [0, 0.01, 0] } }) },
      loads: [{ node: "B", fx: 1 }],
    }),
  );
  expectNear(nodes.B.ux, 27 / (3 * E * Iy), 1e-4);
});

test("checks take the system length from node to node, and analyses in fire refuse offsets", async () => {
  const document = column(4, {
    member: { section: "HEB 200", material: "S235", offsets: { start: [0.3, 0, 0], end: [-0.2, 0, 0] } },
    supports: { A: "pinned", B: { ux: "rigid" } },
    ...{ loads: [{ node: "B", fz: -300 }], analysis: { type: "checks", bucklingLength: "system" } },
  });
  for (const { length } of Object.values((await solved(document)).members.M.lengths)) expectNear(length, 4, 1e-12);
  for (const analysis of [
    { type: "collapse", load: "L" },
    { type: "fire-resistance", load: "L", heated: ["M"] },
    { type: "fire-check", load: "L", heated: ["M"], temperature: 400 },
    { type: "fire-buckling", load: "L", heated: ["M"], temperatures: [400] },
    { type: "isolated-column", member: "M" },
  ])
    expect((await refused({ ...document, analyses: { a: analysis } })).message).toContain("member offsets (M)");
});

test("faults in offsets name their place", () => {
  const faults = (offsets) =>
    checkModel(beam(4, { member: { offsets } }))
      .faults.map(formatFault)
      .join();
  expect(faults({ start: [2, 0, 0], end: [-2, 0, 0] })).toMatch(/M\.offsets.*meet or overlap/);
  expect(faults({ start: [0, 0.1, 0] })).toMatch(/offsets\.start.*out of the XZ plane/);
  expect(faults({ end: 0.2 })).toMatch(/offsets\.end.*must be \[x, y, z\]/);
});
