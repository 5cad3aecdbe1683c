/** Worked values are from the examples recomputed for Rouaz (2019), in kN and mm. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cureeAmplitudes } from "./curee";
import { cutAt, workAlong } from "./curve";
import { eeep, fourPoint, fulopDubinaI, fulopDubinaII } from "./idealise";
import { dampingOf, fitPivot, pivotLoops } from "./loops";
import { Pivot } from "./pivot";
import { envelopesOf, loopsOf } from "./record";

const zip = (xs, ys) => xs.map((x, k) => [x, ys[k]]);
const expectNear = (got, wanted, digits = 3) => {
  expect(got).toHaveLength(wanted.length);
  got.flat().forEach((value, k) => expect(value).toBeCloseTo(wanted.flat()[k], digits));
};
const CURVE = zip([0, 4, 12, 30, 45], [0, 8, 16, 20, 14]);

describe("idealised curves", () => {
  test("EEEP: the worked example", () => {
    const { stiffness, ultimateDisplacement, energy, yieldForce, yieldDisplacement, ductility } = eeep(CURVE);
    expectNear([stiffness, ultimateDisplacement, energy], [2, 40, 616]);
    expectNear([yieldForce, yieldDisplacement, ductility], [17.2625, 8.63123, 4.63434]);
  });

  test("EEEP gives back a bilinear curve, and says that it never fell", () => {
    const found = eeep(zip([0, 5, 20], [0, 10, 10]));
    expectNear([found.yieldForce, found.ductility], [10, 4], 9);
    expect(found.hasFallen).toBe(false);
    expect(eeep(cutAt(CURVE, 35)).ultimateDisplacement).toBe(35);
  });

  test("EEEP takes 0.85 of the peak where the curve lies above its elastic line", () => {
    expect(eeep(zip([0, 10, 11, 12], [0, 4, 10, 10]))).toMatchObject({ yieldForce: 8.5, hasEqualAreas: false });
  });

  test("the four-point backbone: the worked example, and its equal areas", () => {
    const points = fourPoint(16.83, 31.01);
    expectNear(points, zip([0, 3.35243, 15.1628, 31.01, 43.414], [0, 6.732, 14.3055, 16.83, 13.464]));
    expect(workAlong(points)).toBeCloseTo(570.103, 2);
    expect(eeep(points).yieldForce).toBeCloseTo(0.85 * 16.83, 9);
    expect(fourPoint(1, 1, { elastic: 2.5, failure: 4 })).toBeUndefined();
  });

  test("Fülöp and Dubina's two curves, by hand", () => {
    // The tangent of slope 0.2 touches at (30, 20), so 2d = 14 + 0.2d. The branch falls by 0.4 for each mm.
    const first = fulopDubinaI(CURVE);
    expectNear([first.yieldForce, first.ultimateDisplacement], [140 / 9, 30 + (20 - 140 / 9) / 0.4], 9);
    // With h = 2400, the force is 10 at 6 mm and 12 at 8 mm, which is under 2/3 of the peak.
    const second = fulopDubinaII(CURVE, 2400);
    expectNear([second.stiffness, second.allowable, workAlong(second.points)], [10 / 6, 12, 616], 9);
    expect(fulopDubinaII(CURVE, 3600).allowable).toBeCloseTo(40 / 3, 9);
  });
});

test("CUREE: the worked example, and 37 cycles through the reference", () => {
  const group = (size, trailing) => [size, ...Array(trailing).fill(0.75 * size)];
  const later = [12, 21, 30, 45, 60].flatMap((size) => group(size, 2));
  const wanted = [...Array(6).fill(1.5), ...group(2.25, 6), ...group(3, 6), ...group(6, 3), ...group(9, 3), ...later];
  expectNear(cureeAmplitudes(30, 2), wanted, 9);
  expect([wanted.length, cureeAmplitudes(30, 1).length]).toEqual([43, 37]);
});

describe("pivot hysteresis", () => {
  const ENVELOPE = zip([0, 5, 25], [0, 10, 12]);
  const RULES = { alpha: 10, beta: 0.25 };
  const follow = (path, envelopes = [ENVELOPE, ENVELOPE], rules = RULES) => pivotLoops(envelopes, rules, [path])[0];

  test("the worked example", () => {
    const corners = [0, 0, 5, 10, 25, 12, 16.9643, 0, -1.25, -2.5, -5, -10, -25, -12, -16.9643, 0, 1.25, 2.5, 25, 12];
    // The first loading passes the pinching point too, on the elastic line.
    expectNear(follow([25, -25, 25]).points.toSpliced(1, 1).flat(), corners);
  });

  test("a settled loop's energy is its polygon's area", () => {
    const [, loop] = pivotLoops([ENVELOPE, ENVELOPE], RULES, [
      [25, -25, 25],
      [-25, 25],
    ]);
    const set = (20 - 1) / 1.12;
    const half = (2.5 * (1.25 + set)) / 2 + 7.25 * 23.75 - 6 * (25 - set);
    expect(loop.energy).toBeCloseTo(2 * half, 9);
    expect(dampingOf(loop)).toBeCloseTo((2 * half) / (2 * Math.PI * 25 * 12), 9);
  });

  test("small reversals inside a large loop retrace their line and leave no trace", () => {
    const [plain, jittered] = [follow([25, -25, 20]), follow([25, 22, 24, -10, -9, -25, -20, -23, 10, 9, 9.5, 8, 20])];
    expectNear(jittered.points.at(-1), plain.points.at(-1), 9);
    expect(jittered.energy).toBeCloseTo(plain.energy, 9);
  });

  test("past the peak, the pinching point drops with the envelope", () => {
    const falling = zip([0, 5, 25, 45], [0, 10, 12, 6]);
    expect(follow([45, -45, 45], [falling, falling]).points).toContainEqual([0.625, 1.25]);
  });

  const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((part) => min + ((max - min) * part) / 1e6);
  const envelope = fc
    .tuple(
      between(1, 8),
      between(2, 12),
      fc.array(fc.tuple(between(0.5, 20), between(0, 25)), { minLength: 1, maxLength: 4 }),
    )
    .map(([at, force, rest]) => [[0, 0], [at, force], ...rest.map(([step, own]) => [(at += step), own])]);
  const wall = fc.tuple(fc.tuple(envelope, envelope), fc.record({ alpha: between(1, 30), beta: between(0.01, 1) }));
  // Moves of every size, so that small reversals fall inside large loops and about the origin.
  const path = fc
    .array(fc.tuple(between(-1, 1), fc.constantFrom(0.5, 3, 12, 60), fc.boolean()), { minLength: 2, maxLength: 40 })
    .map((moves) => {
      let at = 0;
      return moves.map(([part, size, fromHere]) => (at = (fromHere ? at : 0) + part * size));
    });
  const runs = { seed: 8, numRuns: 400 };

  test("the step size does not change the answer", () =>
    fc.assert(
      fc.property(wall, path, fc.integer({ min: 2, max: 17 }), ([envelopes, rules], targets, parts) => {
        const [coarse, fine] = [new Pivot(envelopes, rules), new Pivot(envelopes, rules)];
        const [few, many] = [[[0, 0]], [[0, 0]]];
        targets.forEach((to, k) => {
          const from = targets[k - 1] ?? 0;
          few.push(...coarse.moveTo(to));
          for (let part = 1; part <= parts; part++)
            many.push(...fine.moveTo(part === parts ? to : from + ((to - from) * part) / parts));
          expect(fine.force).toBeCloseTo(coarse.force, 7);
        });
        expect(workAlong(many)).toBeCloseTo(workAlong(few), 6);
      }),
      runs,
    ));

  test("no closed loop makes energy, wherever a path crosses itself", () =>
    fc.assert(
      fc.property(wall, path, ([envelopes, rules], targets) => {
        const { points } = follow([...targets, ...targets], envelopes, rules);
        let least = 0;
        for (let j = 2; j < points.length - 1; j++)
          for (let i = 0; i < j - 1; i++) {
            const [[ax, ay], [bx, by], [cx, cy], [dx, dy]] = [points[i], points[i + 1], points[j], points[j + 1]];
            const cross = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
            const s = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / cross;
            const t = ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / cross;
            if (!(Math.abs(cross) > 1e-6 && s >= 0 && s <= 1 && t >= 0 && t <= 1)) continue;
            const meeting = [ax + s * (bx - ax), ay + s * (by - ay)];
            least = Math.min(least, workAlong([meeting, ...points.slice(i + 1, j + 1), meeting]));
          }
        expect(least).toBeGreaterThan(-1e-6);
      }),
      runs,
    ));

  test("no move gives back more than was stored", () =>
    fc.assert(
      fc.property(wall, path, ([envelopes, rules], targets) => {
        const moves = pivotLoops(
          envelopes,
          rules,
          targets.map((to) => [to]),
        );
        expect(Math.min(...moves.map(({ energy }) => energy))).toBeGreaterThan(-1e-8);
      }),
      runs,
    ));

  test("a fit finds the parameters that made a record", () => {
    const history = [8, 14, 25].flatMap((size) =>
      Array.from({ length: 80 }, (_, k) => size * Math.sin((k * Math.PI) / 20)),
    );
    const made = new Pivot([ENVELOPE, ENVELOPE], { alpha: 4, beta: 0.4 });
    const record = history.map((at) => (made.moveTo(at), [at, made.force]));
    const { alpha, beta } = fitPivot([ENVELOPE, ENVELOPE], record, {});
    expectNear([alpha / 4, beta / 0.4], [1, 1], 1.5);
    expect(fitPivot([ENVELOPE, ENVELOPE], record, { alpha: 7 }).alpha).toBe(7);
  });
});

describe("a record", () => {
  /** Elastic-plastic, with a stiffness of 2 and a strength of 10. */
  function cycled(amplitudes) {
    let [at, force] = [0, 0];
    const points = [[0, 0]];
    for (const to of [...amplitudes.flatMap((size) => [size, -size]), 5 - amplitudes.at(-1)])
      while (at !== to) {
        const step = Math.sign(to - at) / 2;
        points.push([(at += step), (force = Math.max(-10, Math.min(10, force + 2 * step)))]);
      }
    return points;
  }

  test("has an envelope each way, through the leading cycles only", () => {
    const wanted = zip([0, 2, 4, 5, 10, 20], [0, 4, 8, 10, 10, 10]);
    const [positive, negative] = envelopesOf(cycled([2, 4, 3, 10, 7, 20, 15]));
    expect(positive).toEqual(wanted);
    expect(negative).toEqual(wanted.toSpliced(3, 1));
  });

  test("is cut into its cycles, whose energy is the closed form's", () => {
    const loops = loopsOf(cycled([20, 20, 20]));
    expectNear(
      loops.map(({ energy }) => energy),
      [450, 600, 600],
      9,
    );
  });

  test("that is monotonic drops its unloading, and may go either way", () => {
    const path = zip([0, 4, 2, 4, 12, 30, 45, 40], [0, 8, 4, 7, 16, 20, 14, 0]);
    expect(envelopesOf(path)).toEqual([CURVE]);
    expect(envelopesOf(path.map(([at, force]) => [-at, -force]))).toEqual([CURVE]);
  });
});
