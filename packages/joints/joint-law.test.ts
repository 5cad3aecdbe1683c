import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FRYE_MORRIS_SIZES } from "@fixity/model";
import { backboneOf, jointLaw } from ".";

const S = 20000;
const CURVES = [
  { law: "linear", stiffness: S },
  { law: "bilinear", stiffness: S, resistance: 50, hardening: 0 },
  { law: "bilinear", stiffness: S, resistance: 50, hardening: 700 },
  {
    law: "multilinear",
    points: [
      [0.001, 20],
      [0.004, 45],
      [0.03, 70],
    ],
  },
  { law: "power", stiffness: S, resistance: 60, n: 1.5 },
  { law: "power", stiffness: S, resistance: 60, n: 400 },
  { law: "ec3", stiffness: S, resistance: 60, psi: 2.7 },
  { law: "scaled", by: 2, curve: { law: "power", stiffness: S / 2, resistance: 60, n: 1.5 } },
  { law: "yee-melchers", stiffness: S, resistance: 60, hardening: 400, C: 1e5, maxRotation: 0.04 },
  { law: "wu-chen", stiffness: S, resistance: 60, n: 0.4, maxRotation: 0.04 },
  { law: "richard-abbott", stiffness: S, resistance: 60, hardening: 400, n: 2, maxRotation: 0.04 },
  { law: "ramberg-osgood", stiffness: S, resistance: 60, rotation: 0.01, n: 6, maxRotation: 0.04 },
  { law: "lui-chen", a: 0.001, C: [30, 16], hardening: 1000, kinks: [[0.01, -600]], maxRotation: 0.04 },
];
const SIZES = {
  da: 0.22,
  ta: 0.01,
  g: 0.11,
  d: 0.3,
  t: 0.012,
  tc: 0.008,
  la: 0.15,
  lt: 0.15,
  db: 0.02,
  dg: 0.42,
  tp: 0.015,
  dp: 0.25,
  tw: 0.008,
};
const ANGLE = { length: 0.15, thickness: 0.01, k: 0.022, gauge: 0.06 };
/** These have a stiffness of their own. */
const FROM_SIZES = [
  ...Object.keys(FRYE_MORRIS_SIZES).map((connection) => ({
    law: "frye-morris",
    connection,
    sizes: SIZES,
    maxRotation: 0.04,
  })),
  { law: "frye-morris", connection: "end-plate", sizes: SIZES, resistance: 1e5, maxRotation: 0.04 },
  { law: "kishi-chen", E: 210e9, G: 81e9, fy: 235e6, nutWidth: 0.03, web: { ...ANGLE, count: 2 }, maxRotation: 0.04 },
];
const STIFFENING = {
  law: "multilinear",
  points: [
    [0.001, 20],
    [0.002, 80],
    [0.01, 100],
  ],
};
const rotation = fc.integer({ min: -5000, max: 5000 }).map((step) => (step + 0.31) * 1e-5);
const check = (property) => fc.assert(property, { seed: 11 });
const lawOf = (curve) => jointLaw({ hogging: curve, sagging: curve });
const after = (law, path) => path.reduce((state, turn) => law.trial(turn, state).next, law.initial);

describe.each([...CURVES, STIFFENING, ...FROM_SIZES])("%j", (curve) => {
  const law = lawOf(curve);
  const { initialStiffness, range } = backboneOf(curve);

  test("an empirical law states a range, over which its moment rises", () => {
    expect(range === undefined).toBe(curve.maxRotation === undefined);
    expect(range ?? 0).toBeLessThanOrEqual(curve.maxRotation ?? 0);
    check(fc.property(rotation, (turn) => backboneOf(curve).at(Math.abs(turn)).tangent >= 0));
  });

  test("it unloads along its initial stiffness, unless it has stiffened", () => {
    const peak = law.trial(0.012, law.initial);
    const back = law.trial(0.012 - 1e-6, peak.next);
    if (peak.moment <= 0.012 * initialStiffness) expect(back.tangent / initialStiffness).toBeCloseTo(1, 9);
    expect(back.moment).toBeLessThan(peak.moment);
  });

  test("it is odd, and starts at its initial stiffness", () => {
    if (!FROM_SIZES.includes(curve)) expect(initialStiffness).toBe(S);
    expect(law.trial(0, law.initial)).toMatchObject({ tangent: initialStiffness });
    check(
      fc.property(rotation, (turn) => law.trial(turn, law.initial).moment === -law.trial(-turn, law.initial).moment),
    );
  });

  test("the tangent is the derivative, whatever came before", () =>
    check(
      fc.property(fc.array(rotation, { maxLength: 4 }), rotation, (path, turn) => {
        const state = after(law, path);
        const [here, next] = [turn + 1e-7, turn + 1e-7 + 1e-10].map((at) => law.trial(at, state));
        expect(Math.abs((next.moment - here.moment) / 1e-10 - here.tangent)).toBeLessThan(1e-4 * initialStiffness);
      }),
    ));

  test("committing a trial does not move the moment, and a trial changes nothing", () =>
    check(
      fc.property(fc.array(rotation, { maxLength: 4 }), rotation, (path, turn) => {
        const state = after(law, path);
        const before = structuredClone(state);
        const { moment, next } = law.trial(turn, state);
        expect(law.trial(turn, next).moment).toBeCloseTo(moment, 8);
        expect(state).toEqual(before);
      }),
    ));

  test("no path gives back more work than it took", () =>
    check(
      fc.property(fc.array(rotation, { minLength: 1, maxLength: 4 }), (path) => {
        let [state, turn, moment, work] = [law.initial, 0, 0, 0];
        for (const target of [...path, 0]) {
          const step = (target - turn) / 400;
          for (let i = 0; i < 400; i++) {
            const response = law.trial((turn += step), state);
            work += (step * (moment + response.moment)) / 2;
            [state, moment] = [response.next, response.moment];
          }
        }
        expect(work).toBeGreaterThan(-1e-5);
      }),
    ));
});

test.each(CURVES)("it unloads along its initial stiffness and reloads onto its curve: %j", (curve) => {
  const law = lawOf(curve);
  const peak = law.trial(0.02, law.initial);
  const back = law.trial(0.019, peak.next);
  expect(back.moment).toBeCloseTo(peak.moment - 0.001 * S, 9);
  expect(law.trial(0.025, back.next).moment).toBeCloseTo(law.trial(0.025, law.initial).moment, 9);
});

test("a law's range ends where its formula turns back", () => {
  // Frye and Morris's T-stub turns back at 0.0315 rad; 10·(1 - exp(-500·φ)) - 100·φ peaks at ln(50)/500.
  expect(backboneOf({ law: "frye-morris", connection: "t-stub", sizes: SIZES, maxRotation: 1 }).range).toBeLessThan(
    0.025,
  );
  const falling = { law: "lui-chen", a: 0.001, C: [10], hardening: -100, kinks: [], maxRotation: 0.05 };
  expect(backboneOf(falling).range).toBeCloseTo(Math.log(50) / 500, 10);
});

test("past zero moment it follows the other sign's curve from the rotation that stayed", () => {
  const law = jointLaw({
    sagging: CURVES[1],
    hogging: { law: "bilinear", stiffness: 1000, resistance: 3, hardening: 0 },
  });
  const state = after(law, [0.01]);
  expect(law.trial(0.0075 - 0.002, state).moment).toBeCloseTo(-2, 9);
  expect(law.trial(0, state).moment).toBe(-3);
});
