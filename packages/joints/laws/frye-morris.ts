import { inverted, within } from "./backbone";
import type { Backbone } from "./backbone";
import type { CurveOf } from "./curve-of";

type Curve = CurveOf<"frye-morris">;

const INCH = 0.0254;
const KIP_INCH = 4448.2216152605 * INCH;

/** C1, C2, C3 and the size factor K, in inches and kip·in. */
const TYPES: Record<Curve["connection"], [number, number, number, (size: Record<string, number>) => number]> = {
  "single-web-angle": [4.28e-3, 1.45e-9, 1.51e-16, ({ da, ta, g }) => da ** -2.4 * ta ** -1.81 * g ** 0.15],
  "double-web-angle": [3.66e-4, 1.15e-6, 4.57e-8, ({ da, ta, g }) => da ** -2.4 * ta ** -1.81 * g ** 0.15],
  "top-and-seat-with-web-angles": [
    2.23e-5,
    1.85e-8,
    3.19e-12,
    ({ d, t, tc, la, g, db }) => d ** -1.287 * t ** -1.128 * tc ** -0.415 * la ** -0.694 * (g - db / 2) ** 1.35,
  ],
  "top-and-seat": [8.46e-4, 1.01e-4, 1.24e-8, ({ d, t, la, db }) => d ** -1.5 * t ** -0.5 * la ** -0.7 * db ** -1.1],
  "end-plate": [1.83e-3, -1.04e-4, 6.38e-6, ({ dg, tp, db }) => dg ** -2.4 * tp ** -0.4 * db ** -1.5],
  "stiffened-end-plate": [1.79e-3, 1.76e-4, 2.04e-4, ({ dg, tp }) => dg ** -2.4 * tp ** -0.6],
  "t-stub": [2.1e-4, 6.2e-6, -7.6e-9, ({ d, t, lt, db }) => d ** -1.5 * t ** -0.5 * lt ** -0.7 * db ** -1.1],
  "header-plate": [5.1e-5, 6.2e-10, 2.4e-13, ({ dp, tp, tw, g }) => dp ** -2.3 * tp ** -1.6 * tw ** -0.5 * g ** 1.6],
};

/** The T-stub's polynomial stiffens from K·M = 15.6 and turns back at 22.4. */
const T_STUB_END = 15.6;

export function fryeMorris({ connection, sizes, resistance, maxRotation }: Curve): Backbone {
  const [C1, C2, C3, sizeFactor] = TYPES[connection];
  const K = sizeFactor(Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, size / INCH]))) / KIP_INCH;
  const of = (moment: number) => {
    const x = K * moment;
    return { rotation: C1 * x + C2 * x ** 3 + C3 * x ** 5, flexibility: K * (C1 + 3 * C2 * x ** 2 + 5 * C3 * x ** 4) };
  };
  const end = connection === "t-stub" ? T_STUB_END / K : Infinity;
  const range = Math.min(maxRotation, end < Infinity ? of(end).rotation : Infinity);
  return within(range, resistance ?? null, (rotation) => {
    // No type's secant is ever twice its initial stiffness.
    const point = inverted(of, rotation, Math.min(end, (2 * rotation) / (K * C1)));
    return resistance !== undefined && point.moment >= resistance ? { moment: resistance, tangent: 0 } : point;
  });
}
