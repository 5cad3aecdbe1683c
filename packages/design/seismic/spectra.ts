/** Design spectra, as Sa/g against the period in seconds. */
import { AnalysisFailure } from "@fixity/frame";
import { formatNumber } from "@fixity/model";
import type { Spectrum } from "@fixity/model";

type Of<Kind extends Spectrum["kind"]> = Extract<Spectrum, { kind: Kind }>;

/** EN 1998-1:2004 tables 3.2 and 3.3: S, TB and TC, for type 1 and for type 2. */
const GROUNDS = {
  A: [
    [1, 0.15, 0.4],
    [1, 0.05, 0.25],
  ],
  B: [
    [1.2, 0.15, 0.5],
    [1.35, 0.05, 0.25],
  ],
  C: [
    [1.15, 0.2, 0.6],
    [1.5, 0.1, 0.25],
  ],
  D: [
    [1.35, 0.2, 0.8],
    [1.8, 0.1, 0.3],
  ],
  E: [
    [1.4, 0.15, 0.5],
    [1.6, 0.05, 0.25],
  ],
};
const RPA_T2 = { S1: 0.3, S2: 0.4, S3: 0.5, S4: 0.7 };

export const cornerPeriod = ({ ground, type }: Of<"EN 1998-1">) => GROUNDS[ground][type - 1][2];

/** Clause 3.2.2.5, with β = 0.2. Its q stands for the damping too. */
function eurocode({ ag, ground, type, q }: Of<"EN 1998-1">, T: number): number {
  const [[S, TB, TC], TD] = [GROUNDS[ground][type - 1], type === 1 ? 2 : 1.2];
  if (T <= TB) return ag * S * (2 / 3 + (T / TB) * (2.5 / q - 2 / 3));
  const plateau = (ag * S * 2.5) / q;
  return T <= TC ? plateau : Math.max(0.2 * ag, plateau * (TC / T) * Math.min(1, TD / T));
}

/** The dynamic factor D of RPA 99 version 2003, (4.2). */
export function dynamicFactor({ site }: Of<"RPA 99/2003">, T: number, damping: number): number {
  const eta = Math.max(0.7, Math.sqrt(7 / (2 + 100 * damping)));
  return 2.5 * eta * Math.min(1, RPA_T2[site] / Math.min(T, 3)) ** (2 / 3) * Math.min(1, 3 / T) ** (5 / 3);
}

/** RPA 99 version 2003, (4.13). */
function rpa(spectrum: Of<"RPA 99/2003">, T: number, damping: number): number {
  const { A, Q, R } = spectrum;
  const gain = (dynamicFactor(spectrum, T, damping) * Q) / R;
  return 1.25 * A * (T <= 0.15 ? 1 + (T / 0.15) * (gain - 1) : gain);
}

function table({ points }: Of<"table">, T: number): number {
  const [first, last] = [points[0][0], points[points.length - 1][0]];
  if (T < first || T > last)
    throw new AnalysisFailure(
      "outside-range",
      `A mode has a period of ${formatNumber(T, 3)} s, but the spectrum's points run from ${formatNumber(first)} to ${formatNumber(last)} s.`,
    );
  const next = Math.max(
    1,
    points.findIndex(([period]) => period >= T),
  );
  const [[T0, from], [T1, to]] = [points[next - 1], points[next]];
  return from + ((to - from) * (T - T0)) / (T1 - T0);
}

export function spectralValue(spectrum: Spectrum, period: number, damping: number): number {
  if (spectrum.kind === "table") return table(spectrum, period);
  return spectrum.kind === "EN 1998-1" ? eurocode(spectrum, period) : rpa(spectrum, period, damping);
}

/** What the spectrum has been divided by, and so what the displacements are to be multiplied by. */
export const behaviourFactor = (spectrum: Spectrum) =>
  spectrum.kind === "RPA 99/2003" ? spectrum.R : (spectrum.q ?? null);
