import { run } from "@fixity/engine";
import { dot, norm, parseModel, subtract } from "@fixity/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ORIENTATIONS } from "@/packages/views/drawing/view";
import { mechanismLayer } from "@/packages/views/drawing/layers/mechanism";
import { sketchOf } from "@/packages/views/drawing/sketch";

/** Four hinges: the top bar's ends are B and C. */
async function linkage(B, C) {
  const bar = (from, to) => ({ from, to, section: "IPE 300", material: "S235" });
  const document = {
    format: 1,
    units: { length: "m", force: "kN" },
    plane: true,
    nodes: { A: [0, 0, 0], B, C, D: [6, 0, 0] },
    members: { AB: bar("A", "B"), BC: { ...bar("B", "C"), start: "pinned", end: "pinned" }, DC: bar("D", "C") },
    supports: { A: "pinned", D: "pinned" },
    loadCases: { G: { loads: [{ node: "B", fz: -1 }] } },
    analyses: { a: { type: "static", load: "G" } },
  };
  return { model: parseModel(document).model, motion: (await run(document)).analyses.a.error.motion };
}

test("a mechanism's motion stretches no member, and its greatest shift is 1", async () => {
  const place = (x) => fc.tuple(fc.integer({ min: x - 2, max: x + 2 }), fc.constant(0), fc.integer({ min: 2, max: 6 }));
  const property = fc.asyncProperty(place(0), place(6), async (B, C) => {
    const { model, motion } = await linkage(B, C);
    const shiftOf = (id) => motion[id] ?? [0, 0, 0];
    for (const { from, to, axes } of model.members.values())
      expect(dot(subtract(shiftOf(to), shiftOf(from)), axes[0])).toBeCloseTo(0, 6);
    expect(Math.max(...Object.values(motion).map(norm))).toBeCloseTo(1, 12);
  });
  await fc.assert(property, { seed: 5, numRuns: 30 });
});

test("a portal on four hinges is drawn swaying as far to one side as to the other", async () => {
  const { model, motion } = await linkage([0, 0, 4], [6, 0, 4]);
  const view = { ...ORIENTATIONS.XZ, centre: [0, 0, 0], scale: 100, width: 0, height: 0 };
  const { swing } = mechanismLayer(model, motion);
  const [there, back] = [1, -1].map(
    (sense) => sketchOf([{ draw: (sketch) => swing(sketch, sense) }], view).paths()[0].d,
  );
  // The sway is 0.16 of the median member's 4 m.
  const portal = (sway) => `M0 0L${sway} -400M${sway} -400L${600 + sway} -400M600 0L${600 + sway} -400`;
  expect([there, back].sort()).toEqual([portal(-64), portal(64)]);
});
