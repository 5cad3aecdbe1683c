/** A checked model: references resolved, every quantity in newtons, metres, radians and degrees Celsius. */
import type { LoadCategory } from "./categories";
import type { Fire, Insulation } from "./fires";
import type { FittedLaw, JointCurve } from "./joint-curves";
import type { PartialFactors, PartsJoint, Rolled } from "./joint-parts";
import type { Units } from "./units";

export const COMPONENTS = ["ux", "uy", "uz", "rx", "ry", "rz"] as const;
export type Component = (typeof COMPONENTS)[number];
export type Vector = [number, number, number];

export interface Material {
  E?: number;
  G?: number;
  fy?: number;
  fu?: number;
  unitWeight?: number;
  alpha?: number;
}

export type Shape =
  | { shape: "I"; h: number; b: number; tw: number; tf: number; r: number }
  | { shape: "channel"; h: number; b: number; tw: number; tf: number; r: number; r2: number; tapered: boolean }
  | { shape: "angle"; h: number; b: number; t: number; r: number; r2: number }
  | { shape: "RHS"; h: number; b: number; t: number; r: number; r2: number }
  | { shape: "CHS"; d: number; t: number };

export interface Section {
  A?: number;
  Iy?: number;
  Iz?: number;
  It?: number;
  Avy?: number;
  Avz?: number;
  Wely?: number;
  Welz?: number;
  shape?: Shape;
}

export interface Joint {
  id: string;
  hogging: JointCurve;
  sagging: JointCurve;
}

export type Restraint =
  | { kind: "rigid" }
  | { kind: "free" }
  | { kind: "spring"; stiffness: number }
  | { kind: "fixity"; fixity: number }
  | { kind: "joint"; joint: Joint }
  /** The solver never sees this: it becomes a joint, or a hinge, once the members that meet there are known. */
  | { kind: "parts"; joint: PartsJoint };

/** One restraint for each of COMPONENTS, in that order. */
export type Restraints = readonly Restraint[];

export interface Member {
  id: string;
  from: string;
  to: string;
  length: number;
  /** Local x, y and z as global unit vectors. */
  axes: [Vector, Vector, Vector];
  sectionName: string;
  section: Section;
  materialName: string;
  material: Material;
  start: Restraints;
  end: Restraints;
  tensionOnly: boolean;
  /** Members that are selected and sized together. */
  group?: string;
}

/** On a member, vectors are in its local axes, and `q` is per unit of its true length. */
export type Load =
  | { kind: "nodal"; node: string; values: number[] }
  | { kind: "imposed"; node: string; values: number[] }
  | { kind: "distributed"; member: string; from: number; to: number; q: [Vector, Vector] }
  | { kind: "point"; member: string; at: number; force: Vector; moment: Vector }
  | { kind: "warming"; member: string; temperature: number; gradient: number };

export interface LoadCase {
  loads: Load[];
  selfWeight: boolean;
  category?: LoadCategory;
}

export interface StaticAnalysis {
  type: "static";
  load: string;
  order: 1 | 2;
  /** Loads that the frame carries in turn before it moves on to `load`. */
  after: string[];
  imperfections?: { direction: "x" | "-x" | "y" | "-y"; sway?: number };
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

export interface JointComparisonAnalysis {
  type: "joint-comparison";
  load: string;
  order: 1 | 2;
  imperfections?: StaticAnalysis["imperfections"];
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

/** Part of the file format, but with no solver in this version. */
export interface ReservedAnalysis {
  type: "checks" | "wall";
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
  | ReservedAnalysis;

export interface Model {
  name?: string;
  description?: string;
  units: Units;
  plane: boolean;
  shearDeformation: boolean;
  partialFactors: PartialFactors;
  joints: Map<string, Joint | PartsJoint>;
  nodes: Map<string, Vector>;
  members: Map<string, Member>;
  supports: Map<string, Restraints>;
  loadCases: Map<string, LoadCase>;
  combinations: Map<string, Map<string, number>>;
  analyses: Map<string, Analysis>;
}
