/** The peak of a quantity from its signed values in each mode. */
import type { SpectrumAnalysis } from "@fixity/model";

/** Der Kiureghian's coefficient, for two modes with the same damping whose frequencies are in the ratio `r`. */
export const correlation = (r: number, damping: number) =>
  (8 * damping ** 2 * (1 + r) * r ** 1.5) / ((1 - r * r) ** 2 + 4 * damping ** 2 * r * (1 + r) ** 2);

/** `weights` are what each mode's unit response is multiplied by. The function returned takes those unit responses. */
export function combiner(
  omegas: readonly number[],
  weights: readonly number[],
  { damping, combination }: Pick<SpectrumAnalysis, "damping" | "combination">,
): (modal: readonly number[]) => number {
  const excited = weights.flatMap((weight, mode) => (weight ? mode : []));
  const coupling = (a: number, b: number) =>
    a === b ? 1 : combination === "CQC" ? 2 * correlation(omegas[b] / omegas[a], damping) : 0;
  const form = excited.map((a, i) => excited.slice(0, i + 1).map((b) => weights[a] * weights[b] * coupling(a, b)));
  return (modal) => {
    let sum = 0;
    for (let i = 0; i < form.length; i++) {
      let row = 0;
      for (let j = 0; j <= i; j++) row += form[i][j] * modal[excited[j]];
      sum += row * modal[excited[i]];
    }
    return Math.sqrt(Math.max(0, sum));
  };
}

/** EN 1998-1 4.3.3.5.1, from the peak under the earthquake along each axis. */
export const bothDirections = ([main, other = 0]: readonly number[], rule: SpectrumAnalysis["directions"]) =>
  rule === "SRSS" ? Math.hypot(main, other) : Math.max(main + 0.3 * other, 0.3 * main + other);
