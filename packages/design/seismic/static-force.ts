/** The equivalent static force of EN 1998-1 4.3.3.2 and of RPA 99 version 2003, 4.2. */
import type { Spectrum } from "@fixity/model";
import { cornerPeriod, dynamicFactor, spectralValue } from "./spectra";

type CodeSpectrum = Exclude<Spectrum, { kind: "table" }>;

/** RPA 4.3.6: the modal base shear is raised to this part of the static one. */
export const RPA_MINIMUM = 0.8;

/** In seconds, from the height in metres. */
export const empiricalPeriod = (CT: number, height: number) => CT * height ** 0.75;

/** The base shear as a part of the weight, and the part of that shear which acts on the roof alone. */
export function staticShares(
  spectrum: CodeSpectrum,
  { period, damping, storeys }: Record<"period" | "damping" | "storeys", number>,
): { coefficient: number; atTop: number } {
  if (spectrum.kind === "EN 1998-1") {
    const lambda = period <= 2 * cornerPeriod(spectrum) && storeys > 2 ? 0.85 : 1;
    return { coefficient: lambda * spectralValue(spectrum, period, damping), atTop: 0 };
  }
  const { A, Q, R } = spectrum;
  return {
    coefficient: (A * dynamicFactor(spectrum, period, damping) * Q) / R,
    atTop: period > 0.7 ? Math.min(0.25, 0.07 * period) : 0,
  };
}

/** EN 1998-1 (4.4). RPA limits the height instead, by a zone that its spectrum does not name. */
export const longestStaticPeriod = (spectrum: Spectrum) =>
  spectrum.kind === "EN 1998-1" ? Math.min(2, 4 * cornerPeriod(spectrum)) : Infinity;
