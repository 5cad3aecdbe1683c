import { run } from "@fixity/engine";
import { parseModel, resolveLoads } from "@fixity/model";
import { describe, expect, test } from "vitest";
import { resultGauges } from "@/packages/views/gauges";
import { momentArrow } from "@/packages/views/drawing/arrows";
import { halfWidth, placeLabels } from "@/packages/views/drawing/labels";
import { diagramLayer } from "@/packages/views/drawing/layers/diagram";
import { splitBySign } from "@/packages/views/drawing/layers/plot";
import { deflectionLayer } from "@/packages/views/drawing/layers/shape";
import { sumLineLoads } from "@/packages/views/drawing/load-sums";
import { endKind } from "@/packages/views/drawing/restraint-kinds";
import { withoutStraights } from "@/packages/views/drawing/vector";
import { ORIENTATIONS } from "@/packages/views/drawing/view";
import { sketchOf } from "@/packages/views/drawing/sketch";

/** One pixel to the centimetre, with the origin in the middle of the window at (1000, 1000). */
const viewOf = (name) => ({ ...ORIENTATIONS[name], centre: [0, 0, 0], scale: 100, width: 2000, height: 2000 });

const cantilever = (tip, loads, member = {}, rest = {}) => ({
  format: 1,
  units: { length: "m", force: "kN" },
  nodes: { A: [0, 0, 0], B: tip },
  members: { M: { from: "A", to: "B", section: "HEB 200", material: "S235", ...member } },
  supports: { A: "fixed" },
  loadCases: { L: { loads } },
  analyses: { a: { type: "static", load: "L" } },
  ...rest,
});

async function solve(document) {
  const { model } = parseModel(document);
  const result = (await run(document)).analyses.a;
  return { model, result, gauges: resultGauges(model, result) };
}

const pointsOf = (sketch) =>
  sketch.paths().flatMap(({ d }) => Array.from(d.matchAll(/[ML](\S+) ([-\d.]+)/g), ([, x, y]) => [x - 1000, y - 1000]));

describe("moments are drawn on the tension side", () => {
  // A cantilever is stretched on the face that its tip is pushed away from: here the left of the screen, or its top.
  test.each([
    ["a beam", [4, 0, 0], { fz: -1 }, {}, true, "My", "XZ", 1],
    ["a beam drawn leftwards", [-4, 0, 0], { fz: -1 }, {}, true, "My", "XZ", 1],
    ["a column", [0, 0, 4], { fx: 1 }, {}, true, "My", "XZ", 0],
    ["a hanger", [0, 0, -4], { fx: 1 }, {}, true, "My", "XZ", 0],
    ["a rolled column in a plane frame", [0, 0, 4], { fx: 1 }, { roll: 90 }, true, "My", "XZ", 0],
    ["a beam turned over", [4, 0, 0], { fz: -1 }, { roll: 180 }, true, "My", "XZ", 1],
    ["a column bent about its weak axis in space", [0, 0, 4], { fy: 1 }, {}, false, "Mz", "YZ", 0],
  ])("%s", async (_, tip, force, member, plane, moment, view, axis) => {
    const { model, result, gauges } = await solve(cantilever(tip, [{ node: "B", ...force }], member, { plane }));
    const sketch = sketchOf([diagramLayer(model, result, moment, gauges.moment)], viewOf(view));
    const offsets = pointsOf(sketch).map((point) => point[axis]);
    expect(Math.max(...offsets)).toBe(0);
    expect(Math.min(...offsets)).toBeLessThan(-50);
    expect(sketch.labels.map(({ text }) => text)).toEqual([expect.stringMatching(/4\.000$/)]);
  });
});

test("the deflected shape is drawn at its stated scale, also for a model in millimetres", async () => {
  const [E, Iy, L, P] = [200_000, 5e7, 4000, 3000];
  const rest = {
    plane: true,
    units: { length: "mm", force: "N" },
    materials: { m: { E } },
    sections: { s: { A: 5000, Iy } },
  };
  const { model, result, gauges } = await solve(
    cantilever([L, 0, 0], [{ node: "B", fz: -P }], { section: "s", material: "m" }, rest),
  );
  const layer = deflectionLayer(model, result, gauges.movement);
  const { labels } = sketchOf([layer], viewOf("XZ"));
  const millimetres = (P * L ** 3) / (3 * E * Iy);
  const magnification = Number(/×(\d+)/.exec(layer.caption)[1]);
  expect(labels[0].text).toBe(`${millimetres} mm`);
  expect(labels[0].at).toEqual([expect.closeTo(1400), expect.closeTo(1000 + (millimetres / 10) * magnification)]);
});

