import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "@fixity/engine";
import { checkModel, formatFault } from "@fixity/model";
import { bar, beam, codes, column, E, EI, expectNear, hinged, model, portal, solved, tie } from "./models";

const g = 9.81;
const FLAT = {
  points: [
    [0, 0.2],
    [50, 0.2],
  ],
};
const RPA = { code: "RPA 99/2003", A: 0.12, site: "S3", Q: 1.2, R: 4 };
const EC8 = { code: "EN 1998-1", ag: 0.25, ground: "C", type: 1, q: 4 };
const shaken = (document, more = {}) => ({
  ...document,
  analyses: { a: { type: "spectrum", mass: "L", direction: "x", spectrum: FLAT, ...more } },
});
const shake = (document, more) => solved(shaken(document, more));
const mast = (weight, more = {}) =>
  column(3, { supports: { A: "fixed" }, loads: [{ node: "B", fz: -weight }], ...more });
const MAST = (3 * EI) / 27;
const RIGID = { A: 1e3, Iy: 1e3, Iz: 1e3, It: 1e3 };

/** Storeys of 3 m whose beams neither bend nor stretch, each with a stiffness of 24·EI/h³ and `weight` on its floor. */
function shearBuilding(storeys, weight, { split = false, Iy = 8e-5 } = {}) {
  const [nodes, members, loads] = [{ L0: [0, 0, 0], R0: [5, 0, 0] }, {}, []];
  for (let k = 1; k <= storeys; k++) {
    Object.assign(nodes, { [`L${k}`]: [0, 0, 3 * k], [`R${k}`]: [5, 0, 3 * k] });
    // The right-hand columns are drawn downwards.
    members[`CR${k}`] = bar(`R${k}`, `R${k - 1}`);
    members[`CL${k}`] = bar(`L${k - 1}`, split ? `M${k}` : `L${k}`);
    if (split) [nodes[`M${k}`], members[`CM${k}`]] = [[0, 0, 3 * k - split], bar(`M${k}`, `L${k}`)];
    members[`B${k}`] = bar(`L${k}`, `R${k}`, { section: "rigid" });
    loads.push({ node: `L${k}`, fz: -weight });
  }
  const sections = { s: { A: 1e3, Iy }, rigid: RIGID };
  return model({ nodes, members, sections, loads, supports: { L0: "fixed", R0: "fixed" } });
}
const STOREY = (24 * EI) / 27;

