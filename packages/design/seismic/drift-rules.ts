/** What the codes ask of a storey's drift and of its P-Δ index θ. */
import type { Spectrum, SpectrumAnalysis } from "@fixity/model";

/** RPA 5.10 allows 1 %. So does EN 1998-1 4.4.3.2 with brittle partitions: 0.005 over ν = 0.5. */
export const driftLimitOf = ({ driftLimit, spectrum }: SpectrumAnalysis) =>
  driftLimit ?? (spectrum.kind === "table" ? null : 0.01);

const [NEGLIGIBLE, AMPLIFIED, MOST] = [0.1, 0.2, 0.3];

/** EN 1998-1 4.4.2.2, which a table follows too, and RPA 5.9, which stops at 0.2. */
export function pDeltaOf(theta: number, { kind }: Spectrum) {
  if (theta <= NEGLIGIBLE) return "negligible";
  if (theta <= AMPLIFIED) return "amplify";
  return theta <= MOST && kind !== "RPA 99/2003" ? "second-order" : "not-allowed";
}

/** Past θ = 0.2 the rule does not hold, and the factor stays where it was. */
export const amplificationFor = (theta: number) => (theta > NEGLIGIBLE ? 1 / (1 - Math.min(theta, AMPLIFIED)) : 1);
