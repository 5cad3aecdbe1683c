/** What the result document says of joints. Numbers are in the model's units; docs/joints.md describes each key. */
import type { Issue, Mark, RotationCapacity, StiffnessClass, StrengthClass } from "@fixity/joints";
import type { Component, FittedLaw } from "@fixity/model";
import type { Finished } from "./verdict";

export type { Mark as JointMark };
export type JointIssue = Issue;

/** [rotation, moment], both from zero up. */
export type PlottedCurve = [number, number][];

export interface JointClass {
  /** For each kind of frame; `rigidFrom` is null where no joint counts as rigid. */
  braced: { stiffness: StiffnessClass; rigidFrom: number | null };
  unbraced: { stiffness: StiffnessClass; rigidFrom: number | null };
  /** The stiffness up to which it is pinned; null for a base. */
  pinnedUpTo: number | null;
  /** Which of the two the frame is at this joint; null away from a frame. */
  frame: "braced" | "unbraced" | null;
  /** Both are null where a member has no I shape or no fy, or the law no resistance. */
  strength: StrengthClass | null;
  fullStrength: number | null;
}

/** One use of a joint in a static analysis. Sagging is positive. */
export interface JointResult {
  joint: string;
  place: { member: string; end: "start" | "end" } | { node: string };
  component: Component;
  moment: number;
  rotation: number;
  /** |moment| over the resistance for its sign; null where there is none. */
  utilisation: number | null;
  /** moment / rotation, or the initial stiffness of a joint that has not turned. */
  secantStiffness: number;
  /** An index into the result's `jointCurves`; null for a pin. */
  curve: number | null;
  class: JointClass | null;
  /** These are there only for a joint given by its parts. */
  shearUtilisation?: number;
  governing?: string;
  beta?: number;
  freeRotation?: number;
}

export interface ComponentResult {
  name: string;
  mark: Mark;
  /** A force. */
  resistance: number;
  mode?: 1 | 2 | 3;
  /** What it carries at the joint's resistance, over its own: 1 for those that limit the joint. */
  utilisation: number;
}

/** The joint bent one way. A law has no rows, no components and no `governing`, `bilinear` or `rotationCapacity`. */
export interface BendingResult {
  /** Initial; 0 for a pin. */
  stiffness: number;
  /** null for a law that has none. */
  resistance: number | null;
  /** From the row farthest from the centre of compression; `position` is down from the top of the beam. */
  rows: { position: number; leverArm: number; force: number; governing: string }[];
  components: ComponentResult[];
  governing: ComponentResult | null;
  rotationCapacity: RotationCapacity | null;
  curve: PlottedCurve;
  bilinear: { stiffness: number; resistance: number } | null;
  /** The same curve as an entry for `joints`; null for a pin or a law. */
  law: { law: "ec3"; stiffness: number; resistance: number; psi: number } | null;
}

/** One line of the calculation. `substitution` is in N and mm, and `value` in `unit`. */
export interface WorkingStep {
  section: string;
  clause: string;
  symbol: string;
  expression: string;
  substitution: string;
  value: number;
  unit: string;
}

/** A beam under a uniform load, on two such joints and columns that do not turn. */
export interface BeamLineResult {
  span: number;
  q: number;
  /** The line runs from [0, fixedEndMoment] to [freeRotation, 0]. */
  fixedEndMoment: number;
  freeRotation: number;
  /** The working point. */
  rotation: number;
  supportMoment: number;
  spanMoment: number;
  deflection: number;
  /** The secant stiffness at which the two moments are equal. */
  balancingStiffness: number;
  /** Rigid-plastic design: the load `q` that the beam and its joints carry, and whether the joints can turn for it. */
  plastic: { q: number; utilisation: number; ductile: boolean } | null;
}

/** Its own `stiffness`, `resistance` and `rows` are for hogging. */
export interface JointDesignResult extends Finished, BendingResult {
  type: "joint";
  joint: string;
  /** The joint's `type` or `law`. */
  kind: string;
  sagging: BendingResult;
  shear: { resistance: number; components: ComponentResult[] } | null;
  beta?: number;
  axialForce?: number;
  freeRotation?: number;
  compressionResistance?: number;
  hand?: { resistance: number; governing: string; plateHolds: boolean };
  /** Needs a span: the analysis's, or that of a member that uses the joint. */
  class: JointClass | null;
  beamLine: BeamLineResult | null;
  working: WorkingStep[];
}

export interface JointSuggestResult extends Finished {
  type: "joint-suggest";
  joint: string;
  /** How many were worked out before these were found. */
  tried: number;
  /** The cheapest first. Put `changes` over the joint's entry; a null removes that key. `cost` is in kg of steel. */
  suggestions: {
    description: string;
    cost: number;
    stiffness: number;
    resistance: number;
    governing: string;
    changes: Record<string, object | null>;
  }[];
}

export interface JointFitResult extends Finished {
  type: "joint-fit";
  /** An entry for `joints`. */
  law: { law: FittedLaw } & Record<string, string | number | number[]>;
  stiffness: number;
  /** Errors in the moment, and the same over the greatest test moment. */
  misfit: { rms: number; max: number; rmsShare: number; maxShare: number };
  points: { rotation: number; moment: number; fitted: number }[];
  curve: PlottedCurve;
}

type Outcome<Value> = Value | { error: { code: string; message: string } };

export interface JointComparisonResult extends Finished {
  type: "joint-comparison";
  load: string;
  order: 1 | 2;
  /** The spectrum analysis that each variant is shaken by, the load that it adds, and its limit on the drift. */
  earthquake?: { analysis: string; gravity: string | null; driftLimit: number | null };
  variants: {
    name: "pinned" | "half" | "designed" | "twice" | "rigid" | "other";
    /** Where joints are compared by name. The one that the frame has everywhere is "designed". */
    joint?: string;
    /** Its moments include the earthquake's gravity load, if it has one. */
    earthquake?: Outcome<{
      /** For each direction that it shakes; `driftRatios` are real, and by storey. */
      along: {
        direction: "x" | "y" | "z";
        period: number;
        baseShear: number;
        driftRatios: number[];
        theta: number | null;
      }[];
      /** The level of the verdict that the earthquake would have by itself. */
      level: Finished["verdict"]["level"];
      moment: number;
      jointMoment: number;
      saggingMoment: number | null;
      members: Record<string, { maxMy: number; minMy: number }>;
    }>;
    buckling: Outcome<{ factor: number }>;
    /** The greatest of each in the frame; `sway` is horizontal, at a node. */
    static: Outcome<{
      sway: number;
      deflection: number;
      moment: number;
      jointMoment: number;
      /** In the beams that have the joints; null if only columns do. */
      saggingMoment: number | null;
      members: Record<string, { maxMy: number; minMy: number; deflection: number }>;
    }>;
  }[];
}
