/** Where digits are lost, an answer is right to four of them, or it warns, or it is withheld. */
import { run } from "@fixity/engine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { A, bar, codes, E, EI, expectNear, hinged, Iy, model } from "./models";

const power = (least, most) => fc.integer({ min: 10 * least, max: 10 * most }).map((tenths) => 10 ** (tenths / 10));
const degrees = fc.integer({ min: 0, max: 89 });

/** Most must be answered outright, so that warning about everything does not pass. */
async function holds(arbitrary, build, leastShare) {
  const numRuns = 120;
  let answered = 0;
  const property = fc.asyncProperty(arbitrary, async (given) => {
    const { document, check } = build(given);
    const { a } = (await run(document)).analyses;
    if (a.status === "failed") return void expect(["ill-conditioned", "mechanism"]).toContain(a.error.code);
    if (codes(a).some((code) => code === "precision" || code === "equilibrium")) return;
    check(a);
    answered++;
  });
  await fc.assert(property, { seed: 11, numRuns, unbiased: true });
  expect(answered).toBeGreaterThan(leastShare * numRuns);
}

/** A cantilever of pieces in line, each [length, times as stiff], with 1 kN across its tip. */
function cantilever(pieces, angle) {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const ends = pieces.reduce((all, [length]) => [...all, all.at(-1) + length], [0]);
  const [length, tip] = [ends.at(-1), `N${pieces.length}`];
  const deflection = pieces.reduce(
    (sum, [, by], k) => sum + ((length - ends[k]) ** 3 - (length - ends[k + 1]) ** 3) / (3 * by * EI),
    0,
  );
  return {
    document: model({
      sections: Object.fromEntries(pieces.map(([, by], k) => [`s${k}`, { A: by * A, Iy: by * Iy }])),
      nodes: Object.fromEntries(ends.map((at, k) => [`N${k}`, [at * cos, 0, at * sin]])),
      members: Object.fromEntries(pieces.map((_, k) => [`M${k}`, bar(`N${k}`, `N${k + 1}`, { section: `s${k}` })])),
      supports: { N0: "fixed" },
      loads: [{ node: tip, fx: -sin, fz: cos }],
    }),
    check({ nodes, members, reactions }) {
      expectNear(cos * nodes[tip].uz - sin * nodes[tip].ux, deflection, 1e-4);
      expectNear(Math.abs(reactions.N0.my), length, 1e-4);
      for (const { start } of Object.values(members)) expectNear(Math.abs(start.Vz), 1, 1e-4);
    },
  };
}

test("a piece up to 1e14 times as stiff as the rest, or as soft", () =>
  holds(
    fc.tuple(power(-14, 14), degrees),
    ([by, angle]) =>
      cantilever(
        [
          [2, 1],
          [1, by],
          [2, 1],
        ],
        angle,
      ),
    0.4,
  ));

test("a piece as short as two micrometres", () =>
  holds(
    fc.tuple(power(-5.7, 0), degrees),
    ([length, angle]) =>
      cantilever(
        [
          [2, 1],
          [length, 1],
          [2, 1],
        ],
        angle,
      ),
    0.3,
  ));

test("two bars that are all but in line", () =>
  holds(
    fc.tuple(power(-9, 0), degrees),
    ([rise, angle]) => {
      const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
      const at = (along, across) => [along * cos - across * sin, 0, along * sin + across * cos];
      const length = Math.hypot(3, rise);
      return {
        document: model({
          nodes: { A: at(0, 0), B: at(3, rise), C: at(6, 0) },
          members: { L: bar("A", "B", hinged), R: bar("B", "C", hinged) },
          supports: { A: "pinned", C: "pinned" },
          loads: [{ node: "B", fx: -sin, fz: cos }],
        }),
        check({ nodes, members }) {
          expectNear(members.L.start.N, length / (2 * rise), 1e-4);
          expectNear(cos * nodes.B.uz - sin * nodes.B.ux, length ** 3 / (2 * E * A * rise ** 2), 1e-4);
        },
      };
    },
    0.3,
  ));
