/** The result document. Every number is in the model's units; docs/analyses.md describes each key. */
import type { Component, Units, Vector, Warning } from "@fixity/model";

import type { ChecksResult } from "./checks-result";
import type { EnvelopeResult } from "./envelope-result";
import type { BendingAxis, Displacement, MemberShape, ModeCount, Reaction, SectionForces } from "./frame-result";
import type {
  JointComparisonResult,
  JointDesignResult,
  JointFitResult,
  JointIssue,
  JointResult,
  JointSuggestResult,
  PlottedCurve,
} from "./joint-result";
import type { WithPanels } from "./panel-result";
import type { CollapseResult, FireCheckResult, FireProtectionResult, FireResistanceResult } from "./path-result";
import type { ModalResult, SpectrumResult } from "./seismic-result";
import type { StudyResult } from "./study-result";
import type { SizingResult } from "./sizing-result";
import type { Finished, Verdict } from "./verdict";
import type { WallCyclesResult } from "./wall-pushover-result";
import type { WallResult } from "./wall-result";

export type * from "./frame-result";
export type { Verdict, Warning };

export interface MemberResult {
  start: SectionForces;
  end: SectionForces;
  max: SectionForces;
  min: SectionForces;
  deflection: number;
  /** For drawing, to six figures. Holds the moment peaks; `x` repeats where a force jumps. */
  stations: MemberShape & Record<keyof SectionForces, number[]>;
  /** Only on a member that acts in tension only or in compression only. */
  slack?: boolean;
}

interface Balanced extends Finished {
  /** Out-of-balance force as a fraction of the forces at work. */
  equilibrium: { residual: number };
}

export interface StaticResult extends Balanced, WithPanels {
  type: "static";
  load: string;
  order: 1 | 2;
  nodes: Record<string, Displacement>;
  reactions: Record<string, Reaction>;
  members: Record<string, MemberResult>;
  joints: JointResult[];
  /** Each joint's `curve` is an index into these. */
  jointCurves: { hogging: PlottedCurve; sagging: PlottedCurve }[];
  /** Supports that have lifted off or stand in their gap, in their own axes. Left out if there are none. */
  open?: { node: string; component: Component }[];
  /** Sway imperfection applied, in radians. */
  sway?: number;
}

export interface MemberBuckling {
  /** With Iy; null for a member that is not in compression. */
  K: number | null;
  /** With Iz: in space, and for a member that is rolled onto its weak axis in a plane frame. */
  Kz?: number | null;
  /** The axis that the member bends about in the first mode, and so whether K or Kz is the one to read. */
  axis: BendingAxis;
  /** Greatest compression at buckling, positive. */
  Ncr: number | null;
  /** The member's part of the first mode's strain energy, its joints included. */
  share: number;
  /** False where the member takes too little part in the mode for its K to mean anything. */
  governs: boolean;
}

export interface BucklingResult extends Balanced {
  type: "buckling";
  load: string;
  factors: number[];
  members: Record<string, MemberBuckling>;
  /** One for each factor, scaled so that the greatest displacement is 1. */
  modes: { factor: number; members: Record<string, MemberShape & { share: number }> }[];
  modeCount: ModeCount;
}

export interface IsolatedColumnResult extends Balanced {
  type: "isolated-column";
  member: string;
  axis: BendingAxis;
  Rstart: number | null;
  Rend: number | null;
  K: number;
  Ncr: number;
  /** The same column in the whole frame's first mode; null when the model names no load to buckle under. */
  frame: { load: string; factor: number; K: number | null; governs: boolean } | null;
}

/** A heated column beside the rule of EN 1993-1-2, about the axis that it bends about in the mode. */
export interface HeatedColumn {
  axis: BendingAxis;
  K: number | null;
  Ncr: number | null;
  governs: boolean;
  /** K of the three-storey sub-frame; null in a sway frame. */
  subFrameK: number | null;
  /** 0.5 or 0.7; null where the rule does not apply. */
  rule: number | null;
  /** Which case of the rule holds, or why none does. */
  ruleNote: string;
  ruleUnsafe: boolean;
}

export interface FireStep {
  temperature: number;
  kE: number;
  /** 0 where heat alone buckles the frame; every K is then null. */
  factor: number;
  /** `thermalForce` is the axial force from restrained expansion, positive in tension. */
  members: Record<string, MemberBuckling & { thermalForce: number }>;
  columns: Record<string, HeatedColumn>;
}

export interface FireBucklingResult extends Balanced {
  type: "fire-buckling";
  load: string;
  heated: string[];
  thermalForces: boolean;
  steps: FireStep[];
  /** The same temperatures with `thermalForces` the other way. */
  comparison: { thermalForces: boolean; steps: Omit<FireStep, "members">[] };
}

export interface FailedResult {
  type: string;
  status: "failed";
  verdict: Verdict;
  error: {
    code: string;
    message: string;
    /** The part of the load that was carried, for `unstable`. */
    factorReached?: number;
    /** What moves, for `mechanism`. */
    nodes?: Record<string, Component[]>;
    /** One way in which those nodes can shift, along X, Y and Z, scaled so that the greatest shift is 1. */
    motion?: Record<string, Vector>;
    members?: string[];
    /** For `invalid-joint`. */
    joint?: string;
    issues?: JointIssue[];
  };
}

export type FinishedResult =
  | StaticResult
  | BucklingResult
  | IsolatedColumnResult
  | FireBucklingResult
  | CollapseResult
  | FireResistanceResult
  | FireCheckResult
  | FireProtectionResult
  | ModalResult
  | SpectrumResult
  | EnvelopeResult
  | ChecksResult
  | SizingResult
  | StudyResult
  | JointDesignResult
  | JointSuggestResult
  | JointFitResult
  | WallResult
  | WallCyclesResult
  | JointComparisonResult;
export type AnalysisResult = FinishedResult | FailedResult;

export interface ResultDocument {
  format: 1;
  engine: string;
  name?: string;
  units: Units;
  /** About the model as a whole. */
  warnings: Warning[];
  analyses: Record<string, AnalysisResult>;
}
