/** Vibration and earthquake, for reading in a terminal. */
import type { ModalResult, SpectrumResult } from "@fixity/engine";
import { DIMENSIONS, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable } from "./text-table";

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

export function spectrumLines(result: SpectrumResult, units: Units): string[] {
  const moment = unitLabel(DIMENSIONS.moment, units);
  const members = Object.entries(result.members).sort(
    ([, a], [, b]) => Math.max(b.max.My, b.max.Mz) - Math.max(a.max.My, a.max.Mz),
  );
  return [
    ...modalLines(result, units),
    ...textTable(
      ["Member, peaks ±", `N [${units.force}]`, `Vz [${units.force}]`, `My [${moment}]`, `Mz [${moment}]`],
      members.map(([id, { max }]) => [id, max.N, max.Vz, max.My, max.Mz]),
    ),
  ];
}
