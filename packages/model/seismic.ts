/** With no `modes`, enough are found for 90 % of the mass. */
export interface ModalAnalysis {
  type: "modal";
  /** The load whose downward forces are the mass. */
  mass: string;
  modes?: number;
}

/** Accelerations are parts of g. */
export type Spectrum =
  | { kind: "table"; points: [period: number, value: number][] }
  | { kind: "EN 1998-1"; ag: number; ground: "A" | "B" | "C" | "D" | "E"; type: 1 | 2; q: number }
  | { kind: "RPA 99/2003"; A: number; site: "S1" | "S2" | "S3" | "S4"; Q: number; R: number };

export interface SpectrumAnalysis extends Omit<ModalAnalysis, "type"> {
  type: "spectrum";
  direction: "x" | "y" | "z";
  damping: number;
  spectrum: Spectrum;
  combination: "CQC" | "SRSS";
  /** How the other horizontal direction is added, if it is. */
  directions?: "30%" | "SRSS";
}

export interface JointComparisonAnalysis {
  type: "joint-comparison";
  load: string;
  order: 1 | 2;
  imperfections?: { direction: "x" | "-x" | "y" | "-y"; sway?: number };
}
