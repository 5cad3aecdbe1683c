import fc from "fast-check";
import { expect, test } from "vitest";
import { curvePoints } from "./curve-points";

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);

function momentOn(points, rotation) {
  const next = points.findIndex(([at]) => at >= rotation);
  if (next < 0) return points.at(-1)[1];
  const [[from, low], [to, high]] = [points[next - 1] ?? [0, 0], points[next]];
  return low + ((high - low) * (rotation - from)) / (to - from);
}

test("up to a radian, the chords stay within 0.1 % of a power law and of the code's curve, and as far apart as SAF asks", () => {
  const given = fc.tuple(between(2e6, 2e8), between(2e4, 5e5), between(1, 4), between(0.01, 1));
  fc.assert(
    fc.property(given, ([stiffness, resistance, n, share]) => {
      const moment = share * resistance;
      const laws = [
        [{ law: "power", n }, (0.95 * moment) / stiffness / (1 - (0.95 * share) ** n) ** (1 / n), 0.95 * moment],
        [{ law: "ec3", psi: 2.7 }, (Math.max(1, (1.5 * share) ** 2.7) * moment) / stiffness, moment],
      ];
      for (const [law, rotation, wanted] of laws.filter(([, turn]) => turn <= 1)) {
        const points = curvePoints({ ...law, stiffness, resistance }, 1e-3);
        expect(Math.abs(momentOn(points, rotation) / wanted - 1)).toBeLessThan(1e-3);
        expect(points.every(([at], index) => at - (points[index - 1]?.[0] ?? 0) >= 1e-6)).toBe(true);
      }
    }),
    { seed: 4, numRuns: 60 },
  );
});
