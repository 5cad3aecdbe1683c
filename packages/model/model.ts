/** A checked model: references resolved, every quantity in newtons, metres, radians and degrees Celsius. */
import type { Analysis } from "./analyses";
import type { LoadCategory } from "./categories";
import type { Situation } from "./combinations";
import type { JointCurve } from "./joint-curves";
import type { PartialFactors, PartsJoint } from "./joint-parts";
import type { Units } from "./units";
import type { WallPanel } from "./wall-panels";
import type { Wall } from "./walls";

export const COMPONENTS = ["ux", "uy", "uz", "rx", "ry", "rz"] as const;
export type Component = (typeof COMPONENTS)[number];
export type Vector = [number, number, number];
/** x, y and z as global unit vectors. */
export type Axes = [Vector, Vector, Vector];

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
  /** A support that bears only once its node has moved by `gap`: against the axis, along it, or either way. */
  | { kind: "contact"; acts: "compression" | "tension" | "both"; gap: number; stiffness: number }
  /** The solver never sees this: it becomes a joint, or a hinge, once the members that meet there are known. */
  | { kind: "parts"; joint: PartsJoint };

/** One restraint for each of COMPONENTS, in that order. */
export type Restraints = readonly Restraint[];

export interface Member {
  id: string;
  from: string;
  to: string;
  /** Of the part that strains, between any rigid arms. */
  length: number;
  axes: Axes;
  /** Rigid arms from its nodes to its start and its end, in its local axes. */
  offsets?: [Vector, Vector];
  sectionName: string;
  section: Section;
  materialName: string;
  material: Material;
  start: Restraints;
  end: Restraints;
  tensionOnly: boolean;
  compressionOnly: boolean;
  /** Members that are selected and sized together. */
  group?: string;
  /** For the checks: about each axis, and between restraints against twisting. 0 is held all along. */
  bucklingLengths?: Partial<Record<"y" | "z" | "LT", number>>;
}

/** A floor that is rigid in its own, level plane. */
export interface Diaphragm {
  nodes: string[];
  level: number;
}

/**
 * On a member, vectors are in its local axes, and `q` is per unit of its true length. Distances run from the start of
 * the part that strains, so in a load case they may lie before or past it, on a rigid end.
 */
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
  /** Cases with the same name here are never combined. */
  exclusive?: string;
}

export interface Model {
  /** What it was read from, for analyses that vary the model or propose changes to it. */
  document: Record<string, unknown>;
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
  /** For each skew support, the axes of its restraints and of its imposed movements. */
  supportAxes: Map<string, Axes>;
  diaphragms: Map<string, Diaphragm>;
  walls: Map<string, Wall>;
  wallPanels: Map<string, WallPanel>;
  loadCases: Map<string, LoadCase>;
  combinations: Map<string, Map<string, number>>;
  combinationSets: Map<string, Situation[]>;
  analyses: Map<string, Analysis>;
}
