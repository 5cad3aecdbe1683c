/** What the result document says of vibration and earthquake; docs/earthquake.md describes each key. */
import type { Displacement, MemberShape, ModeCount, Reaction, SectionForces } from "./frame-result";
import type { WithPanels } from "./panel-result";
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

export type Horizontal = "x" | "y";

/** The earthquake along one axis. */
export interface Excitation {
  direction: keyof ByAxis;
  /** Of the mode with the most mass along it. */
  period: number;
  /** From the modes, before `scale`. */
  modalShear: number;
  /** `coefficient` is the base shear over the weight; `topForce` is the part of it that RPA puts on the roof. */
  staticForce: { period: number; coefficient: number; weight: number; baseShear: number; topForce: number } | null;
  /** For RPA's minimum, and for P-Δ. Both are in every force and displacement. */
  scale: number;
  amplification: number;
  baseShear: number;
  /** The sum of the floors' accidental torques. */
  torque: number | null;
}

export interface StoreyResult {
  /** From 1 at the bottom. */
  storey: number;
  direction: Horizontal;
  bottom: number;
  top: number;
  shear: number;
  /** Of the mass above its bottom. */
  weight: number;
  /** The column that leans the most, its drift as computed and as real, and the real one over its height. */
  column: string;
  drift: number;
  realDrift: number;
  driftRatio: number;
  /** `driftRatio` over the limit; null where there is none. */
  utilisation: number | null;
  theta: number;
  pDelta: "negligible" | "amplify" | "second-order" | "not-allowed";
}

export type Extremes<Values> = Record<"max" | "min", Values>;

/** A load plus and minus the earthquake. Displacements are real ones. */
export interface WithGravity {
  load: string;
  nodes: Record<string, Extremes<Displacement>>;
  reactions: Record<string, Extremes<Reaction>>;
  members: Record<string, Extremes<SectionForces> & Record<"start" | "end", Extremes<SectionForces>>>;
}

/** Every value is a peak, with no sign, and peaks do not come at the same time. */
export interface SpectrumResult extends Vibrating, WithPanels {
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
  /** "static" where the code's equivalent static force has taken the place of the modes. */
  method: "modal" | "static";
  /** Along `direction`, and then along the other if that is asked for. */
  excitations: Excitation[];
  driftLimit: number | null;
  storeys: StoreyResult[];
  withGravity: WithGravity | null;
  nodes: Record<string, Displacement>;
  reactions: Record<string, Reaction>;
  members: Record<string, Record<"start" | "end" | "max" | "min", SectionForces> & { deflection: number }>;
  equilibrium: { residual: number };
}
