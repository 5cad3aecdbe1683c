import { run } from "@fixity/engine";
import { parseModel } from "@fixity/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import example from "@/examples/study-joint-stiffness.json";
import { axisOf, inShownUnits, plotsOf, spreadSteps } from "./plot";

test("each line holds the points that its name and its axis say, whichever input is along", () => {
  const values = fc.uniqueArray(fc.integer({ min: -99, max: 99 }), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(values, values, fc.constantFrom(0, 1), (first, second, along) => {
      const inputs = [first, second].map((own, index) => ({ name: "ab"[index], unit: "", values: own }));
      const points = second.flatMap((b) => first.map((a) => ({ at: [a, b] })));
      const other = inputs[1 - along];
      const steps = spreadSteps(other.values.length);
      expect([steps[0], steps.at(-1), new Set(steps).size]).toEqual([0, other.values.length - 1, steps.length]);

      const [{ lines }] = plotsOf({ inputs, points, results: [{ name: "r", quantity: "K", unit: "" }] }, along, steps);
      const places = axisOf(inputs[along]).places.map(({ x }) => x);
      expect(places).toEqual(inputs[along].values.toSorted((a, b) => a - b));
      for (const line of lines)
        expect(line.points.map(({ at }) => [at[along], steps.length > 1 ? String(at[1 - along]) : "r"])).toEqual(
          places.map((x) => [x, line.name]),
        );
    }),
    { seed: 7, numRuns: 50 },
  );
});

test("inputs show in the unit that was written, deflections in mm, and quantities apart", async () => {
  const inputs = [{ vary: "property", joint: "J1", key: "stiffness", values: ["1 MNm/rad", "100 MNm/rad"] }];
  const document = { ...example, analyses: { ...example.analyses, moments: { ...example.analyses.moments, inputs } } };
  const { model } = parseModel(document);
  const stored = (await run(document)).analyses.moments;
  const shown = inShownUnits(stored, model.analyses.get("moments"), model);
  expect([stored.points[1].at, shown.points[1].at, shown.inputs[0].unit]).toEqual([[1e5], [100], "MNm/rad"]);
  const [span, support, sag] = stored.points[1].values;
  expect(shown.points[1].values).toEqual([span, support, expect.closeTo(1000 * sag, 9)]);
  expect(plotsOf(shown, 0, [0]).map(({ title, unit, lines }) => [title, unit, lines.length])).toEqual([
    ["Moment", "kN·m", 2],
    ["Deflection", "mm", 1],
  ]);
});
