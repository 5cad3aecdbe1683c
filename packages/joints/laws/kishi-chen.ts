/** The power law, with its three parameters from the sizes of the angles. */
import { bisect } from "@fixity/numerics";
import { within } from "./backbone";
import type { Backbone } from "./backbone";
import type { CurveOf } from "./curve-of";
import { power } from "./power";

type Curve = CurveOf<"kishi-chen">;

/** The share of its shear strength that an angle's leg keeps when it bends over `slenderness` times its thickness. */
const shearShare = (slenderness: number) => bisect((xi) => xi ** 4 + slenderness * xi < 1, 0, 1);

/** n = slope·log₁₀ θ₀ + intercept, and not below the floor. */
const SHAPES = {
  single: [0.52, 2.291, 0.695],
  double: [1.322, 3.952, 0.537],
  flanges: [2.003, 6.07, 0.302],
  both: [1.398, 4.631, 0.827],
};

function webShears({ fy }: Curve, { gauge, k, thickness }: NonNullable<Curve["web"]>) {
  const V0 = (fy * thickness) / 2;
  return { V0, Vu: V0 * shearShare((gauge - k) / thickness) };
}

function webAlone(curve: Curve, web: NonNullable<Curve["web"]>) {
  const { V0, Vu } = webShears(curve, web);
  const AB = (4.2967 * (web.gauge - web.k - curve.nutWidth / 2)) / web.length;
  return {
    stiffness: (web.count * curve.G * (web.thickness ** 3 / 3) * 4.2967) / (AB - Math.tanh(AB)),
    resistance: (web.count * (2 * Vu + V0) * web.length ** 2) / 6,
  };
}

function withFlanges(curve: Curve, { beamDepth: d, top, seat }: NonNullable<Curve["flanges"]>) {
  const { E, fy, nutWidth, web } = curve;
  const legStiffness = ({ length, thickness, gauge }: typeof top, leverArm: number) => {
    const g = gauge - nutWidth / 2 - thickness / 2;
    return (3 * E * ((length * thickness ** 3) / 12) * leverArm ** 2) / (g * (g * g + 0.78 * thickness ** 2));
  };
  const g2 = top.gauge - top.k - nutWidth / 2 - top.thickness / 2;
  const Vt = ((fy * top.length * top.thickness) / 2) * shearShare(g2 / top.thickness);
  const stiffness = legStiffness(top, d + top.thickness / 2 + seat.thickness / 2);
  const resistance =
    (fy * seat.length * seat.thickness ** 2) / 4 + (Vt * g2) / 2 + Vt * (d + seat.thickness / 2 + top.k);
  if (!web) return { stiffness, resistance };

  const { V0, Vu } = webShears(curve, web);
  const d4 =
    ((2 * Vu + V0) * web.length) / (3 * (Vu + V0)) + (web.clearance ?? (d - web.length) / 2) + seat.thickness / 2;
  return {
    stiffness: stiffness + 2 * legStiffness(web, d / 2 + seat.thickness / 2),
    resistance: resistance + (Vu + V0) * web.length * d4,
  };
}

export function kishiChen(curve: Curve): Backbone {
  const { web, flanges } = curve;
  const found = flanges ? withFlanges(curve, flanges) : web && webAlone(curve, web);
  if (!found) throw new RangeError("The Kishi-Chen law needs angles.");
  const [slope, intercept, floor] =
    SHAPES[flanges ? (web ? "both" : "flanges") : web?.count === 1 ? "single" : "double"];
  const n = curve.n ?? Math.max(floor, slope * Math.log10(found.resistance / found.stiffness) + intercept);
  return within(curve.maxRotation, found.resistance, power({ ...found, n }).at);
}
