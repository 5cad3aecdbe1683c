import { toGlobal } from "@fixity/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applied, attempt, checked, floorLoad, split, stripLoad } from "..";

/** A ring of beams through these points in plan, with every second one drawn backwards. */
function ring(corners) {
  const ends = (index) => [`N${index}`, `N${(index + 1) % corners.length}`];
  const beam = ([from, to]) => ({ from, to, section: "IPE 300", material: "S235" });
  return checked({
    units: { length: "m", force: "kN" },
    nodes: Object.fromEntries(corners.map(([x, y], index) => [`N${index}`, [x, y, 3]])),
    members: Object.fromEntries(
      corners.map((_, index) => [`B${index}`, beam(index % 2 ? ends(index).reverse() : ends(index))]),
    ),
  });
}
const spread = (floor, span) => floorLoad([...floor.model.members.keys()], "Q", 5000, span);
const loadsOf = (floor, span) => applied(floor, spread(floor, span)).document.loadCases.Q.loads;
const BAY = ring([
  [0, 0],
  [6, 0],
  [6, 4],
  [0, 4],
]);

test("one way, the two beams across the span take half each", () => {
  expect(loadsOf(BAY, "y")).toEqual(["B0", "B2"].map((member) => ({ member, direction: "z", q: -10 })));
  expect(loadsOf(BAY, "x")).toEqual(["B1", "B3"].map((member) => ({ member, direction: "z", q: -15 })));
});

test("two ways, long sides take a trapezium and short ones a triangle", () => {
  const on = (id) =>
    loadsOf(BAY, "two-way").flatMap(({ member, q, from, to }) => (member === id ? [[q, from, to]] : []));
  expect(on("B0")).toEqual([
    [[0, -10], undefined, 2],
    [-10, 2, 4],
    [[-10, 0], 4, undefined],
  ]);
  expect(on("B1")).toEqual([
    [[0, -10], undefined, 2],
    [[-10, 0], 2, undefined],
  ]);
});

/** The vertical force in kN, and its moments about the origin. */
function resultant({ model }) {
  const sum = [0, 0, 0];
  for (const { member: id, from, to, q } of model.loadCases.get("Q").loads) {
    const member = model.members.get(id);
    q.forEach((local, end) => {
      const force = (toGlobal(member.axes, local)[2] * (to - from)) / 2000;
      const at = from + ((to - from) * (end + 1)) / 3;
      const [x, y] = model.nodes.get(member.from).map((start, axis) => start + at * member.axes[0][axis]);
      [1, x, y].forEach((arm, index) => (sum[index] += force * arm));
    });
  }
  return sum;
}

test("on any convex panel, with split sides, the beams carry the whole load; one way, at its centroid too", () => {
  const angles = fc.uniqueArray(fc.integer({ min: 0, max: 23 }), { minLength: 3, maxLength: 7 });
  fc.assert(
    fc.property(angles, fc.constantFrom("x", "y", "two-way"), (steps, span) => {
      const corners = steps
        .sort((a, b) => a - b)
        .map((step) => [9 + 7 * Math.cos(step / 3.82), 4 * Math.sin(step / 3.82)]);
      const expected = [0, 0, 0];
      corners.forEach(([x, y], index) => {
        const [nextX, nextY] = corners[(index + 1) % corners.length];
        const area = (x * nextY - nextX * y) / 2;
        [1, (x + nextX) / 3, (y + nextY) / 3].forEach((arm, at) => (expected[at] -= 5 * area * arm));
      });
      const floor = applied(ring(corners), split(["B0", "B1"], { parts: 3 }));
      const found = resultant(applied(floor, spread(floor, span)));
      for (const index of span === "two-way" ? [0] : [0, 1, 2]) expect(found[index]).toBeCloseTo(expected[index], 5);
    }),
    { seed: 2, numRuns: 150 },
  );
});

test("a panel that the rules do not fit is refused", () => {
  const bent = ring([
    [0, 0],
    [6, 0],
    [6, 2],
    [3, 2],
    [3, 4],
    [0, 4],
  ]);
  expect(attempt(bent, spread(bent, "x")).problem).toMatch(/inward corner/);
  const crossed = ring([
    [0, 0],
    [6, 4],
    [6, 0],
    [0, 4],
  ]);
  expect(attempt(crossed, spread(crossed, "x")).problem).toMatch(/cross without a node/);
  expect(attempt(BAY, floorLoad(["B0", "B1"], "Q", 5000, "x")).problem).toMatch(/enclose no floor/);
});

test("a strip is the pressure times its width", () => {
  const { document } = applied(BAY, stripLoad(["B0"], "Q", 2500, 6));
  expect(document.loadCases.Q.loads).toEqual([{ member: "B0", direction: "z", q: -15 }]);
});
