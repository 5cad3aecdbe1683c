/** Vibration and earthquake, for reading in a terminal. */
import type { ModalResult, SectionForces, SpectrumResult } from "@fixity/engine";
import { DIMENSIONS, formatNumber, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable, threeDecimals } from "./text-table";

export function modalLines(result: ModalResult | SpectrumResult, { force }: Units): string[] {
  const axes = (["x", "y", "z"] as const).filter((axis) => result.totalMass[axis] > 0);
  const shaken = result.type === "spectrum" ? result : undefined;
  return [
    ...textTable(
      [
        "Mode",
        "period [s]",
        ...axes.map((axis) => `mass ${axis} [%]`),
        ...(shaken ? ["Sa/g", `shear [${force}]`] : []),
      ],
      result.modes.map(({ period, massShare }, index) => [
        ...[String(index + 1), period, ...axes.map((axis) => Math.round(1000 * massShare[axis]) / 10)],
        ...(shaken ? [shaken.accelerations[index], Number(shaken.modalShears[index].toPrecision(6))] : []),
      ]),
    ),
    `None skipped: the pivot count finds ${result.modeCount.count} down to the last.`,
  ];
}

const P_DELTA = {
  negligible: "",
  amplify: "× 1/(1 − θ)",
  "second-order": "needs second order",
  "not-allowed": "θ too high",
};

function excitationLines({ excitations }: SpectrumResult, units: Units): string[] {
  const force = (value: number) => `${formatNumber(value)} ${units.force}`;
  return excitations.flatMap(({ direction, modalShear, staticForce, scale, amplification, torque }) => {
    const parts = [
      staticForce &&
        `static force ${force(staticForce.baseShear)} (${formatNumber(staticForce.coefficient, 3)} of the weight, at T = ${formatNumber(staticForce.period, 3)} s), against ${force(modalShear)} from the modes`,
      scale > 1 && `× ${formatNumber(scale)} for the minimum of 80 %`,
      amplification > 1 && `× ${formatNumber(amplification)} for P-Δ`,
      torque !== null && `accidental torque ${formatNumber(torque)} ${unitLabel(DIMENSIONS.moment, units)}`,
    ].filter(Boolean);
    return parts.length ? `Along ${direction}: ${parts.join("; ")}.` : [];
  });
}

function storeyLines({ storeys }: SpectrumResult, { length, force }: Units): string[] {
  const head = [`top [${length}]`, `shear [${force}]`, `drift [${length}]`, `real [${length}]`, "real [%]", "θ", ""];
  return ["x", "y"].flatMap((axis) =>
    textTable(
      [`Storey, along ${axis}`, ...head],
      storeys
        .filter(({ direction }) => direction === axis)
        .reverse()
        .map(({ storey, top, shear, drift, realDrift, driftRatio, utilisation, theta, pDelta }) => [
          ...[String(storey), top, shear, drift, realDrift, threeDecimals(100 * driftRatio), threeDecimals(theta)],
          [(utilisation ?? 0) > 1 && "drift too great", P_DELTA[pDelta]].filter(Boolean).join("; "),
        ]),
    ),
  );
}

function memberLines({ members, withGravity }: SpectrumResult, units: Units): string[] {
  const [force, moment] = [units.force, unitLabel(DIMENSIONS.moment, units)];
  const bending = ({ max, min }: Record<"max" | "min", SectionForces>) => Math.max(max.My, max.Mz, -min.My, -min.Mz);
  const sorted = Object.entries(withGravity?.members ?? members).sort(([, a], [, b]) => bending(b) - bending(a));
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
