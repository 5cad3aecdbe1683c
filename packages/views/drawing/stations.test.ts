import { run } from "@fixity/engine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forceAt, forceAtPlace, movementAt, placesAlong, placesNear, sayAt } from "./stations";

const [L, EI] = [6, 20_000];

async function simpleBeam(loads) {
  const { analyses } = await run({
    format: 1,
    units: { length: "m", force: "kN" },
    plane: true,
    materials: { m: { E: 200e6 } },
    sections: { s: { A: 0.01, Iy: 1e-4 } },
    nodes: { A: [0, 0, 0], B: [L, 0, 0] },
    members: { M: { from: "A", to: "B", section: "s", material: "m" } },
    supports: { A: "pinned", B: { uz: "rigid" } },
    loadCases: { G: { loads: loads.map((load) => ({ member: "M", direction: "z", ...load })) } },
    analyses: { a: { type: "static", load: "G" } },
  });
  return analyses.a.members.M.stations;
}

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);

test("moment and shear between stations are those of statics, under a trapezoid and a point load", async () => {
  const inputs = [between(-20, 20), between(-20, 20), between(1, 50), between(0.5, 5.5), between(0, L)];
  const property = fc.asyncProperty(...inputs, async (q1, q2, P, a, x) => {
    fc.pre(Math.abs(x - a) > 1e-3);
    const stations = await simpleBeam([{ q: [-q1, -q2] }, { force: -P, at: a }]);
    const reaction = (L * (2 * q1 + q2)) / 6 + P * (1 - a / L);
    const V = reaction - q1 * x - ((q2 - q1) * x ** 2) / (2 * L) - (x > a ? P : 0);
    const M = reaction * x - (q1 * x ** 2) / 2 - ((q2 - q1) * x ** 3) / (6 * L) - P * Math.max(0, x - a);
    // Stations have six figures; four figures of the beam's greatest values are shown.
    const total = P + L * Math.max(Math.abs(q1), Math.abs(q2));
    expect(Math.abs(forceAt(stations, "My", x) - M)).toBeLessThan(2e-5 * total * L);
    expect(Math.abs(forceAt(stations, "Vz", x) - V)).toBeLessThan(2e-4 * total);
  });
  await fc.assert(property, { seed: 5, numRuns: 80 });
});

test("the movement between stations follows the elastic line", async () => {
  const stations = await simpleBeam([{ q: -10 }]);
  const greatest = (5 * 10 * L ** 4) / (384 * EI);
  fc.assert(
    fc.property(between(0, L), (x) => {
      const exact = (-10 * x * (L ** 3 - 2 * L * x ** 2 + x ** 3)) / (24 * EI);
      expect(Math.abs(movementAt(stations, x)[2] - exact)).toBeLessThan(1e-4 * greatest);
    }),
    { seed: 5 },
  );
});

test("a jump reads as both its sides, and a place between stations as approximate", async () => {
  const stations = await simpleBeam([{ force: -30, at: 2 }]);
  const shearAt = (x) =>
    sayAt(placesNear(stations.x, x, 0.05), (place) => forceAtPlace(stations, "Vz", place).toFixed(1));
  expect([shearAt(2.02), shearAt(3), shearAt(3.2)]).toEqual(["= 20.0 to -10.0", "= -10.0", "≈ -10.0"]);
});

test("finer places keep every station, both sides of a jump among them", () => {
  expect(placesAlong([0, 2, 2, 4], 4)).toEqual([
    { x: 0, index: 0 },
    { x: 1 },
    { x: 2, index: 1 },
    { x: 2, index: 2 },
    { x: 3 },
    { x: 4, index: 3 },
  ]);
});
