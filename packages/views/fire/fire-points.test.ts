import { expect, test } from "vitest";
import { firePoints, unsafeRanges } from "./fire-points";

const step = (temperature, K, ruleUnsafe = false) => ({ temperature, columns: { C: { K, ruleUnsafe } } });

test.each([true, false])("curves are named by their expansion and sorted, with thermalForces %s", (thermalForces) => {
  const [restrained, free] = [
    [step(600, 0.6), step(20, 0.8)],
    [step(600, 0.55), step(20, 0.75)],
  ];
  const [steps, other] = thermalForces ? [restrained, free] : [free, restrained];
  const points = firePoints({ thermalForces, steps, comparison: { steps: other } }, "C");
  expect(points.map((point) => [point.temperature, point.restrained.column.K, point.free.column.K])).toEqual([
    [20, 0.8, 0.75],
    [600, 0.6, 0.55],
  ]);
});

test("the unsafe range reaches to the nearest temperatures known to be safe", () => {
  const steps = [true, true, false, false, false, true, false].map((isUnsafe, index) =>
    step(100 * (index + 1), 0.6, isUnsafe),
  );
  expect(unsafeRanges(firePoints({ steps, comparison: { steps } }, "C"))).toEqual([
    [100, 300],
    [500, 700],
  ]);
});
