/** What the result document says of vibration and earthquake; docs/earthquake.md describes each key. */
import type { Displacement, MemberShape, ModeCount, Reaction, SectionForces } from "./frame-result";
import type { Finished } from "./verdict";

export type ByAxis = Record<"x" | "y" | "z", number>;

interface Vibrating extends Finished {
  /** The load that gives the mass. */
  mass: string;
  /** In kg, whatever the model's units: what can move along each axis. */
  totalMass: ByAxis;
  periods: number[];
  /** `massShare` is the effective mass over the total. A shape's greatest displacement is 1. */
  modes: { period: number; massShare: ByAxis; members: Record<string, MemberShape> }[];
  massShare: ByAxis;
  /** Its `limit` is a period: `count` modes are slower. */
  modeCount: ModeCount;
}

export interface ModalResult extends Vibrating {
  type: "modal";
}

/** Every value is a peak, with no sign, and peaks do not come at the same time. */
export interface SpectrumResult extends Vibrating {
  type: "spectrum";
  direction: keyof ByAxis;
  combination: "CQC" | "SRSS";
  directions: "30%" | "SRSS" | null;
  /** q or R. The displacements here have not been multiplied by it. */
  behaviourFactor: number | null;
  /** For each mode: Sa/g, and its base shear. */
  accelerations: number[];
  modalShears: number[];
  /** [period, Sa/g], for plotting. */
  spectrum: [number, number][];
  baseShear: number;
  nodes: Record<string, Displacement>;
  reactions: Record<string, Reaction>;
  members: Record<string, Record<"start" | "end" | "max" | "min", SectionForces> & { deflection: number }>;
  equilibrium: { residual: number };
}
