/** Small models in kN and m, and the constants that their closed forms need. */
import { expect } from "vitest";
import { run } from "@fixity/engine";

export const [E, G, A, Iy, Iz, It, Av] = [210e6, 81e6, 5e-3, 8e-5, 6e-6, 2e-7, 4e-4];
export const EI = E * Iy;
export const euler = (length, inertia = Iy) => (Math.PI ** 2 * E * inertia) / length ** 2;

export const bar = (from, to, more = {}) => ({ from, to, section: "s", material: "m", ...more });
export const hinged = { start: "pinned", end: "pinned" };

export function model({ loads = [], analysis = {}, ...rest }) {
  return {
    format: 1,
    units: { length: "m", force: "kN" },
    plane: true,
    materials: { m: { E, G, alpha: 1.2e-5, unitWeight: 78.5 } },
    sections: { s: { A, Iy, Iz, It, Avy: Av, Avz: Av }, rod: { A: 5e-4, Iy: 2e-8, Iz: 2e-8, It: 4e-8 } },
    loadCases: { L: { loads } },
    analyses: { a: { type: "static", load: "L", ...analysis } },
    ...rest,
  };
}

/** One member M from A to B, along X. */
export const beam = (length, { member = {}, ...rest }) =>
  model({ nodes: { A: [0, 0, 0], B: [length, 0, 0] }, members: { M: bar("A", "B", member) }, ...rest });

/** One member M from A up to B. */
export const column = (length, rest) => beam(length, { nodes: { A: [0, 0, 0], B: [0, 0, length] }, ...rest });

/** Columns C1 (A-B) and C2 (D-C), 3 m high, and a beam B1 of 4 m. */
export const portal = ({ beamEnds = {}, more = {}, ...rest }) =>
  model({
    nodes: { A: [0, 0, 0], B: [0, 0, 3], C: [4, 0, 3], D: [4, 0, 0] },
    members: { C1: bar("A", "B"), C2: bar("D", "C"), B1: bar("B", "C", beamEnds), ...more },
    supports: { A: "pinned", D: "pinned" },
    ...rest,
  });

export const tie = (from, to) => bar(from, to, { section: "rod", acts: "tension", ...hinged });

export async function solved(document) {
  const { a } = (await run(document)).analyses;
  expect(a.error).toBeUndefined();
  return a;
}

export async function refused(document) {
  const { a } = (await run(document)).analyses;
  expect(Object.keys(a).sort()).toEqual(["error", "status", "type", "verdict"]);
  return a.error;
}

export const codes = (result) => result.warnings.map(({ code }) => code);

export function expectNear(got, wanted, tolerance = 1e-6) {
  expect(typeof got).toBe("number");
  expect(Math.abs(got - wanted), `${got} should be ${wanted}`).toBeLessThanOrEqual(tolerance * Math.abs(wanted));
}

export function root(f, low, high) {
  const sign = Math.sign(f(low));
  for (let step = 0; step < 100; step++) {
    const middle = (low + high) / 2;
    [low, high] = Math.sign(f(middle)) === sign ? [middle, high] : [low, middle];
  }
  return low;
}
