import { describe, expect, test } from "vitest";
import { A, bar, beam, codes, E, EI, expectNear, hinged, portal, refused, solved, tie } from "./models";

const clamped = { A: "fixed", B: "fixed" };
const plastic = { law: "bilinear", stiffness: 20000, resistance: 40 };
const cantilever = (J, moment, more = {}) =>
  beam(2, {
    joints: { J },
    member: { start: "J" },
    supports: { A: "fixed" },
    loads: [{ node: "B", my: moment }],
    ...more,
  });

describe("joint laws in a frame", () => {
  test.each([
    [{ law: "linear", stiffness: 5000 }, 50 / 5000],
    [{ ...plastic, hardening: 500 }, 40 / 20000 + 10 / 500],
    [{ law: "power", stiffness: 20000, resistance: 60, n: 2 }, 50 / 20000 / Math.sqrt(1 - (50 / 60) ** 2)],
    [{ law: "ec3", stiffness: 20000, resistance: 60, psi: 2.7 }, (50 / 20000) * 1.25 ** 2.7],
    // Bolts slip at 20 kN·m, then bear.
    [
      {
        law: "multilinear",
        points: [
          [0.001, 20],
          [0.02, 20],
          [0.021, 80],
        ],
      },
      0.0205,
    ],
  ])("a statically determinate joint stands on its curve: %j", async (law, rotation) => {
    const { joints, nodes } = await solved(cantilever(law, 50));
    expectNear(joints[0].rotation, -rotation);
    expectNear(joints[0].moment, -50);
    expectNear(nodes.B.ry, rotation + 100 / EI);
  });

  test("each sign follows its own law", async () => {
    const law = { law: "linear", stiffness: 9000, sagging: { law: "linear", stiffness: 1000 } };
    expectNear((await solved(cantilever(law, 9))).joints[0].rotation, -0.001);
    expectNear((await solved(cantilever(law, -9))).joints[0].rotation, 0.009);
  });

  test("a support can follow a law", async () => {
    const supports = { A: { ux: "rigid", uz: "rigid", ry: { joint: "J" } } };
    const { nodes, reactions } = await solved(cantilever({ ...plastic, hardening: 500 }, 50, { supports, member: {} }));
    expectNear(nodes.A.ry, 0.022);
    expectNear(reactions.A.my, -50);
  });

  test("yielded joints unload along their initial stiffness and leave a moment behind", async () => {
    const given = {
      joints: { J: plastic },
      member: { start: "J", end: "J" },
      supports: clamped,
      loads: [{ member: "M", direction: "z", q: -25 }],
      combinations: { off: { L: 0 } },
    };
    const loaded = await solved(beam(6, given));
    expectNear(loaded.members.M.start.My, -40);
    expect(codes(loaded)).toEqual(["joint-yield"]);
    expectNear(loaded.members.M.max.My, 112.5 - 40);
    const unloaded = await solved(beam(6, { ...given, analysis: { load: "off", after: ["L"] } }));
    expectNear(unloaded.members.M.start.My, -40 + 75 / (1 + (2 * EI) / (20000 * 6)));
  });

  test("wind after gravity unloads the windward joint, and statics gives its moment", async () => {
    const loadCases = {
      G: { loads: [{ member: "B1", direction: "z", q: -100 }] },
      W: { loads: [{ node: "B", fx: 10 }] },
    };
    const given = {
      joints: { J: plastic },
      beamEnds: { start: "J", end: "J" },
      loadCases,
      combinations: { both: { G: 1, W: 1 } },
    };
    const gravity = await solved(portal({ ...given, analysis: { load: "G" } }));
    const staged = await solved(portal({ ...given, analysis: { load: "both", after: ["G"] } }));
    expectNear(staged.members.B1.end.My, -40);
    expectNear(staged.members.B1.start.My, -10);
    expectNear(staged.joints[0].rotation - gravity.joints[0].rotation, 30 / 20000);
    const together = await solved(portal({ ...given, analysis: { load: "both" } }));
    expectNear(together.joints[0].rotation, -10 / 20000);
  });

  test.each([
    [plastic],
    [{ law: "ec3", stiffness: 20000, resistance: 40, psi: 2.7 }],
    [{ law: "power", stiffness: 20000, resistance: 40, n: 2 }],
    [
      {
        law: "multilinear",
        points: [
          [0.001, 20],
          [0.01, 40],
        ],
      },
    ],
  ])("a sway mechanism forms at H·h = 2·MRd: %j", async (J) => {
    const error = await refused(
      portal({ joints: { J }, beamEnds: { start: "J", end: "J" }, loads: [{ node: "B", fx: 100 }] }),
    );
    expect(error.code).toBe("unstable");
    expectNear(error.factorReached, 80 / 300, 1e-3);
    expect(error.message).toContain("the start of B1 and the end of B1");
    expect(error.members).toEqual(["B1"]);
  });

  test("a rigid post on a yielding joint peaks where the joint yields", async () => {
    const error = await refused(
      beam(3, {
        nodes: { A: [0, 0, 0], B: [0, 0, 3] },
        sections: { s: { A: 1, Iy: 10 } },
        joints: { J: plastic },
        member: { start: "J" },
        supports: { A: "fixed" },
        loads: [{ node: "B", fx: 10, fz: -4000 }],
        analysis: { order: 2 },
      }),
    );
    expect(error.code).toBe("unstable");
    expectNear(error.factorReached, 40 / (30 + 4000 * 3 * 0.002), 1e-3);
  });

  test("a shallow truss is followed up to its limit point, and refused past it", async () => {
    // With P-Δ alone, P = 2·(EA/L)·sin²α·δ·(1 - δ·cos²α/(L·sin α)), which peaks at EA·sin³α/(2·cos²α).
    const [sin, cos] = [0.05, Math.sqrt(1 - 0.0025)];
    const peak = (E * A * sin ** 3) / (2 * cos ** 2);
    const truss = (P) =>
      beam(1, {
        nodes: { A: [0, 0, 0], T: [cos, 0, sin], B: [2 * cos, 0, 0] },
        members: { M1: bar("A", "T", hinged), M2: bar("T", "B", hinged) },
        supports: { A: "pinned", B: "pinned" },
        loads: [{ node: "T", fz: -P }],
        analysis: { order: 2 },
      });
    expectNear((await solved(truss(0.99 * peak))).nodes.T.uz, (-0.45 * sin) / cos ** 2);
    // Pulled upwards it stiffens, and plain iteration on the axial force swings about the answer.
    expectNear((await solved(truss(-1680 * peak))).nodes.T.uz, (20 * sin) / cos ** 2);
    const error = await refused(truss(1.25 * peak));
    expect(error.code).toBe("unstable");
    expectNear(error.factorReached, 0.8, 1e-3);
  });
});

