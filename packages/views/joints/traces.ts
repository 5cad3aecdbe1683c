import type { JointDesignResult, PlottedCurve } from "@fixity/engine";
import type { JointFitResult, JointResult, StaticResult } from "@fixity/engine";
import { greatest } from "../numbers";
import { capitalised, kindName } from "../wording";

type Guide = "beam" | "braced" | "unbraced" | "pinned" | "strength";

export interface Trace {
  name: string;
  look: "curve" | "idealised" | "reversed" | "point" | "tests" | Guide | (typeof OVERLAY_LOOKS)[number];
  points: PlottedCurve;
  /** A guide takes no part in choosing the axes, and is cut off at them. */
  isGuide?: boolean;
}

export type Sense = "hogging" | "sagging";

export interface Overlay {
  name: string;
  result: JointDesignResult;
}

export const OVERLAY_LOOKS = ["first", "second", "third"] as const;

export const bent = (result: JointDesignResult, sense: Sense) => (sense === "hogging" ? result : result.sagging);

/** In radians: past the edge of any chart. */
const FAR = 1;

/** The class and the beam line are those of the hogging curve, so they are drawn only with it. */
function guidesOf({ class: bounds, beamLine }: JointDesignResult, top: number): Trace[] {
  const guide = (name: string, look: Trace["look"], ...points: PlottedCurve) => ({ name, look, points, isGuide: true });
  const slope = (name: string, look: Trace["look"], stiffness: number | null | undefined) =>
    stiffness ? [guide(name, look, [0, 0], [(3 * top) / stiffness, 3 * top])] : [];
  const full = bounds?.fullStrength;
  return [
    ...slope("Rigid, braced", "braced", bounds?.braced.rigidFrom),
    ...slope("Rigid, unbraced", "unbraced", bounds?.unbraced.rigidFrom),
    ...slope("Pinned", "pinned", bounds?.pinnedUpTo),
    ...(full && full <= top ? [guide("Full strength", "strength", [0, full], [FAR, full])] : []),
    ...(beamLine ? [guide("Beam line", "beam", [0, beamLine.fixedEndMoment], [beamLine.freeRotation, 0])] : []),
  ];
}

/** A guide much higher than this, beside the curve, would flatten it. */
const TALLEST = 2;

export function tracesOf(result: JointDesignResult, sense: Sense, overlays: Overlay[]) {
  const reverse = sense === "hogging" ? "sagging" : "hogging";
  const { curve, bilinear } = bent(result, sense);
  const traces: Trace[] = [{ name: capitalised(sense), look: "curve", points: curve }];
  if (bilinear && bilinear.stiffness > 0) {
    const { stiffness, resistance } = bilinear;
    const points: PlottedCurve = [
      [0, 0],
      [resistance / stiffness, resistance],
      [Math.max(resistance / stiffness, curve.at(-1)?.[0] ?? 0), resistance],
    ];
    traces.push({ name: "Bilinear", look: "idealised", points, isGuide: true });
  }
  const other = bent(result, reverse).curve;
  if (String(other) !== String(curve)) traces.push({ name: capitalised(reverse), look: "reversed", points: other });
  overlays.forEach(({ name, result: overlaid }, index) =>
    traces.push({ name, look: OVERLAY_LOOKS[index], points: bent(overlaid, sense).curve }),
  );
  const drawn = traces.filter(({ points }) => points.some(([, moment]) => moment > 0));
  if (sense === "sagging" || drawn.length === 0) return { traces: drawn, reach: 0 };

  const { beamLine } = result;
  const peak = greatest(drawn.flatMap(({ points }) => points.map(([, moment]) => moment)));
  const wanted = [result.class?.fullStrength ?? 0, beamLine?.fixedEndMoment ?? 0];
  const reach = greatest([peak, ...wanted.filter((moment) => moment <= TALLEST * peak)]);
  const point: Trace[] = beamLine
    ? [{ name: "Working point", look: "point", points: [[beamLine.rotation, beamLine.supportMoment]] }]
    : [];
  return { traces: [...drawn, ...guidesOf(result, reach), ...point], reach };
}

/** One use of a joint, on its curve for the sign that occurs. A pin has none. */
export function workingTraces({ moment, rotation, curve }: JointResult, { jointCurves }: StaticResult): Trace[] | null {
  if (typeof curve !== "number") return null;
  const sense = moment > 0 ? "sagging" : "hogging";
  // A joint that has unloaded may have turned one way and be bent the other.
  const sign = moment > 0 ? 1 : -1;
  return [
    { name: `Curve in ${sense}`, look: "curve", points: jointCurves[curve][sense] },
    { name: "Working point", look: "point", points: [[sign * rotation, sign * moment]] },
  ];
}

export const fitTraces = ({ law, curve, points }: JointFitResult): Trace[] => [
  { name: kindName(law.law), look: "curve", points: curve },
  { name: "Test points", look: "tests", points: points.map((point) => [point.rotation, point.moment]) },
];
