import { run } from "@fixity/engine";
import { parseModel } from "@fixity/model";
import { expect, test } from "vitest";
import { resultGauges } from "../gauges";
import { greatestStressRatio } from "./stress";

/** A cantilever of 2 m, pulled by 100 kN and pushed 3 kN sideways and 4 kN down at its tip. */
async function cantilever(section, material = { fy: "200 MPa" }) {
  const document = {
    format: 1,
    units: { length: "cm", force: "kN" },
    materials: { m: { E: "210 GPa", G: "81 GPa", ...material } },
    sections: { s: section },
    nodes: { A: [0, 0, 0], B: [200, 0, 0] },
    members: { M: { from: "A", to: "B", section: "s", material: "m" } },
    supports: { A: "fixed" },
    loadCases: { G: { loads: [{ node: "B", fx: 100, fy: 3, fz: -4 }] } },
    analyses: { a: { type: "static", load: "G" } },
  };
  const { model } = parseModel(document);
  const result = (await run(document)).analyses.a;
  return { model, result, ratio: greatestStressRatio(model.members.get("M"), result.members.M, model.units) };
}

const STIFFNESS = { A: 50, Iy: 8000, Iz: 600, It: 20 };

test("the stresses of both moments add at a corner", async () => {
  const { ratio } = await cantilever({ ...STIFFNESS, Wely: 500, Welz: 80 });
  expect(ratio).toBeCloseTo((100 / 50 + 800 / 500 + 600 / 80) / 20, 5);
});

test("a round tube takes the resultant moment", async () => {
  const [A, W] = [(Math.PI * (20 ** 2 - 18 ** 2)) / 4, (Math.PI * (20 ** 4 - 18 ** 4)) / (32 * 20)];
  expect((await cantilever({ shape: "CHS", d: 20, t: 1 })).ratio).toBeCloseTo((100 / A + 1000 / W) / 20, 5);
});

test("no ratio is given where a modulus or the strength is missing", async () => {
  expect((await cantilever({ ...STIFFNESS, Wely: 500 })).ratio).toBeNull();
  expect((await cantilever({ shape: "CHS", d: 20, t: 1 }, {})).ratio).toBeNull();
});

test("results are shown in other units than the model's", async () => {
  const { model, result } = await cantilever(STIFFNESS);
  const gauges = resultGauges(model, result, { force: "kip", length: "ft" });
  const { N, My } = result.members.M.start;
  // 1 kip is 4.44822 kN, and 1 kip·ft is 1.35582 kN·m. The tip drops PL³/3EI = 0.063492 cm.
  expect([gauges.force.text(N), gauges.moment.text(My), gauges.position.text(200)]).toEqual([
    "22.48 kip",
    "-5.9 kip·ft",
    "6.562 ft",
  ]);
  expect(gauges.movement.text(result.nodes.B.uz)).toBe("-0.025 in");
  expect(gauges.rotationalStiffness.text(100)).toBe("0.7376 kip·ft/rad");
});