describe("storeys", () => {
  test("shears and drifts are combined from their own signed values, however the columns are split", async () => {
    // Two equal storeys have the shapes [1, φ] and [1, 1 − φ], with φ the golden ratio.
    const modes = [(1 + Math.sqrt(5)) / 2, (1 - Math.sqrt(5)) / 2].map((top) => ({
      top,
      by: (20 * (1 + top)) / (1 + top * top),
    }));
    const shears = [
      Math.hypot(...modes.map(({ top, by }) => by * (1 + top))),
      Math.hypot(...modes.map(({ top, by }) => by * top)),
    ];
    await fc.assert(
      fc.asyncProperty(fc.double({ min: 0.2, max: 2.8, noNaN: true }), async (split) => {
        const more = { modes: 2, combination: "SRSS", spectrum: { ...FLAT, q: 3 } };
        const { storeys } = await shake(shearBuilding(2, 100, { split }), more);
        expect(storeys.map(({ bottom, top }) => [bottom, top])).toEqual([
          [0, 3],
          [3, 6],
        ]);
        storeys.forEach(({ shear, drift, realDrift, driftRatio, weight, theta }, k) => {
          expectNear(shear, shears[k], 1e-5);
          expectNear(drift, shears[k] / STOREY, 1e-5);
          expectNear(realDrift, 3 * drift);
          expectNear(driftRatio, drift);
          expectNear(weight, 200 - 100 * k);
          expectNear(theta, (3 * weight) / (STOREY * 3), 1e-5);
        });
      }),
      { seed: 7, numRuns: 6 },
    );
  });

  test("braces carry their part of the shear, and the first storey's is the base shear", async () => {
    const loads = ["B1", "C1"].map((member) => ({ member, direction: "z", q: -20 }));
    const result = await shake(portal({ more: { D1: bar("C", "A", hinged) }, loads }), { modes: 3 });
    expectNear(result.storeys[0].shear, result.baseShear);
  });

  test("a pitched roof, a post to its ridge and a rail make no storeys of their own", async () => {
    const nodes = {
      A: [0, 0, 0],
      K: [0, 0, 2.5],
      S: [-1, 0, 2.5],
      B: [0, 0, 5],
      R: [10, 0, 8],
      P: [10, 0, 0],
      C: [20, 0, 5],
      D: [20, 0, 0],
    };
    const members = Object.fromEntries(["AK", "KB", "KS", "BR", "RC", "DC", "PR"].map((id) => [id, bar(id[0], id[1])]));
    const loads = [...["BR", "RC"].map((member) => ({ member, direction: "z", q: -5 })), { node: "S", fz: -2 }];
    const document = model({ nodes, members, loads, supports: { A: "fixed", P: "fixed", D: "fixed" } });
    const found = await shake(document);
    expect(found.storeys.map(({ top }) => top)).toEqual([5]);
    expectNear(found.storeys[0].drift, Math.max(found.nodes.B.ux, found.nodes.C.ux));
    expect(codes(found)).toContain("light-levels");
    const given = await shake(document, { levels: [0, 2.5, 5] });
    expect(given.storeys.map(({ top }) => top)).toEqual([2.5, 5]);
  });

  test("a frame with no columns says that it has no storeys", async () => {
    const result = await shake(beam(3, { supports: { A: "fixed" }, loads: [{ node: "B", fz: -10 }] }));
    expect(result.storeys).toEqual([]);
    expect(codes(result)).toContain("no-storeys");
  });

  test.each([
    [0.09, EC8, "negligible", undefined],
    [0.15, EC8, "amplify", "p-delta"],
    [0.25, EC8, "second-order", "p-delta-second-order"],
    [0.25, RPA, "not-allowed", "p-delta-limit"],
    [0.35, EC8, "not-allowed", "p-delta-limit"],
  ])("θ = %f has its consequence", async (theta, spectrum, pDelta, warning) => {
    const result = await shake(mast((theta * MAST * 3) / 4), { spectrum });
    expectNear(result.storeys[0].theta, theta);
    expect(result.storeys[0].pDelta).toBe(pDelta);
    expect(codes(result).find((code) => code.startsWith("p-delta"))).toBe(warning);
  });

  test("the response is amplified for P-Δ only on request", async () => {
    const weight = 0.15 * MAST * 3;
    expectNear((await shake(mast(weight))).reactions.A.my, 0.6 * weight);
    const amplified = await shake(mast(weight), { amplify: true });
    expectNear(amplified.reactions.A.my, (0.6 * weight) / 0.85);
    expectNear(amplified.baseShear, (0.2 * weight) / 0.85);
  });

  test("a drift past the limit fails", async () => {
    const ratio = 20 / MAST / 3;
    const [over, under] = await Promise.all([0.99, 1.01].map((by) => shake(mast(100), { driftLimit: by * ratio })));
    expect([over.verdict.level, under.verdict.level]).toEqual(["danger", "neutral"]);
    expectNear(over.storeys[0].utilisation, 1 / 0.99);
  });
});

