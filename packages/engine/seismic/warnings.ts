import { amplificationFor, behaviourFactor, driftLimitOf, longestStaticPeriod } from "@fixity/design";
import { formatList, formatNumber } from "@fixity/model";
import type { SpectrumAnalysis, Warning } from "@fixity/model";
import type { Excitation, StoreyResult } from "../seismic-result";
import type { Verdict } from "../verdict";

const FAILING = ["drift-limit", "p-delta-limit", "joint-overload", "lift-off"];
const DOUBTFUL = ["missing-mass", "p-delta", "p-delta-second-order", "static-period", "nonlinear-joints"];

/** The notes on method are many, and would push these out of sight. */
export function gravestFirst(warnings: Warning[]): Warning[] {
  const rank = ({ code }: Warning) => (FAILING.includes(code) ? 0 : DOUBTFUL.includes(code) ? 1 : 2);
  return warnings.toSorted((a, b) => rank(a) - rank(b));
}

export function levelOf(warnings: Warning[]): Verdict["level"] {
  const has = (codes: string[]) => warnings.some(({ code }) => codes.includes(code));
  return has(FAILING) ? "danger" : has(DOUBTFUL) ? "caution" : "neutral";
}

const those = (all: [holds: unknown, code: string, message: string][]): Warning[] =>
  all.filter(([holds]) => holds).map(([, code, message]) => ({ code, message }));

export const sayPercent = (part: number) => `${formatNumber(100 * part, 3)} %`;

function sayStoreys(storeys: StoreyResult[]): string {
  const along = (axis: string) =>
    storeys.filter(({ direction }) => direction === axis).map(({ storey }) => `${storey}`);
  return ["x", "y"]
    .filter((axis) => along(axis).length)
    .map((axis) => `storey${along(axis).length > 1 ? "s" : ""} ${formatList(along(axis))} along ${axis}`)
    .join(", and ");
}

function storeyWarnings(analysis: SpectrumAnalysis, storeys: StoreyResult[]): Warning[] {
  const drifting = storeys.filter(({ utilisation }) => (utilisation ?? 0) > 1);
  const [amplify, secondOrder, notAllowed] = (["amplify", "second-order", "not-allowed"] as const).map((kind) =>
    storeys.filter(({ pDelta }) => pDelta === kind),
  );
  const factor = formatNumber(amplificationFor(Math.max(0, ...amplify.map(({ theta }) => theta))), 3);
  const most = analysis.spectrum.kind === "RPA 99/2003" ? 0.2 : 0.3;
  return those([
    [
      drifting.length,
      "drift-limit",
      `The real drift passes ${sayPercent(driftLimitOf(analysis) ?? 0)} of the height in ${sayStoreys(drifting)}.`,
    ],
    [
      notAllowed.length,
      "p-delta-limit",
      `θ passes ${most} in ${sayStoreys(notAllowed)}, which is not allowed: stiffen the frame.`,
    ],
    [
      secondOrder.length,
      "p-delta-second-order",
      `θ passes 0.2 in ${sayStoreys(secondOrder)}. That needs a second-order analysis, which this is not: its forces are too low.`,
    ],
    [
      amplify.length && !analysis.amplify,
      "p-delta",
      `θ passes 0.1 in ${sayStoreys(amplify)}: for P-Δ the response must be multiplied by ${factor}. Ask for "amplify" to have that done.`,
    ],
  ]);
}

/** What holds of the peaks wherever they are used. */
export function responseWarnings(
  analysis: SpectrumAnalysis,
  { periods, warnings }: { periods: number[]; warnings: Warning[] },
  excitations: Excitation[],
  storeys: StoreyResult[],
): Warning[] {
  const { spectrum, combination, staticForce } = analysis;
  const isStatic = staticForce?.use === "instead";
  const isClose = periods.some((period, index) => index > 0 && period > 0.9 * periods[index - 1]);
  const longest = longestStaticPeriod(spectrum);
  const usesModes = !isStatic || (staticForce.period ?? staticForce.CT) === undefined;
  return [
    ...storeyWarnings(analysis, storeys),
    ...warnings.filter(({ code }) => usesModes || !["missing-mass", "few-modes", "split-modes"].includes(code)),
    ...those([
      [
        isStatic && excitations.some((own) => Math.max(own.period, own.staticForce?.period ?? 0) > longest),
        "static-period",
        `EN 1998-1 allows the static force only up to a period of ${formatNumber(longest)} s here. Use the modes.`,
      ],
      [
        isStatic,
        "static-method",
        "The codes allow the static force only for regular buildings of limited height, which is not checked.",
      ],
      [
        !isStatic && combination === "SRSS" && isClose,
        "close-modes",
        "Some periods lie within 10 % of each other, where SRSS does not hold. Use CQC.",
      ],
      [
        spectrum.kind === "RPA 99/2003",
        "code-edition",
        "The rules are those of RPA 99 version 2003. RPA 2024 has replaced it, with another spectrum.",
      ],
    ]),
  ];
}

/** What a `spectrum` result leaves to its reader. */
export function scopeWarnings(analysis: SpectrumAnalysis, plane: boolean): Warning[] {
  const { spectrum, direction, directions, torsion, staticForce, gravity } = analysis;
  const factor = behaviourFactor(spectrum);
  const isHorizontal = direction !== "z";
  const leftOut = [
    gravity === undefined && "gravity, to which these peaks are added with either sign",
    isHorizontal && !plane && !directions && "the other direction",
    isHorizontal && !torsion && "accidental torsion",
    spectrum.kind === "RPA 99/2003" &&
      (staticForce?.use ?? "compare") === "compare" &&
      "the minimum of 80 % of the static base shear",
  ].filter(Boolean);
  return those([
    [leftOut.length, "earthquake-alone", `Left out: ${leftOut.join("; ")}.`],
    [
      (factor ?? 1) > 1,
      "behaviour-factor",
      `Real displacements are ${factor} times the computed ones. The ductile detailing that this factor needs is not checked.`,
    ],
    [
      factor === null && isHorizontal,
      "elastic-spectrum",
      'The points are taken as an elastic spectrum. If they hold a behaviour factor, give it as "q", or drifts and θ are too low.',
    ],
  ]);
}
