import { parseModel } from "@fixity/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { prepareStructure } from "../structure";
import { flexibility, leastFlexibility } from "./probe";
import { bracingTest } from "./sway";

const LINES = [0, 1, 2, 3, 4];

/** Five cantilevers of 3 m, linked at their tops by bars, and held there by a spring. */
function linked(spring?: number) {
  const steel = { section: "HEB 200", material: "S235" };
  const link = { section: "link", start: "pinned", end: "pinned" };
  return parseModel({
    sections: { link: { A: 10, Iy: 1e-6 } },
    units: { length: "m", force: "N" },
    plane: true,
    nodes: Object.fromEntries(LINES.flatMap((k) => [0, 3].map((z) => [`N${k}_${z}`, [5 * k, 0, z]]))),
    members: Object.fromEntries([
      ...LINES.map((k) => [`C${k}`, { from: `N${k}_0`, to: `N${k}_3`, ...steel }]),
      ...LINES.slice(1).map((k) => [`B${k}`, { from: `N${k - 1}_3`, to: `N${k}_3`, ...steel, ...link }]),
    ]),
    supports: {
      ...Object.fromEntries(LINES.map((k) => [`N${k}_0`, "fixed"])),
      ...(spring && { N4_3: { ux: spring } }),
    },
  }).model;
}

test("one solution never overstates a flexibility, and gives its own exactly", () => {
  const structure = prepareStructure(linked());
  const part = fc.integer({ min: 1, max: 5 }).chain((size) => fc.constantFrom(size, -size));
  const probe = fc.record({
    node: fc.constantFrom(...LINES.map((k) => `N${k}_3`)),
    kind: fc.constantFrom("force", "moment"),
    direction: fc.tuple(part, part, part),
  });
  const probes = fc.uniqueArray(probe, { minLength: 1, maxLength: 4, selector: ({ node }) => node });
  const isBound = fc.property(probes, probes, (trial, other) => {
    const least = leastFlexibility(structure, trial);
    expect(least(other)).toBeLessThanOrEqual(flexibility(structure, other) * (1 + 1e-9));
    expect(least(trial) / flexibility(structure, trial)).toBeCloseTo(1, 8);
  });
  fc.assert(isBound, { seed: 1, numRuns: 50 });
});

test("a storey is braced once its bracing takes away 80 % of the sway, and not by a token spring", () => {
  // The five cantilevers give 3EI/L³ each, so the spring must give four times their sum.
  const needed = (4 * 15 * 210e9 * 5696e-8) / 27;
  const verdicts = (spring) => {
    const model = linked(spring);
    const columns = LINES.map((k) => model.members.get(`C${k}`));
    const isBraced = bracingTest(model, columns);
    return columns.map((column) => isBraced(column, "y"));
  };
  for (const spring of [undefined, 1000, 0.98 * needed]) expect(verdicts(spring)).toEqual(LINES.map(() => false));
  expect(verdicts(1.02 * needed)).toEqual(LINES.map(() => true));
});
