/** Vibration and earthquake, for reading in a terminal. */
import type { ModalResult, SectionForces, SpectrumResult } from "@fixity/engine";
import { DIMENSIONS, formatNumber, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable, threeDecimals } from "./text-table";

const MOST_BENT = 10;

export function modalLines(result: ModalResult | SpectrumResult, { force }: Units): string[] {
  const axes = (["x", "y", "z"] as const).filter((axis) => result.totalMass[axis] > 0);
  const shaken = result.type === "spectrum" ? result : undefined;
  // A mode across the earthquake has a trace of shear, which says nothing.
  const trace = 1e-5 * Math.max(...(shaken?.modalShears ?? []));
  const shears = shaken?.modalShears.map((shear) => (shear > trace ? shear : 0)) ?? [];
  return [
    ...textTable(
      [
        "Mode",
        "period [s]",
        ...axes.map((axis) => `mass ${axis} [%]`),
        ...(shaken ? ["Sa/g", `shear ${shaken.direction} [${force}]`] : []),
      ],
      result.modes.map(({ period, massShare }, index) => [
        ...[String(index + 1), period, ...axes.map((axis) => Math.round(1000 * massShare[axis]) / 10)],
        ...(shaken ? [shaken.accelerations[index], shears[index]] : []),
      ]),
    ),
    "",
    `Mass of ${result.mass}: ${axes.map((axis) => `${formatNumber(result.totalMass[axis] / 1000)} t along ${axis}`).join(", ")}.`,
    `None skipped: the pivot count finds ${result.modeCount.count} down to the last.`,
  ];
}

const P_DELTA = {
  negligible: "",
  amplify: "needs amplifying for P-Δ",
  "second-order": "needs second order",
  "not-allowed": "θ too high",
};

function excitationLines({ excitations }: SpectrumResult, units: Units): string[] {
  const force = (value: number) => `${formatNumber(value)} ${units.force}`;
  const lines = excitations.flatMap(({ direction, modalShear, staticForce, scale, amplification, torque }) => {
    const parts = [
      staticForce &&
        `static force ${force(staticForce.baseShear)} (${formatNumber(staticForce.coefficient, 3)} of the weight, at T = ${formatNumber(staticForce.period, 3)} s), against ${force(modalShear)} from the modes`,
      scale > 1 && `× ${formatNumber(scale)} for the minimum of 80 %`,
      amplification > 1 && `× ${formatNumber(amplification)} for P-Δ`,
      torque !== null && `accidental torque ${formatNumber(torque)} ${unitLabel(DIMENSIONS.moment, units)}`,
    ].filter(Boolean);
    return parts.length ? `Along ${direction}: ${parts.join("; ")}.` : [];
  });
  return lines.length ? ["", ...lines] : [];
}

function storeyLines({ storeys, excitations }: SpectrumResult, { length, force }: Units): string[] {
  const isAmplified = excitations.some(({ amplification }) => amplification > 1);
  const words = isAmplified ? { ...P_DELTA, amplify: "amplified for P-Δ" } : P_DELTA;
  const head = [`top [${length}]`, `shear [${force}]`, `drift [${length}]`, `real [${length}]`, "real [%]", "θ", ""];
  return ["x", "y"].flatMap((axis) =>
    textTable(
      [`Storey, along ${axis}`, ...head],
      storeys
        .filter(({ direction }) => direction === axis)
        .reverse()
        .map(({ storey, top, shear, drift, realDrift, driftRatio, utilisation, theta, pDelta }) => [
          ...[String(storey), top, shear, drift, realDrift, threeDecimals(100 * driftRatio), threeDecimals(theta)],
          [(utilisation ?? 0) > 1 && "drift too great", words[pDelta]].filter(Boolean).join("; "),
        ]),
    ),
  );
}

/** The members that bend the most, and then those with the most axial force, which a list by bending would cut off. */
function memberLines({ members, withGravity }: SpectrumResult, units: Units): string[] {
  const [force, moment] = [units.force, unitLabel(DIMENSIONS.moment, units)];
  const all = Object.entries<Record<"max" | "min", SectionForces>>(withGravity?.members ?? members);
  const leading = (...keys: (keyof SectionForces)[]) => {
    const size = ([, { max, min }]: (typeof all)[number]) => Math.max(...keys.flatMap((key) => [max[key], -min[key]]));
    return all.toSorted((a, b) => size(b) - size(a));
  };
  const [bent, loaded] = [leading("My", "Mz"), leading("N")];
  const sorted = [...new Set([...bent.slice(0, MOST_BENT), ...loaded])];
  if (!withGravity)
    return textTable(
      ["Member, peaks ±", `N [${force}]`, `Vz [${force}]`, `My [${moment}]`, `Mz [${moment}]`],
      sorted.map(([id, { max }]) => [id, max.N, max.Vz, max.My, max.Mz]),
    );
  return textTable(
    [
      `Member, ${withGravity.load} ± E`,
      `N min [${force}]`,
      "N max",
      `My min [${moment}]`,
      "My max",
      "Mz min",
      "Mz max",
    ],
    sorted.map(([id, { max, min }]) => [id, min.N, max.N, min.My, max.My, min.Mz, max.Mz]),
  );
}

export const spectrumLines = (result: SpectrumResult, units: Units): string[] => [
  ...modalLines(result, units),
  ...excitationLines(result, units),
  ...storeyLines(result, units),
  ...memberLines(result, units),
];