describe("tension-only members", () => {
  const crossed = (loads, more = {}) =>
    portal({ beamEnds: hinged, more: { X1: tie("A", "C"), X2: tie("D", "B") }, loads, ...more });
  const gravity = [
    { node: "B", fz: -300 },
    { node: "C", fz: -300 },
  ];

  test("a lone tie that is pushed is a mechanism", async () => {
    const error = await refused(
      portal({ beamEnds: hinged, more: { X1: tie("A", "C") }, loads: [{ node: "B", fx: -5 }] }),
    );
    expect(error).toMatchObject({ code: "mechanism", members: ["X1"] });
  });

  test("with both ties slack the forces hold, and the drift is flagged", async () => {
    const result = await solved(crossed(gravity));
    expectNear(result.members.C1.start.N, -300);
    expect([result.members.X1.slack, result.members.X2.slack]).toEqual([true, true]);
    expect(codes(result)).toContain("slack-sway");
  });

  test("in second order the frame leans on one tie, which takes P·Δ/h", async () => {
    const result = await solved(crossed(gravity, { analysis: { order: 2 } }));
    const { X1, X2 } = result.members;
    expect([X1.slack, X2.slack].sort()).toEqual([false, true]);
    expectNear(0.8 * (X1.start.N + X2.start.N), (600 * Math.abs(result.nodes.B.ux)) / 3, 2e-3);
    expect(codes(result)).toContain("slack-sway");
  });

  test("a slack tie hangs its own weight from its top", async () => {
    const loadCases = { L: { selfWeight: true, loads: [{ node: "B", fx: 20 }] } };
    const { members } = await solved(crossed([], { loadCases }));
    expect(members.X2.min.N).toBe(0);
    expectNear(members.X2.end.N, 78.5 * 5e-4 * 3);
  });

  test("a tie needs only its area", async () => {
    const sections = { s: { A, Iy: 8e-5 }, rod: { A: 5e-4 } };
    expectNear((await solved(crossed([{ node: "B", fx: 8 }], { sections }))).members.X1.start.N, 10);
  });
});