test("round-off in a member that expands freely is not drawn as a diagram", async () => {
  const { model, result, gauges } = await solve(
    cantilever([3, 1, 2], [{ member: "M", temperature: 80, gradient: 30 }]),
  );
  for (const [force, gauge] of [
    ["N", gauges.force],
    ["My", gauges.moment],
  ]) {
    expect(diagramLayer(model, result, force, gauge).caption).toBe(`${force} is zero in every member drawn.`);
  }
});

test("a straight diagram keeps only its corners, even where it doubles back", () => {
  const outline = [0, 0, 0, 9, 4, 9, 8, 9, 8, 3, 8, 0, 8, 5];
  const points = outline.flatMap((x, index) => (index % 2 ? [] : [[x, outline[index + 1]]]));
  expect(withoutStraights(points).flat()).toEqual([0, 0, 0, 9, 8, 9, 8, 0, 8, 5]);
});

test("a diagram changes colour where it crosses zero", () => {
  const runs = splitBySign([
    { x: 0, value: 3 },
    { x: 4, value: -1 },
  ]);
  expect(runs.map((run) => run.map(({ x }) => x))).toEqual([
    [0, 3],
    [3, 4],
  ]);
});

test("a positive moment about Y turns clockwise in the XZ view", () => {
  const sketch = sketchOf([{ draw: (sketch) => momentArrow(sketch, "load", [1000, 1000], [0, 1, 0]) }], viewOf("XZ"));
  const [start, , next] = pointsOf(sketch);
  // With y down, a positive cross product is clockwise.
  expect(start[0] * next[1] - start[1] * next[0]).toBeGreaterThan(0);
});

test("parallel line loads are drawn as their sum, and others apart", () => {
  const { model } = parseModel(
    cantilever(
      [4, 0, 0],
      [
        { member: "M", direction: "z", q: [0, -4] },
        { member: "M", direction: "z", q: 1, from: 2 },
        { member: "M", direction: "x", q: 5 },
      ],
    ),
  );
  const sums = sumLineLoads(model, resolveLoads(model, "L"));
  const inKilonewtons = sums.map(({ from, to, q, direction }) => [
    from,
    to,
    ...q.map((value) => (value * (direction[0] + direction[2])) / 1000 + 0),
  ]);
  expect(inKilonewtons).toEqual([
    [0, 2, 0, -2],
    [2, 4, -1, -3],
    [0, 4, 5, 5],
  ]);
});

test.each([
  ["pinned", false, "pin"],
  [{ ry: "free" }, true, "pin"],
  [{ ry: "free" }, false, "release"],
  [{ rz: "free" }, true, "rigid"],
  [{ ry: { fixity: 1 } }, true, "rigid"],
  [{ ry: { fixity: 0.5 } }, true, "spring"],
  [{ ux: "free", ry: 100 }, true, "release"],
])("the end %j (plane: %s) has the symbol of a %s", (end, plane, kind) => {
  const { model } = parseModel(cantilever([4, 0, 0], [], { end }, { plane }));
  const member = model.members.get("M");
  expect(endKind(model, member, member.end)).toBe(kind);
});

test("labels never overlap, and the most important one is kept", () => {
  const crowd = Array.from({ length: 60 }, (_, priority) => {
    const at = [100 + (priority % 5), 100];
    return { text: `value ${priority}`, at, anchor: at, away: [0, -1], tone: "load", priority };
  });
  const placed = placeLabels(crowd, { width: 300, height: 300 }, 100);
  expect(placed[0].text).toBe("value 59");
  expect(placed.length).toBeGreaterThan(2);
  const overlaps = (a, b) =>
    Math.abs(a.centre[0] - b.centre[0]) < halfWidth(a.text) + halfWidth(b.text) &&
    Math.abs(a.centre[1] - b.centre[1]) < 12;
  expect(placed.filter((a) => placed.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
});
