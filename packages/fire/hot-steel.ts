/** Carbon steel by EN 1993-1-2:2005. Temperatures are in °C. */

export interface Reduction {
  /** Of the effective yield strength. */
  ky: number;
  /** Of the proportional limit, as a fraction of fy. */
  kp: number;
  /** Of the modulus. */
  kE: number;
}

// Table 3.1: temperature, ky, kp, kE.
const TABLE = [
  [20, 1, 1, 1],
  [100, 1, 1, 1],
  [200, 1, 0.807, 0.9],
  [300, 1, 0.613, 0.8],
  [400, 1, 0.42, 0.7],
  [500, 0.78, 0.36, 0.6],
  [600, 0.47, 0.18, 0.31],
  [700, 0.23, 0.075, 0.13],
  [800, 0.11, 0.05, 0.09],
  [900, 0.06, 0.0375, 0.0675],
  [1000, 0.04, 0.025, 0.045],
  [1100, 0.02, 0.0125, 0.0225],
  [1200, 0, 0, 0],
];

// Table D.1: temperature, kb, kw.
const FASTENERS = [
  [20, 1, 1],
  [100, 0.968, 1],
  [150, 0.952, 1],
  [200, 0.935, 1],
  [300, 0.903, 1],
  [400, 0.775, 0.876],
  [500, 0.55, 0.627],
  [600, 0.22, 0.378],
  [700, 0.1, 0.13],
  [800, 0.067, 0.074],
  [900, 0.033, 0.018],
  [1000, 0, 0],
  [1200, 0, 0],
];

function checkRange(temperature: number): void {
  // Negated so that NaN is refused too.
  if (!(temperature >= 20 && temperature <= 1200))
    throw new RangeError(`EN 1993-1-2 covers steel from 20 to 1200 °C, not ${temperature} °C.`);
}

function rowAt(table: readonly number[][], temperature: number): number[] {
  checkRange(temperature);
  const index = table.findIndex(([upTo], row) => row > 0 && temperature <= upTo);
  const [below, above] = [table[index - 1], table[index]];
  const along = (temperature - below[0]) / (above[0] - below[0]);
  return below.map((value, column) => value * (1 - along) + above[column] * along);
}

export function reductionAt(temperature: number): Reduction {
  const [, ky, kp, kE] = rowAt(TABLE, temperature);
  // Below 100 °C the two are equal to the last digit, so that the law has its sharp corner.
  return temperature <= 100 ? { ky: 1, kp: 1, kE: 1 } : { ky, kp, kE };
}

/** Of the strength of bolts and of fillet welds. */
export function fastenerReductionAt(temperature: number): { kb: number; kw: number } {
  const [, kb, kw] = rowAt(FASTENERS, temperature);
  return { kb, kw };
}

/** Clause 3.4.1.1; zero at 20 °C. */
export function thermalStrain(temperature: number): number {
  checkRange(temperature);
  // The first branch is 1.2e-5·T + 0.4e-8·T² - 2.416e-4, factorised so that 20 °C gives exactly zero.
  if (temperature < 750) return (temperature - 20) * (1.2e-5 + 0.4e-8 * (temperature + 20));
  return temperature <= 860 ? 1.1e-2 : 2e-5 * temperature - 6.2e-3;
}