describe("the equivalent static force", () => {
  test("RPA: V = A·D·Q·W/R, by height, with a force on top past 0.7 s", async () => {
    const result = await shake(shearBuilding(3, 100), { spectrum: RPA, staticForce: { use: "instead", period: 1 } });
    const V = (0.12 * 2.5 * 0.5 ** (2 / 3) * 1.2 * 300) / 4;
    const shears = [6, 5, 3].map((part) => V * (0.07 + (0.93 * part) / 6));
    result.storeys.forEach(({ shear, drift }, k) => {
      expectNear(shear, shears[k]);
      expectNear(drift, shears[k] / STOREY, 1e-5);
    });
    expectNear(result.reactions.L0.fx, V / 2, 1e-5);
  });

  test.each([
    [2, 1],
    [3, 0.85],
  ])("EN 1998-1: %i storeys have λ = %f", async (storeys, lambda) => {
    const { excitations, baseShear } = await shake(shearBuilding(storeys, 100), { spectrum: EC8, staticForce: {} });
    const [{ staticForce, modalShear }] = excitations;
    const omega = 2 * Math.sqrt((STOREY * g) / 100) * Math.sin(Math.PI / (4 * storeys + 2));
    expectNear(staticForce.period, (2 * Math.PI) / omega, 1e-5);
    expectNear(staticForce.baseShear, ((0.25 * 1.15 * 2.5) / 4) * 100 * storeys * lambda);
    expect(baseShear).toBe(modalShear);
  });

  test("RPA's minimum raises every result to 80 % of it, and lowers none", async () => {
    const more = { spectrum: RPA, staticForce: { use: "minimum", CT: 0.085 } };
    const least = (0.8 * 0.12 * 2.5 * 1.2) / 4;
    const soft = await shake(mast(900), more);
    expectNear(soft.excitations[0].staticForce.period, 0.085 * 3 ** 0.75);
    expectNear(soft.baseShear, 900 * least);
    expectNear(soft.members.M.start.My, 2700 * least);
    expectNear(soft.nodes.B.ux, (900 * least) / MAST);
    expectNear((await shake(mast(100), more)).baseShear, 100 * 0.1125);
  });
});

describe("accidental torsion", () => {
  /** A stiff floor of 8 m by 4 m on four equal columns, with its mass at the corners or at the centre. */
  function table(isCentral) {
    const corners = [
      [0, 0],
      [8, 0],
      [8, 4],
      [0, 4],
    ];
    const [nodes, members, supports] = [{ O: [4, 2, 3] }, {}, {}];
    corners.forEach(([x, y], k) => {
      Object.assign(nodes, { [`F${k}`]: [x, y, 0], [`T${k}`]: [x, y, 3] });
      members[`C${k}`] = bar(`F${k}`, `T${k}`);
      members[`B${k}`] = bar("O", `T${k}`, { section: "rigid" });
      supports[`F${k}`] = "fixed";
    });
    const loads = isCentral ? [{ node: "O", fz: -400 }] : corners.map((_, k) => ({ node: `T${k}`, fz: -100 }));
    const sections = { s: { A: 1e3, Iy: 8e-5, Iz: 8e-5, It: 1e-12 }, rigid: RIGID };
    return model({ plane: false, nodes, members, supports, sections, loads });
  }

  test.each([false, true])(
    "adds the torque 0.05·L·F, whose arms share it (mass at the centre: %s)",
    async (isCentral) => {
      const plain = await shake(table(isCentral), { direction: "y" });
      expectNear(plain.reactions.F0.fy, 20, 1e-5);
      const twisted = await shake(table(isCentral), { direction: "y", torsion: true });
      expectNear(twisted.excitations[0].torque, 0.05 * 8 * 80, 1e-5);
      // Σr² = 80 m².
      for (const { fx, fy } of Object.values(twisted.reactions)) {
        expectNear(fy, 20 + (32 * 4) / 80, 1e-5);
        expectNear(fx, (32 * 2) / 80, 1e-4);
      }
      expectNear(twisted.storeys[0].drift, (21.6 * 27) / (12 * EI), 1e-4);
    },
  );

  test("each direction brings its own torque into the rule of 30 %", async () => {
    const both = await shake(table(false), { torsion: true, directions: "30%" });
    expectNear(both.reactions.F0.fy, 21.6 + (0.3 * 16 * 4) / 80, 1e-5);
    expect(both.storeys.map(({ direction }) => direction)).toEqual(["x", "y"]);
  });
});

