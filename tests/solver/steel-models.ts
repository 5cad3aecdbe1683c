/** Models in kN and m whose sections have shapes, and the closed forms of those shapes. */
import { model } from "./models";

export const [E, fy] = [210e6, 235e3];

/** A welded I with no fillets, so that every property is a sum of rectangles. */
export const I = { shape: "I", h: 0.2, b: 0.2, tw: 0.01, tf: 0.015 };
const hw = I.h - 2 * I.tf;
export const A = 2 * I.b * I.tf + hw * I.tw;
export const Iy = (I.b * I.h ** 3 - (I.b - I.tw) * hw ** 3) / 12;
export const Iz = (2 * I.tf * I.b ** 3 + hw * I.tw ** 3) / 12;
export const Wply = I.b * I.tf * (I.h - I.tf) + (I.tw * hw ** 2) / 4;
export const Wplz = (I.tf * I.b ** 2) / 2 + (hw * I.tw ** 2) / 4;
export const Mp = Wply * fy;

export const steelModel = ({ strength = fy, section = I, ...rest }) =>
  model({
    materials: { m: { E, G: 81e6, fy: strength, alpha: 1.2e-5 } },
    sections: { s: section, rod: { A: 5e-4 } },
    ...rest,
  });

const one = (end, { member = {}, ...rest }) =>
  steelModel({
    nodes: { A: [0, 0, 0], B: end },
    members: { M: { from: "A", to: "B", section: "s", material: "m", ...member } },
    ...rest,
  });

/** One member M from A to B, by default on a pin and a roller. */
export const steelBeam = (length, rest) =>
  one([length, 0, 0], { supports: { A: "pinned", B: { uz: "rigid" } }, ...rest });
export const steelColumn = (length, rest) =>
  one([0, 0, length], { supports: { A: "pinned", B: { ux: "rigid" } }, ...rest });

export const collapse = (more = {}) => ({ type: "collapse", residualStresses: "none", ...more });
export const inFire = (more = {}) => ({ type: "fire-resistance", heated: ["M"], ...more });

const KY = [
  [400, 1],
  [500, 0.78],
  [600, 0.47],
  [700, 0.23],
  [800, 0.11],
  [900, 0.06],
];

/** Where ky of EN 1993-1-2 table 3.1 falls to `ratio`. */
export function temperatureFor(ratio) {
  const next = KY.findIndex(([, ky]) => ky < ratio);
  const [[T0, k0], [T1, k1]] = [KY[next - 1], KY[next]];
  return T0 + ((T1 - T0) * (k0 - ratio)) / (k0 - k1);
}
