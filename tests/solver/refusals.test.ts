import { expect, test } from "vitest";
import { run } from "@fixity/engine";
import { bar, beam, codes, column, EI, euler, expectNear, hinged, model, portal, refused, solved } from "./models";

const push = [{ node: "B", fx: 5 }];

test("a mechanism names the nodes and directions that move, and no others", async () => {
  const error = await refused(portal({ beamEnds: hinged, loads: push }));
  expect(error).toMatchObject({ code: "mechanism", nodes: { B: ["ux"], C: ["ux"] } });
  expect(Object.keys(error.nodes)).toEqual(["B", "C"]);
});

test("a mechanism is one even where the load does not drive it", async () => {
  expect((await refused(portal({ beamEnds: hinged, loads: [{ node: "B", fz: -5 }] }))).code).toBe("mechanism");
});

test("a plane portal taken as a space frame falls over", async () => {
  expect((await refused(portal({ plane: false, loads: push }))).nodes).toEqual({ B: ["uy"], C: ["uy"] });
});

test("a skew strut that can both spin and swing is a mechanism, even under a load along it", async () => {
  const given = { plane: false, nodes: { A: [0, 0, 0], B: [1, 2, 2] }, supports: { A: "pinned" } };
  const error = await refused(beam(3, { ...given, loads: [{ node: "B", fx: -1, fy: -2, fz: -2 }] }));
  expect(error.nodes).toEqual({ B: ["ux", "uy", "uz"] });
});

test("a frame with no supports is a mechanism", async () => {
  expect((await refused(portal({ supports: {}, loads: push }))).code).toBe("mechanism");
});

test("a mechanism is found among stiffnesses 1e10 apart", async () => {
  const sections = { s: { A: 1e3, Iy: 1e-7 } };
  const nodes = { A: [0, 0, 0], B: [0.3, 0, 3.1], C: [4.2, 0, 2.7], D: [4, 0, 0] };
  expect((await refused(portal({ sections, nodes, beamEnds: hinged, loads: push }))).code).toBe("mechanism");
});

test("a very soft spring is not a mechanism", async () => {
  const { nodes } = await solved(
    column(3, { supports: { A: "pinned", B: { ux: 1e-5 } }, loads: [{ node: "B", fx: 1e-8 }] }),
  );
  expectNear(nodes.B.ux, 1e-3);
});

test("stiffnesses too far apart give a warning, then a refusal", async () => {
  const withArea = (A) => portal({ sections: { s: { A, Iy: 8e-5 } }, loads: push });
  const result = await solved(withArea(2e8));
  expect(codes(result)).toContain("precision");
  expectNear(result.nodes.B.ux, (5 * 9 * (2 * 3 + 4)) / (12 * EI), 1e-3);
  expect((await refused(withArea(1e14))).code).toBe("ill-conditioned");
});

test("a moment on a truss node is a mechanism", async () => {
  const error = await refused(
    beam(4, { member: hinged, supports: { A: "pinned", B: "pinned" }, loads: [{ node: "B", my: 1 }] }),
  );
  expect(error).toMatchObject({ code: "mechanism", nodes: { B: ["ry"] } });
});

test("a load on a node that no member meets is a mechanism", async () => {
  const nodes = { A: [0, 0, 0], B: [4, 0, 0], X: [9, 0, 9] };
  const error = await refused(beam(4, { nodes, supports: { A: "fixed" }, loads: [{ node: "X", fz: -1 }] }));
  expect(error.nodes).toEqual({ X: ["uz"] });
});

test.each([
  [{ start: { ux: "free" }, end: { ux: "free" } }],
  [{ start: { uz: "free" }, end: { uz: "free" } }],
  [{ start: { uz: "free", ry: "free" }, end: "pinned" }],
])("a member that its releases set loose is named: %j", async (member) => {
  const error = await refused(beam(4, { member, supports: { A: "fixed", B: "fixed" } }));
  expect(error).toMatchObject({ code: "mechanism", members: ["M"] });
});

test("a torque on a member that is free to spin is a mechanism", async () => {
  const member = { start: { rx: "free" }, end: { rx: "free" } };
  const loads = [{ member: "M", direction: "x", moment: 1, at: 2 }];
  expect((await refused(beam(4, { plane: false, member, supports: { A: "fixed", B: "fixed" }, loads }))).code).toBe(
    "mechanism",
  );
});

test.each([1.01, 5, 1000])(
  "%f times the buckling load fails with the factor reached, even with no sideways load",
  async (times) => {
    const supports = { A: "fixed", B: { ux: "rigid", ry: "rigid" } };
    const error = await refused(
      column(5, { supports, loads: [{ node: "B", fz: -times * 4 * euler(5) }], analysis: { order: 2 } }),
    );
    expect(error.code).toBe("unstable");
    expectNear(error.factorReached, 1 / times, 1e-3);
  },
);

test("one failed analysis does not stop the others", async () => {
  const analyses = {
    first: { type: "buckling", load: "L" },
    second: { type: "buckling", load: "L", modes: 2 },
    third: { type: "static", load: "L" },
  };
  const result = await run(column(3, { supports: { A: "fixed" }, loads: [{ node: "B", fz: 5 }], analyses }));
  expect(Object.values(result.analyses).map(({ status, error }) => error?.code ?? status)).toEqual([
    "no-compression",
    "no-compression",
    "ok",
  ]);
});

test("numbers too large to compute with never reach a result", async () => {
  const error = await refused(beam(4, { supports: { A: "fixed" }, loads: [{ node: "B", fz: 1e305 }] }));
  expect(error.code).toBe("ill-conditioned");
});

test("ids that are also names in JavaScript work", async () => {
  const result = await solved(
    model({
      nodes: { constructor: [0, 0, 0], "a.b <i>": [2, 0, 0] },
      members: { toString: bar("constructor", "a.b <i>") },
      supports: { constructor: "fixed" },
      loads: [{ node: "a.b <i>", fz: -3 }],
    }),
  );
  expectNear(result.members.toString.start.My, -6);
});

test("progress rises to 1, and an abort from it ends the run", async () => {
  const document = portal({ loads: [{ node: "B", fx: 5, fz: -100 }], analysis: { order: 2 } });
  const fractions = [];
  await run(document, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);

  const controller = new AbortController();
  await expect(
    run(document, { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toMatchObject({ name: "AbortError" });
});