describe("with gravity", () => {
  const loads = [{ node: "B", fz: -100, my: 25 }];

  test("forces are G ± E, and displacements G ± q·E", async () => {
    const { withGravity } = await shake(mast(100, { loads }), { gravity: "L", spectrum: { ...FLAT, q: 2 } });
    const [{ max, min }, { B }, { M }] = [withGravity.reactions.A, withGravity.nodes, withGravity.members];
    [
      [max.my, 35],
      [min.my, -85],
      [max.fz, 100],
      [M.min.N, -100],
      [M.start.max.My - M.start.min.My, 120],
    ].forEach(([got, wanted]) => expectNear(got, wanted));
    expectNear(B.max.ux, (25 * 9) / (2 * EI) + 40 / MAST);
  });

  test.each([
    [{ law: "bilinear", stiffness: 1e4, resistance: 86 }, []],
    [{ law: "bilinear", stiffness: 1e4, resistance: 84 }, ["joint-overload"]],
    [{ law: "power", stiffness: 1e4, resistance: 100, n: 1.5 }, ["nonlinear-joints"]],
  ])("a joint that takes 85 kN·m is judged by its curve", async (J, wanted) => {
    for (const place of [
      { member: { start: "J" } },
      { supports: { A: { ux: "rigid", uz: "rigid", ry: { joint: "J" } } } },
    ]) {
      const result = await shake(mast(100, { loads, joints: { J }, ...place }), { gravity: "L" });
      expect(codes(result).filter((code) => code.includes("joint"))).toEqual(wanted);
    }
  });

  test("the taut one of two crossed ties takes the whole shear", async () => {
    const more = { T1: tie("A", "C"), T2: tie("D", "B") };
    const document = portal({ beamEnds: hinged, more, loads: [{ node: "B", fz: -100 }] });
    document.sections.s = { A: 1e3, Iy: 8e-5 };
    const { T1 } = (await shake(document, { gravity: "L" })).withGravity.members;
    expectNear(T1.max.N, 20 / 0.8, 1e-4);
    expect(T1.min.N).toBe(0);
  });
});

describe("with gravity, parts that act one way", () => {
  test("the one of two crossed struts that bears takes the whole shear", async () => {
    const strut = (from, to) => bar(from, to, { ...hinged, section: "strut", acts: "compression" });
    const more = { S1: strut("A", "C"), S2: strut("D", "B") };
    const document = portal({ beamEnds: hinged, more, loads: [{ node: "B", fz: -100 }] });
    document.sections = { s: { A: 1e3, Iy: 8e-5 }, strut: { A: 5e-4, Iy: 8e-5 } };
    const { S1 } = (await shake(document, { gravity: "L" })).withGravity.members;
    expectNear(S1.min.N, -20 / 0.8, 1e-4);
    expect(S1.max.N).toBe(0);
  });

  test.each([
    [0.65, false],
    [0.68, true],
  ])("a frame 4 m wide and 3 m high lifts off past 2/3 g: %f", async (Sa, lifts) => {
    const foot = { ux: "rigid", uz: { acts: "compression" } };
    const document = portal({ supports: { A: foot, D: foot }, loads: ["B", "C"].map((node) => ({ node, fz: -10 })) });
    document.sections.s = { A: 1e3, Iy: 8e-5 };
    const result = await shake(document, { gravity: "L", spectrum: { points: [0, 50].map((T) => [T, Sa]) } });
    expect(codes(result).includes("lift-off")).toBe(lifts);
    expect(result.verdict.level).toBe(lifts ? "danger" : "neutral");
  });
});

