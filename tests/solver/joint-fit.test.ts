import { expect, test } from "vitest";
import { checkModel, formatFault, readTestPoints } from "@fixity/model";
import { codes, expectNear, refused, solved } from "./models";

const units = { length: "m", force: "kN" };
const fit = (law, points) => ({ units, analyses: { a: { type: "joint-fit", law, points } } });
const ROTATIONS = [0.0005, 0.001, 0.002, 0.003, 0.005, 0.008, 0.012, 0.018, 0.025, 0.035];
const sample = (moment) => ROTATIONS.map((rotation) => [rotation, moment(rotation)]);

test.each([
  [
    "power",
    sample((t) => (2e4 * t) / (1 + ((2e4 * t) / 90) ** 1.4) ** (1 / 1.4)),
    { stiffness: 2e4, resistance: 90, n: 1.4 },
  ],
  [
    "richard-abbott",
    sample((t) => (19500 * t) / Math.hypot(1, (19500 * t) / 80) + 500 * t),
    { stiffness: 2e4, resistance: 80, n: 2, hardening: 500 },
  ],
  [
    "yee-melchers",
    sample((t) => 70 * (1 - Math.exp((-(19600 + 4e5 * t) * t) / 70)) + 400 * t),
    { stiffness: 2e4, resistance: 70, hardening: 400, C: 4e5 },
  ],
  ["wu-chen", sample((t) => 30 * Math.log(1 + (2e4 * t) / 30)), { stiffness: 2e4 }],
  [
    "ramberg-osgood",
    [10, 25, 40, 55, 70, 80, 90].map((M) => [M / 2e4 + 0.01 * (M / 75) ** 5, M]),
    { stiffness: 2e4, resistance: 75, n: 5 },
  ],
  ["lui-chen", sample((t) => 60 * (1 - Math.exp(-t / 0.003)) + 25 * (1 - Math.exp(-t / 0.009)) + 300 * t), {}],
])("a %s fit finds the curve that made the points", async (law, points, parameters) => {
  const result = await solved(fit(law, points));
  expect(result.misfit.maxShare).toBeLessThan(1e-3);
  for (const [key, value] of Object.entries(parameters)) expectNear(result.law[key], value, 5e-3);
  // The law can be pasted into a model.
  const pasted = await solved({ units, joints: { J: result.law }, analyses: { a: { type: "joint", joint: "J" } } });
  expectNear(pasted.stiffness, result.stiffness, 1e-5);
});

test("the error is reported, a falling branch is left out, and hogging may be negative", async () => {
  const points = [
    [0, 0],
    [0.001, 20],
    [0.002, 30],
    [0.004, 58],
    [0.01, 70],
    [0.02, 84],
    [0.03, 50],
  ].map((point) => point.map((value) => -value));
  const result = await solved(fit("power", points));
  const errors = result.points.map(({ moment, fitted }) => fitted - moment);
  expect(errors).toHaveLength(5);
  expectNear(result.misfit.rms, Math.hypot(...errors) / Math.sqrt(5));
  expect(codes(result)).toEqual(["falling-branch"]);
});

test.each([
  [
    [
      [0.001, 5],
      [0.002, 9],
    ],
    "at least 4 points",
  ],
  [
    [
      [1, 5],
      [2, 9],
      [4, 12],
      [9, 14],
    ],
    "mrad",
  ],
  [
    [
      [0.001, 5],
      [-0.002, -9],
      [0.004, 12],
      [0.009, 14],
    ],
    "change sign",
  ],
])("%j is refused", async (points, words) => {
  expect((await refused(fit("power", points))).message).toContain(words);
});

test.each([
  ["0.002\t36.5\n0.005\t66"],
  ["\uFEFFTest 7\r\nφ [mrad]\tM (kNm)\r\n2\t36,5\r\n\r\n5\t66\r\n"],
  ["rotation;moment\n0,002;36,5\n0,005;66;"],
  ['"Rotation mrad","Moment Nm"\n2,36500\n5,66000'],
  ["  2e-3   36.5\n 5E-3  66 "],
])("pasted points %#", (text) => {
  const points = readTestPoints(text, units).flat();
  expect(points).toHaveLength(4);
  [0.002, 36500, 0.005, 66000].forEach((value, index) => expectNear(points[index], value, 1e-12));
});

test.each([
  ["M [kNm]\tφ [rad]\n36\t0.002", "the rotation comes first"],
  ["0.002\t1,036.5", "line 1: commas and points are mixed"],
  ["0.002\t36\n0.005\tn/a", 'line 2: expected two numbers, not "0.005 n/a"'],
  ["0.002\t36\t7", "line 1: expected two numbers"],
  ["rotation\tmoment", "there are no numbers"],
])("pasted text %# is a fault", (text, words) => {
  expect(checkModel(fit("power", text)).faults.map(formatFault)).toEqual([expect.stringContaining(words)]);
});
