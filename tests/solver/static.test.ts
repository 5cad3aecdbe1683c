import { describe, expect, test } from "vitest";
import { A, Av, bar, beam, codes, column, E, EI, euler, expectNear, G, hinged, It, Iz, model, solved } from "./models";

const simple = { A: "pinned", B: { uz: "rigid" } };
const uniform = (q) => ({ member: "M", direction: "z", q });

describe("first order, against closed forms", () => {
  test("a triangular load peaks between stations", async () => {
    const { members } = await solved(beam(6, { supports: simple, loads: [uniform([0, -12])] }));
    expectNear(members.M.max.My, (12 * 36) / (9 * Math.sqrt(3)), 1e-10);
    const at = Math.sqrt(1 - Math.sqrt(8 / 15));
    expectNear(members.M.deflection, ((12 * 6 ** 4) / (360 * EI)) * (7 * at - 10 * at ** 3 + 3 * at ** 5), 1e-9);
    expectNear(Math.max(...members.M.stations.My), members.M.max.My, 1e-5);
  });

  test("the stations show both sides of a jump", async () => {
    const loads = [{ member: "M", direction: "z", force: -30, at: 2 }];
    const { stations } = (await solved(beam(6, { supports: simple, loads }))).members.M;
    expect(stations.Vz.filter((_, index) => stations.x[index] === 2)).toEqual([20, -10]);
  });

  test("signs in space: a cantilever pushed, twisted and pulled at its tip", async () => {
    const loads = [{ node: "B", fx: 7, fy: 2, fz: 3, mx: 0.5 }];
    const { members, nodes, reactions } = await solved(beam(4, { plane: false, supports: { A: "fixed" }, loads }));
    const wanted = { N: 7, Vy: -2, Vz: -3, T: 0.5, My: 12, Mz: 8 };
    for (const [name, value] of Object.entries(wanted)) expectNear(members.M.start[name], value);
    expectNear(nodes.B.uy, (2 * 64) / (3 * E * Iz));
    expectNear(nodes.B.rx, (0.5 * 4) / (G * It));
    expectNear(nodes.B.ry, (-3 * 16) / (2 * EI));
    expectNear(reactions.A.my, 12);
    expectNear(reactions.A.mz, -8);
  });

  test.each([
    ["ux", "fx", (4 * 1) / (E * A), 0],
    ["uy", "fy", 64 / (3 * E * Iz), 0],
    ["uz", "fz", 64 / (3 * EI), 0],
    ["rx", "mx", 4 / (G * It), 0],
    ["ry", "my", 4 / EI, 2],
    ["rz", "mz", 4 / (E * Iz), 2],
  ])("a spring and a fixity on %s add their flexibility", async (component, action, own, bendingExtra) => {
    const tip = async (restraint) => {
      const given = { plane: false, supports: { A: "fixed" }, loads: [{ node: "B", [action]: 1 }] };
      return (await solved(beam(4, { ...given, member: { start: { [component]: restraint } } }))).nodes.B[component];
    };
    expectNear(await tip(800), own + 1 / 800);
    // γ = ½ makes the spring as stiff as the member's own k, which in bending is 3EI/L.
    expectNear(await tip({ fixity: 0.5 }), own + own / (1 + bendingExtra));
  });

  test("a shear release makes a guided end", async () => {
    const member = { end: { uz: "free" } };
    const { members } = await solved(beam(6, { member, supports: { A: "fixed", B: "fixed" }, loads: [uniform(-10)] }));
    expectNear(members.M.start.My, -120);
    expectNear(members.M.end.My, 60);
  });

  test("a torque and an axial force in the span split by the lever rule", async () => {
    const loads = [
      { member: "M", direction: "x", moment: 8, at: 1 },
      { member: "M", direction: "x", force: 20, at: 3 },
    ];
    const { members } = await solved(beam(4, { plane: false, supports: { A: "fixed", B: "fixed" }, loads }));
    for (const [got, wanted] of [
      [members.M.start.T, 6],
      [members.M.end.T, -2],
      [members.M.start.N, 5],
      [members.M.end.N, -15],
    ])
      expectNear(got, wanted);
  });

  test("the ground moves under a spring support", async () => {
    const supports = { A: "fixed", B: { uz: 500 } };
    const { reactions } = await solved(beam(4, { supports, loads: [{ node: "B", imposed: { uz: -0.02 } }] }));
    expectNear(reactions.B.fz, -0.02 / (1 / 500 + 64 / (3 * EI)));
  });

  test("free warming strains nothing", async () => {
    const result = await solved(
      beam(5, { supports: simple, loads: [{ member: "M", temperature: 50, gradient: 100 }] }),
    );
    expectNear(result.nodes.B.ux, 1.2e-5 * 50 * 5);
    expectNear(result.members.M.deflection, (1.2e-3 * 25) / 8);
    expect([result.members.M.max.My, result.members.M.min.N]).toEqual([0, 0]);
  });

  test("shear deformation adds qL²/(8·G·Av)", async () => {
    const { members } = await solved(beam(3, { shearDeformation: true, supports: simple, loads: [uniform(-10)] }));
    expectNear(members.M.deflection, (5 * 10 * 81) / (384 * EI) + 90 / (8 * G * Av));
  });

  test("a member rolled by 90° in a plane frame bends about its weak axis", async () => {
    const given = { member: { roll: 90 }, supports: { A: "fixed" }, loads: [{ node: "B", fz: -1 }] };
    const { nodes, members } = await solved(beam(2, given));
    expectNear(nodes.B.uz, -8 / (3 * E * Iz));
    expectNear(members.M.start.Mz, -2);
  });

  test("two point loads a hair apart lose no precision", async () => {
    const loads = [3, 3 + 1e-7].map((at) => ({ member: "M", direction: "z", force: -5, at }));
    const { members } = await solved(beam(6, { supports: simple, loads }));
    expectNear(members.M.deflection, (10 * 216) / (48 * EI), 1e-9);
  });

  test("a space tripod with hinged bars is a truss, not a mechanism", async () => {
    const feet = [0, 1, 2].map((k) => [
      `F${k}`,
      [3 * Math.cos((2 * Math.PI * k) / 3), 3 * Math.sin((2 * Math.PI * k) / 3), 0],
    ]);
    const result = await solved(
      model({
        plane: false,
        nodes: { T: [0, 0, 4], ...Object.fromEntries(feet) },
        members: Object.fromEntries(feet.map(([id]) => [`L${id}`, bar(id, "T", hinged)])),
        supports: Object.fromEntries(feet.map(([id]) => [id, "pinned"])),
        loads: [{ node: "T", fz: -120 }],
      }),
    );
    expectNear(result.members.LF1.start.N, -50);
    expect(result.warnings).toEqual([]);
  });

  test("so is an irregular space truss, whose nodes can turn together in many ways", async () => {
    // Each node stands on the three before it, so the truss is statically determinate.
    const points = Array.from({ length: 60 }, (_, i) => [
      2 * Math.cos(2.3 * i),
      2 * Math.sin(2.3 * i),
      0.6 * i + 0.2 * Math.sin(i * i),
    ]);
    const bars = points.flatMap((_, i) =>
      i < 3 ? [] : [1, 2, 3].map((back) => [`M${i}_${back}`, bar(`N${i - back}`, `N${i}`, hinged)]),
    );
    const given = {
      plane: false,
      nodes: Object.fromEntries(points.map((point, i) => [`N${i}`, point])),
      members: Object.fromEntries(bars),
      supports: { N0: "pinned", N1: "pinned", N2: "pinned" },
      loads: [{ node: "N59", fz: -1 }],
    };
    const result = await solved(model(given));
    // Clapeyron: the load's work is the bars' strain energy.
    const energy = Object.values(result.members).reduce(
      (sum, { start, stations }) => sum + (start.N ** 2 * stations.x.at(-1)) / (E * A),
      0,
    );
    expectNear(-result.nodes.N59.uz, energy, 1e-5);
    expect(result.warnings).toEqual([]);
    expect((await solved(model({ ...given, analysis: { order: 2 } }))).equilibrium.residual).toBeLessThan(1e-8);
  });

  test("a beam that is free to spin is solved, with a warning", async () => {
    const result = await solved(
      beam(6, { plane: false, supports: { A: "pinned", B: "pinned" }, loads: [uniform(-8)] }),
    );
    expectNear(result.members.M.max.My, 36);
    expect(codes(result)).toContain("free-spin");
  });

  test("a cantilever in 500 pieces is no mechanism", async () => {
    const count = 500;
    const { nodes } = await solved(
      model({
        nodes: Object.fromEntries(Array.from({ length: count + 1 }, (_, i) => [`N${i}`, [(5 * i) / count, 0, 0]])),
        members: Object.fromEntries(Array.from({ length: count }, (_, i) => [`M${i}`, bar(`N${i}`, `N${i + 1}`)])),
        supports: { N0: "fixed" },
        loads: [{ node: `N${count}`, fz: -1 }],
      }),
    );
    expectNear(nodes[`N${count}`].uz, -125 / (3 * EI), 1e-5);
  });
});

