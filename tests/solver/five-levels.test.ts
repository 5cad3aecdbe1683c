import { beforeAll, expect, test } from "vitest";
import building from "@/examples/five-levels.json";
import { run } from "@fixity/engine";
import { expectNear } from "./models";

// The inputs of Hamidi (2021), in kN and m. Sections have their tabulated masses, in kg/m.
const g = 9.81e-3;
const [AREA, PERIMETER] = [22.05 * 6.3, 2 * (22.05 + 6.3)];
const diagonals = (bay) => 20 * Math.hypot(bay, 2.88);
// Half of the lowest columns and ties stands on the supports.
const steel =
  0.9 * (21 * 14.4 * 42.3 + 29.4 * diagonals(3.15) + 10.6 * diagonals(3.675)) + 5 * (7 * 6.3 + 3 * 22.05) * 12.9;
const W = g * (AREA * (4 * (335 + 0.2 * 150) + 574 + 0.2 * 100) + 4 * 825 * PERIMETER + steel);
const T = 0.085 * 14.4 ** 0.75;
const V = (0.12 * 2.5 * (0.5 / T) ** (2 / 3) * 1.2 * W) / 4;
const STIFFNESSES = { "top-and-seat": 4448, "web-angles": 8058, "end-plate": 23585, "stiffened-plate": 45863 };

let analyses, warnings;
beforeAll(async () => {
  const curves = Object.keys(STIFFNESSES).map((joint) => [joint, { type: "joint", joint }]);
  ({ analyses, warnings } = await run({
    ...building,
    analyses: { ...building.analyses, ...Object.fromEntries(curves) },
  }));
});

test("it runs whole, and its earthquake passes", () => {
  expect(warnings).toEqual([]);
  expect(Object.values(analyses).filter(({ status }) => status !== "ok")).toEqual([]);
  expect(analyses.earthquake.verdict.level).toBe("neutral");
});

test.each(Object.entries(STIFFNESSES))("the %s joint starts at %i kN·m/rad", (joint, stiffness) =>
  expectNear(analyses[joint].stiffness, stiffness, 0.015),
);

test("its weight and static force are those by hand", () => {
  for (const { staticForce } of analyses.earthquake.excitations) {
    expectNear(staticForce.period, T);
    expectNear(staticForce.weight, W, 1e-3);
    expectNear(staticForce.baseShear, V, 1e-3);
  }
});

test("with every joint, the base shear is at least 80 % of the static force", () => {
  const shears = analyses.joints.variants.flatMap(({ earthquake }) => earthquake.along.map((own) => own.baseShear));
  expectNear(Math.min(...shears), 0.8 * V, 1e-3);
});

test("a pinned beam on the roof's middle line takes qL²/8", () => {
  const width = 3.15 * (1 - 3.15 / 2 / 3.675);
  const q = g * (1.35 * (574 * width + 12.9) + 1.5 * 100 * width);
  const [pinned] = analyses.joints.variants;
  expectNear(pinned.static.members["XB3.5"].maxMy, (q * 3.675 ** 2) / 8, 1e-3);
  expect(pinned.static.saggingMoment).toBe(pinned.static.moment);
});

test("stiffer joints shorten the periods, and move moment from the spans to the supports", () => {
  const { variants } = analyses.joints;
  expect(variants.map(({ name, joint = name }) => joint)).toEqual(["pinned", ...Object.keys(STIFFNESSES), "rigid"]);
  variants.slice(1).forEach((stiffer, index) => {
    const softer = variants[index];
    for (const k of [0, 1]) expect(stiffer.earthquake.along[k].period).toBeLessThan(softer.earthquake.along[k].period);
    expect(stiffer.static.saggingMoment).toBeLessThan(softer.static.saggingMoment);
    expect(stiffer.static.jointMoment).toBeGreaterThan(softer.static.jointMoment);
  });
});
