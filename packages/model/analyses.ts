/** The analyses of a checked model, in SI. */
import type { Fire, Insulation } from "./fires";
import type { FittedLaw } from "./joint-curves";
import type { Rolled } from "./joint-parts";
import type { JointComparisonAnalysis, ModalAnalysis, SpectrumAnalysis } from "./seismic";
import type { StudyAnalysis } from "./study";
import type { SizingAnalysis } from "./sizing";
import type { WallCyclesAnalysis } from "./wall-cycles";
import type { WallAnalysis } from "./walls";

/** The sway imperfection: the angle `sway`, or else the code's for a row of that many `columns`. */
export interface Lean {
  direction: "x" | "-x" | "y" | "-y";
  sway?: number;
  columns?: number;
}

export interface StaticAnalysis {
  type: "static";
  load: string;
  order: 1 | 2;
  /** Loads that the frame carries in turn before it moves on to `load`. */
  after: string[];
  imperfections?: Lean;
}

export interface BucklingAnalysis {
  type: "buckling";
  load: string;
  modes: number;
}

export interface IsolatedColumnAnalysis {
  type: "isolated-column";
  member: string;
  load?: string;
  axis?: "y" | "z";
}

export interface FireBucklingAnalysis {
  type: "fire-buckling";
  load: string;
  heated: string[];
  temperatures: number[];
  thermalForces: boolean;
  heatedJoints: boolean;
}

/** `member` picks one of the places where the joint is used, and `span` and `q` ask for the beam line. */
export interface JointAnalysis {
  type: "joint";
  joint: string;
  member?: string;
  beam?: Rolled;
  span?: number;
  q?: number;
}

export interface JointSuggestAnalysis {
  type: "joint-suggest";
  joint: string;
  member?: string;
  stiffness: number;
  resistance: number;
}

export interface JointFitAnalysis {
  type: "joint-fit";
  law: FittedLaw;
  points: [number, number][];
}

/** Those that are given add up. */
export interface Imperfections {
  /** The way that the frame leans, by `sway` or else by the code's angle. */
  direction?: "x" | "-x" | "y" | "-y";
  sway?: number;
  /** Of members in compression: a part of their length, or true for the code's. */
  bow?: boolean | number;
  /** A buckling mode, counted from 1, whose greatest displacement is `amplitude`. */
  mode?: number;
  amplitude?: number;
}

export interface FibreMethod {
  load: string;
  residualStresses: "eccs" | "none";
  imperfections?: Imperfections;
  /** Divides the internal steps and elements. */
  refinement: number;
}

export interface CollapseAnalysis extends FibreMethod {
  type: "collapse";
}

export interface FireResistanceAnalysis extends FibreMethod {
  type: "fire-resistance";
  fire: Fire;
  heatedJoints: boolean;
  /** In minutes. */
  required?: number;
}

/** After `required` minutes, or with every heated member at `temperature`. */
export interface FireCheckAnalysis {
  type: "fire-check";
  load: string;
  fire: Fire;
  required?: number;
  temperature?: number;
  bucklingLength: "rule" | "sub-frame" | "frame";
}

export interface FireProtectionAnalysis extends FibreMethod {
  type: "fire-protection";
  fire: Fire;
  heatedJoints: boolean;
  required: number;
  material: Insulation;
}

/** Many load cases, combinations or sets of them, solved alike. */
export interface Combining {
  loads: string[];
  order: 1 | 2;
  /** With "auto", each combination leans with its horizontal load, or every way in turn if it has none. */
  imperfections?: Omit<Lean, "direction"> & { direction: Lean["direction"] | "auto" };
}

export interface EnvelopeAnalysis extends Combining {
  type: "envelope";
}

/** Each is what a span, a storey's height or the frame's height is divided by. */
export interface ServiceLimits {
  loads: string[];
  deflection?: number;
  drift?: number;
  sway?: number;
}

export interface ChecksAnalysis extends Combining {
  type: "checks";
  bucklingLength: "frame" | "system";
  limits?: ServiceLimits;
}

export type Analysis =
  | StaticAnalysis
  | BucklingAnalysis
  | IsolatedColumnAnalysis
  | FireBucklingAnalysis
  | JointAnalysis
  | JointSuggestAnalysis
  | JointFitAnalysis
  | JointComparisonAnalysis
  | CollapseAnalysis
  | FireResistanceAnalysis
  | FireCheckAnalysis
  | FireProtectionAnalysis
  | ModalAnalysis
  | SpectrumAnalysis
  | EnvelopeAnalysis
  | ChecksAnalysis
  | SizingAnalysis
  | StudyAnalysis
  | WallCyclesAnalysis
  | WallAnalysis;
