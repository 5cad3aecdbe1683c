/** Joints given by their plates, bolts and welds, in SI. docs/joints.md draws each dimension. */
import type { Bolt } from "./catalogue/bolts";

export interface Steel {
  name: string;
  E: number;
  fy: number;
  fu: number;
}

/** A beam or a column of I section. */
export interface Rolled {
  name: string;
  h: number;
  b: number;
  tw: number;
  tf: number;
  r: number;
  A: number;
  Iy: number;
  steel: Steel;
}

export interface Plate {
  thickness: number;
  steel: Steel;
}

/** Two bolts to a row, `gauge` apart. `length` is the stretching length Lb, where the user gives it. */
export type BoltPairs = Bolt & { gauge: number; length?: number };

/** Throats. `flange` is the top flange's. */
export interface Welds {
  flange: number;
  web: number;
  compressionFlange: number;
}

/** Pairs of plates across the column's web, level with the beam's flanges. `width` is that of one. */
export type Stiffeners = Plate & { at: "both" | "top" | "bottom"; width: number; weld: number; diagonal: boolean };

export interface Slab {
  /** Of the bars within the effective width. */
  area: number;
  fsk: number;
  /** Of the bars, above the top of the beam. */
  height: number;
  studs: { count: number; stiffness: number; length: number };
}

export interface OnColumn {
  beam?: Rolled;
  column?: Rolled;
  beta: number | "auto";
  /** From the top of the beam up to the column's end, where it ends there. */
  columnTop?: number;
  /** The greatest longitudinal compression in the column's web. */
  columnStress?: number;
  stiffeners?: Stiffeners;
  doubler?: Plate & { width: number; sides: 1 | 2; weld: "butt" | "fillet" };
}

/** Rows are measured down from the top of the beam. */
export interface BoltedPlate {
  plate: Plate & { width: number; above: number; below: number };
  bolts: BoltPairs & { tensionRows: number[]; shearRows: number[] };
  welds: Welds;
  method: 1 | 2;
  alpha?: number;
}

export interface WeldedJoint extends OnColumn {
  type: "welded";
  welds: Welds;
}

export interface EndPlateJoint extends OnColumn, BoltedPlate {
  type: "end-plate";
  backingPlates?: Plate;
  slab?: Slab;
}

export interface SpliceJoint extends BoltedPlate {
  type: "splice";
  beam?: Rolled;
  otherPlate?: Plate;
}

/** An angle with the leg `h` on the column and the leg `b` on the beam. */
export type Cleat = Plate & { name: string; h: number; b: number; r: number; length: number; gap: number };

export interface CleatJoint extends OnColumn {
  type: "flange-cleats";
  cleats: Cleat;
  /** Both are measured from the angle's heel. */
  bolts: BoltPairs & { columnRow: number; beamRows: number[]; preloaded: boolean };
  method: 1 | 2;
}

export interface ContactPlateJoint extends OnColumn {
  type: "contact-plate";
  plate: Plate & { height: number };
  slab: Slab;
}

export interface BaseJoint {
  type: "base";
  column?: Rolled;
  /** `length` lies along the column's depth. */
  plate: Plate & { width: number; length: number };
  /** One row outside each flange, `offset` from its face. */
  anchors: BoltPairs & { offset: number };
  concrete: { fck: number; kj: number; grout: number; E?: number };
  welds: Welds;
  /** Positive in compression. */
  axialForce: number | "auto";
}

/** One upright line of bolts through the beam's web, `eccentricity` from the column's face. */
export type WebBolts = Bolt & { count: number; pitch: number; eccentricity: number };

export interface WebAnglesJoint {
  type: "web-angles";
  beam?: Rolled;
  column?: Rolled;
  angles: Cleat;
  bolts: WebBolts;
}

export interface FinPlateJoint {
  type: "fin-plate";
  beam?: Rolled;
  plate: Plate & { length: number; width: number; gap: number };
  bolts: WebBolts;
  weld: number;
}

export type JointParts =
  | WeldedJoint
  | EndPlateJoint
  | SpliceJoint
  | CleatJoint
  | ContactPlateJoint
  | BaseJoint
  | WebAnglesJoint
  | FinPlateJoint;

export interface PartsJoint {
  id: string;
  parts: JointParts;
}

export const RECOMMENDED_FACTORS = { gammaM0: 1, gammaM1: 1, gammaM2: 1.25, gammaC: 1.5, gammaS: 1.15 };
export type PartialFactors = typeof RECOMMENDED_FACTORS;