describe("second order, against closed forms", () => {
  const order2 = { order: 2 };

  test.each([0.3, 0.9, 0.999])("a beam-column at %f of its Euler load", async (ratio) => {
    const P = ratio * euler(6);
    const u = 3 * Math.sqrt(P / EI);
    const loads = [
      { member: "M", direction: "z", force: -1, at: 3 },
      { node: "B", fx: -P },
    ];
    const { members } = await solved(beam(6, { supports: simple, loads, analysis: order2 }));
    expectNear(members.M.max.My, (1.5 * Math.tan(u)) / u, 1e-5);
    expectNear(members.M.deflection, (1.5 * (Math.tan(u) / u - 1)) / P, 1e-5);
    // V = dM/dx, which at the support is ½·P_lateral·sec u.
    expectNear(members.M.start.Vz, 0.5 / Math.cos(u), 1e-5);
  });

  test.each([5, 60, 2000])("a clamped member in tension at L·√(N/EI) = %f", async (phase) => {
    const N = EI * (phase / 6) ** 2;
    const supports = { A: "fixed", B: { uz: "rigid", ry: "rigid" } };
    const { members } = await solved(
      beam(6, { supports, loads: [uniform(-10), { node: "B", fx: N }], analysis: order2 }),
    );
    const u = phase / 2;
    expectNear(members.M.start.My, ((-10 * 36) / (4 * u * u)) * (u / Math.tanh(u) - 1), 1e-5);
  });

  test("a cantilever on a rotational spring", async () => {
    const [S, P, H, L] = [9000, 700, 5, 4];
    const k = Math.sqrt(P / EI);
    const loads = [{ node: "B", fx: H, fz: -P }];
    const { reactions } = await solved(
      column(L, { member: { start: { ry: S } }, supports: { A: "fixed" }, loads, analysis: order2 }),
    );
    const reach = Math.tan(k * L) / k;
    expectNear(reactions.A.my, (-H * reach) / (1 - (P * reach) / S));
  });

  test("shear deformation in a beam-column (Engesser)", async () => {
    const P = 2500;
    const softened = 1 - P / (G * Av);
    const k = Math.sqrt(P / (EI * softened));
    const loads = [uniform(-5), { node: "B", fx: -P }];
    const { members } = await solved(beam(6, { shearDeformation: true, supports: simple, loads, analysis: order2 }));
    expectNear(members.M.max.My, (5 / (softened * k * k)) * (1 / Math.cos(3 * k) - 1));
  });

  test("a sway imperfection leans every weight by φ₀·αh", async () => {
    const loads = [
      { node: "B", fz: -100 },
      { member: "M", direction: "z", q: -4 },
    ];
    const analysis = { imperfections: { direction: "-x" } };
    const result = await solved(column(6.25, { supports: { A: "fixed" }, loads, analysis }));
    expectNear(result.sway, 0.8 / 200);
    expectNear(result.reactions.A.fx, 125 * 0.004);
    expectNear(result.reactions.A.my, 0.004 * (100 * 6.25 + 25 * 3.125));
    expect(codes(result)).not.toContain("no-imperfections");
  });
});

describe("warnings", () => {
  test("a first-order answer past buckling, and with no imperfections, says so", async () => {
    const given = (P) =>
      column(5, { member: hinged, supports: { A: "pinned", B: { ux: "rigid" } }, loads: [{ node: "B", fz: -P }] });
    expect(codes(await solved(given(1.01 * euler(5))))).toEqual(["past-buckling", "no-imperfections"]);
    expect(codes(await solved(given(0.99 * euler(5))))).toEqual(["no-imperfections"]);
  });

  test("stress past fy says so", async () => {
    // IPE 300 has Wel = 557.1 cm³, so S235 first yields at 130.9 kN·m.
    const member = { section: "IPE 300", material: "S235" };
    const under = (M) => solved(beam(2, { member, supports: simple, loads: [uniform(-2 * M)] }));
    expect(codes(await under(130))).toEqual([]);
    expect(codes(await under(132))).toEqual(["past-yield"]);
  });

  test("large rotations say so", async () => {
    const result = await solved(beam(6, { supports: { A: "fixed" }, loads: [{ node: "B", fz: -200 }] }));
    expect(codes(result)).toEqual(["large-displacement"]);
  });
});