test("what symmetry makes zero is zero, not round-off", async () => {
  const nodes = { A: [0, 0, 0], B: [0, 0, 3.1], K: [2.3, 0, 4.7], C: [4.6, 0, 3.1], D: [4.6, 0, 0] };
  const members = Object.fromEntries(["AB", "BK", "KC", "DC"].map((id) => [id, bar(id[0], id[1])]));
  const loads = ["BK", "KC"].map((member) => ({ member, direction: "z", q: -7 }));
  const result = await shake(model({ nodes, members, loads, supports: { A: "fixed", D: "fixed" } }), { modes: 4 });
  expect([result.nodes.K.uz, result.members.BK.end.My, result.modes[0].massShare.z]).toEqual([0, 0, 0]);
  expect(result.modalShears.filter((shear) => shear === 0)).toHaveLength(2);
});

test("mass lumped at the nodes leaves half of a column's on its top", async () => {
  const result = await shake(mast(0, { loads: [{ member: "M", direction: "z", q: -g }] }), { lumped: true });
  expectNear(result.periods[0], 2 * Math.PI * Math.sqrt(1.5 / MAST));
});

describe("joints compared in an earthquake", () => {
  const joints = { soft: { law: "linear", stiffness: 2000 }, stiff: { law: "linear", stiffness: 20000 } };
  async function compare(more, earthquake = {}) {
    const document = shaken(mast(100, { joints, member: { start: "soft" } }), { gravity: "L", ...earthquake });
    document.analyses.c = { type: "joint-comparison", load: "L", earthquake: "a", ...more };
    return (await run(document)).analyses.c;
  }

  test.each([
    [{ joints: ["stiff", "soft"] }, ["other", "designed", "rigid"], [20000, 2000, Infinity]],
    [{}, ["half", "designed", "twice", "rigid"], [1000, 2000, 4000, Infinity]],
  ])("each variant has its own period and drift", async (more, names, stiffnesses) => {
    const [pinned, ...others] = (await compare(more)).variants;
    expect(pinned.earthquake.error.code).toBe("mechanism");
    expect(others.map(({ name }) => name)).toEqual(names);
    others.forEach(({ earthquake: { along, jointMoment } }, k) => {
      const flexibility = 27 / (3 * E * 8e-5) + 9 / stiffnesses[k];
      expectNear(along[0].period, 2 * Math.PI * Math.sqrt((100 / g) * flexibility));
      expectNear(along[0].driftRatios[0], (20 * flexibility) / 3);
      expectNear(jointMoment, 60);
    });
  });

  test.each([
    // The soft joint gives T = 1.4 s, a drift of 3.4 % and θ = 0.17; the stiff one 0.63 s, 0.66 % and 0.033.
    ["its drift is too great", { driftLimit: 0.02 }, "Failing in the earthquake: soft."],
    ["its θ is not allowed", { spectrum: { ...FLAT, q: 2 } }, "Failing in the earthquake: soft."],
    [
      "its period is past the table",
      { spectrum: { points: [0, 1].map((T) => [T, 0.2]) } },
      "no answer for the earthquake: soft.",
    ],
  ])("the designed joint fails the comparison when %s", async (_, earthquake, words) => {
    const { verdict } = await compare({ joints: ["stiff", "soft"] }, earthquake);
    expect(verdict).toEqual({ level: "danger", text: expect.stringContaining(words) });
  });

  test("joints that the frame does not have are refused", async () => {
    expect((await compare({ joints: ["stiff"] })).error.message).toContain("No member's end has stiff");
  });
});

test.each([
  [{ torsion: true }, "a plane frame cannot twist"],
  [{ staticForce: {} }, "needs a code's spectrum"],
  [{ spectrum: RPA, staticForce: {} }, "RPA 99 needs it"],
  [{ spectrum: EC8, staticForce: { use: "minimum" } }, "a rule of RPA 99"],
  [{ levels: [3, 0] }, "heights must rise"],
  [{ direction: "z", driftLimit: 0.01 }, "for a horizontal earthquake"],
  [{ gravity: "G" }, 'no load case or combination "G"'],
])("%j is refused", (more, message) => {
  expect(
    checkModel(shaken(mast(100), more))
      .faults.map(formatFault)
      .join(),
  ).toContain(message);
});
