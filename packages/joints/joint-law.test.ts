import fc from "fast-check";
import { describe, expect, test } from "vitest";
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

describe.each([...CURVES, STIFFENING])("%j", (curve) => {
  const law = lawOf(curve);

  test("it is odd, and starts at its initial stiffness", () => {
    expect(backboneOf(curve).initialStiffness).toBe(S);
    expect(law.trial(0, law.initial)).toMatchObject({ tangent: S });
    check(
      fc.property(rotation, (turn) => law.trial(turn, law.initial).moment === -law.trial(-turn, law.initial).moment),
    );
  });

  test("the tangent is the derivative, whatever came before", () =>
    check(
      fc.property(fc.array(rotation, { maxLength: 4 }), rotation, (path, turn) => {
        const state = after(law, path);
        const [here, next] = [turn + 1e-7, turn + 1e-7 + 1e-10].map((at) => law.trial(at, state));
        expect(Math.abs((next.moment - here.moment) / 1e-10 - here.tangent)).toBeLessThan(1e-4 * S);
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

test("past zero moment it follows the other sign's curve from the rotation that stayed", () => {
  const law = jointLaw({
    sagging: CURVES[1],
    hogging: { law: "bilinear", stiffness: 1000, resistance: 3, hardening: 0 },
  });
  const state = after(law, [0.01]);
  expect(law.trial(0.0075 - 0.002, state).moment).toBeCloseTo(-2, 9);
  expect(law.trial(0, state).moment).toBe(-3);
});
