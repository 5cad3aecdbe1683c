/** The peak of a quantity from its signed values in each mode. */
import type { SpectrumAnalysis } from "@fixity/model";

/** Der Kiureghian's coefficient, for two modes with the same damping whose frequencies are in the ratio `r`. */
export const correlation = (r: number, damping: number) =>
  (8 * damping ** 2 * (1 + r) * r ** 1.5) / ((1 - r * r) ** 2 + 4 * damping ** 2 * r * (1 + r) ** 2);

/**
 * `weights` has a list for each direction of the earthquake: what each mode's unit response is multiplied by.
 * The function returned takes those unit responses.
 */
export function combiner(
  omegas: readonly number[],
  weights: readonly number[][],
  { damping, combination, directions }: Pick<SpectrumAnalysis, "damping" | "combination" | "directions">,
): (modal: readonly number[]) => number {
  const forms = weights.map((own) =>
    omegas.map((a, i) =>
      omegas
        .slice(0, i + 1)
        .map((b, j) => own[i] * own[j] * (i === j ? 1 : combination === "CQC" ? 2 * correlation(b / a, damping) : 0)),
    ),
  );
  return (modal) => {
    const [main, other = 0] = forms.map((form) => {
      let sum = 0;
      for (let i = 0; i < form.length; i++) for (let j = 0; j <= i; j++) sum += form[i][j] * modal[i] * modal[j];
      return Math.sqrt(Math.max(0, sum));
    });
    return directions === "SRSS" ? Math.hypot(main, other) : Math.max(main + 0.3 * other, 0.3 * main + other);
  };
}
