/** What the result document says of collapse and of fire. Numbers are in the model's units; docs/fire.md describes each key. */
import type { WorkingStep } from "./joint-result";
import type { WithPanels } from "./panel-result";
import type { Finished } from "./verdict";

export type Place = { member: string; end: "start" | "end" } | { node: string };

/** What starts a failure. A joint also names the member that it is on. */
export interface Origin {
  member?: string;
  joint?: string;
  place?: Place;
  panel?: string;
}

/** `time` is null without a fire curve, and `temperature` is that of the hottest member. */
export interface PathMoment {
  factor: number;
  time: number | null;
  temperature: number;
}

export interface PathPoint extends PathMoment {
  gas: number | null;
  /** Of the tracked point. */
  displacement: number;
}

export interface PathEvent extends PathMoment, Origin {
  kind: "yield" | "hinge" | "buckle" | "snap" | "joint-yield" | "joint-mode" | "joint-break" | "joint-shear";
  /** From the member's start. */
  x?: number;
  governing?: string;
  text: string;
}

export interface MemberFrame {
  temperature: number;
  /** The axial force of greatest size, and the greatest moment. */
  N: number;
  M: number;
  /** From the chord of the span that the member is part of. */
  deflection: number;
  /** Global displacements at each division. */
  ux: number[];
  uy: number[];
  uz: number[];
  /** Between each division and the next: the part of the section that has yielded. */
  yielded: number[];
}

export interface JointFrame {
  temperature: number;
  moment: number;
  rotation: number;
  utilisation: number | null;
  governing?: string;
  broken: boolean;
}

export interface Path {
  /** Every step, and the one at the limit, or the last where there is none. */
  path: PathPoint[];
  limitStep: number;
  tracked: { member: string; x: number; component: "ux" | "uy" | "uz" };
  events: PathEvent[];
  /** Each member's divisions, as distances from its start. */
  divisions: Record<string, number[]>;
  joints: { joint: string; place: Place }[];
  /** The whole frame at some of the steps. Its `joints` are in the order of those above. */
  frames: { step: number; members: Record<string, MemberFrame>; joints: JointFrame[] }[];
  equilibrium: { residual: number };
}

export interface CollapseResult extends Finished, Path, WithPanels {
  type: "collapse";
  load: string;
  limitFactor: number;
  cause: "peak" | "bifurcation" | "ductility" | "deformation" | "joint-shear";
  origin: Origin;
}

/** The first member to fail a check of the simple method. Both figures are null if none does. */
export interface SimpleLimit {
  member: string;
  check: string;
  criticalTemperature: number | null;
  time: number | null;
}

export interface HeatedMember {
  /** Am/V or Ap/V in 1/m whatever the model's units, and the shadow factor; null without a fire curve. */
  sectionFactor: number | null;
  shadowFactor: number | null;
}

interface InFire extends Finished {
  load: string;
  /** The factor on each load case. */
  combination: Record<string, number>;
  fire?: string;
  curve: "iso834" | "external" | "hydrocarbon" | "parametric" | "table" | null;
  required: number | null;
}

export interface FireResistanceResult extends InFire, Path {
  type: "fire-resistance";
  heated: Record<string, HeatedMember>;
  /** Both are null where the frame outlasts the fire, and the time also without a curve. */
  failureTime: number | null;
  failureTemperature: number | null;
  cause: "fall" | "bifurcation" | "deformation" | "joint-shear" | null;
  origin: Origin | null;
  /** How long the fire was followed for, at most. */
  duration: number | null;
  inPlaneOnly: boolean;
  /** Buckling out of the plane, and lateral-torsional buckling, by the simple method. */
  weakAxis: SimpleLimit | null;
  /** The time that both the frame and `weakAxis` allow, and its class in the standard fire. */
  resistanceTime: number | null;
  fireClass: string | null;
  meetsRequired: boolean | null;
  /** The whole simple method, to compare with; null where it could not be run. */
  simple: SimpleLimit | null;
  /** When each heated member that does so first passes a furnace test's limit. That is not a failure. */
  deflectionLimits: (PathMoment & { member: string; kind: "deflection" | "shortening"; limit: number })[];
}

export interface FireMemberCheck extends HeatedMember {
  temperature: number;
  sectionClass: number;
  /** The greatest of `checks`; null for class 4, whose resistance is not worked out. */
  utilisation: number | null;
  checks: Record<string, number>;
  governing: string;
  passes: boolean;
  /** Where the resistance falls to the load; null if it never does. */
  criticalTemperature: number | null;
  /** By the formula of EN 1993-1-2 4.2.4, where buckling plays no part. */
  formulaTemperature: number | null;
  time: number | null;
  lengths: Record<"y" | "z" | "LT", { length: number; source: string }>;
  working: WorkingStep[];
}

export interface FireCheckResult extends InFire {
  type: "fire-check";
  bucklingLength: "rule" | "sub-frame" | "frame";
  /** The greatest of any member that has one. */
  utilisation: number | null;
  passes: boolean;
  first: SimpleLimit;
  fireClass: string | null;
  members: Record<string, FireMemberCheck>;
}

export interface FireProtectionResult extends InFire {
  type: "fire-protection";
  /** `thickness` is 0 where bare steel will do, and `temperature` is the group's highest at the required time. */
  groups: { group: string; members: string[]; thickness: number; sectionFactor: number; temperature: number }[];
  /** How many full runs the search took, and the run with these thicknesses. */
  runs: number;
  confirmation: FireResistanceResult;
}
