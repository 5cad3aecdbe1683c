/** With no `modes`, enough are found for 90 % of the mass. */
export interface ModalAnalysis {
  type: "modal";
  /** The load whose downward forces are the mass. */
  mass: string;
  modes?: number;
  /** Members' mass goes to their ends, which leaves out the modes of single beams. */
  lumped?: boolean;
}

/** Accelerations are parts of g. */
export type Spectrum =
  | { kind: "table"; points: [period: number, value: number][]; q?: number }
  | { kind: "EN 1998-1"; ag: number; ground: "A" | "B" | "C" | "D" | "E"; type: 1 | 2; q: number }
  | { kind: "RPA 99/2003"; A: number; site: "S1" | "S2" | "S3" | "S4"; Q: number; R: number };

/** The code's equivalent static force. */
export interface StaticForce {
  /** Shown beside the modal base shear, RPA's floor of 80 % under it, or in the place of the modes. */
  use: "compare" | "minimum" | "instead";
  /** The period is this, or CT·h^¾, or else that of the mode with the most mass. */
  period?: number;
  CT?: number;
}

export interface SpectrumAnalysis extends Omit<ModalAnalysis, "type"> {
  type: "spectrum";
  direction: "x" | "y" | "z";
  damping: number;
  spectrum: Spectrum;
  combination: "CQC" | "SRSS";
  /** How the other horizontal direction is added, if it is. */
  directions?: "30%" | "SRSS";
  /** Accidental torsion, from an eccentricity of 5 %. */
  torsion?: boolean;
  staticForce?: StaticForce;
  /** Multiplies the response by 1/(1 − θ) where the code asks for that. */
  amplify?: boolean;
  /** The load that the earthquake is added to and taken from. */
  gravity?: string;
  /** The heights of the base and of each floor, rising. */
  levels?: number[];
  /** On the real drift, as a part of the storey's height. */
  driftLimit?: number;
}

export interface JointComparisonAnalysis {
  type: "joint-comparison";
  load: string;
  order: 1 | 2;
  imperfections?: { direction: "x" | "-x" | "y" | "-y"; sway?: number };
  /** Each in turn goes wherever a member's end has any of them. */
  joints?: string[];
  /** The id of a spectrum analysis. */
  earthquake?: string;
}
