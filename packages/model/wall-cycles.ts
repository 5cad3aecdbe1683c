/** Idealised curves and loops of a wall, in SI. */

export const PIVOT_ENVELOPES = ["curve", "eeep", "four-point"] as const;

export interface WallCyclesAnalysis {
  type: "wall-cycles";
  /** It is pushed over, unless there is a record: then it gives only its height. */
  wall?: string;
  /** Displacement and force, in the order of the test. */
  record?: [number, number][];
  height?: number;
  /** Whether the curve is cut at 2.5 % of the height. */
  driftLimit: boolean;
  /** Of the four-point backbone: Δu/Δ0.4 and Δ0.8/Δu. */
  ratios?: { elastic: number; failure: number };
  envelope: (typeof PIVOT_ENVELOPES)[number];
  /** Left out, they are fitted to a cyclic record, or else take their defaults. */
  alpha?: number;
  beta?: number;
  /** The last leading cycle of the CUREE protocol, over its reference displacement. */
  lastAmplitude?: number;
}
