/** What the finite-element method adds to a wall's result, and the result of `wall-cycles`. In the model's units. */
import type { Connection, WallCyclesAnalysis } from "@fixity/model";
import type { FramingMember, PushoverEvent, ScrewBasis } from "@fixity/walls";
import type { Finished } from "./verdict";

type Pair = [number, number];

export interface ConnectionLaw {
  connection: Connection;
  basis: ScrewBasis;
  /** Of one screw, with κ. */
  strength: number;
  slipAtPeak: number;
  /** Slip and force. */
  curve: Pair[];
  /** Fitted to a tested curve: two plastic slips, the exponent, and the misfit as a part of the peak. */
  damageLaw: { onset: number; failure: number; exponent: number; misfit: number } | null;
}

export interface PushoverScrew {
  /** Along the wall, and up from its foot. */
  at: Pair;
  /** Indices into `connections`, `members` and `sheets`. A framing joint is one entry, and has no sheet. */
  law: number;
  member: number | null;
  sheet: number | null;
  /** At the wall's strength: the greatest so far, and the part of its own strength that it has lost. */
  slip: number;
  damage: number;
}

/** For drawing, to four figures. */
export interface PushoverFrame {
  step: number;
  slips: number[];
  /** For each member: its shifts at equal intervals, and the greatest part of a section that has yielded. */
  members: Pair[][];
  yielded: number[];
  /** The shifts of each sheet's corners, anticlockwise from its bottom left. */
  sheets: Pair[][];
}

export interface PushoverResult {
  /** Displacement and force at each step. */
  curve: Pair[];
  limitStep: number;
  /** A wall whose openings are not symmetric is pushed both ways: this is the weaker, and `otherWay` the other strength. */
  direction: "right" | "left";
  otherWay: number | null;
  /** The displacement at 2.5 % drift. */
  driftLimit: number;
  /** With no limit on the drift. */
  peak: { force: number; displacement: number };
  /** By the EEEP curve. It is a lower bound unless the force `hasFallen` to 0.8 of its peak. */
  ductility: number;
  hasFallen: boolean;
  ending: "fallen" | "drift" | "strap-broke" | "not-converged";
  /** The one fitted factor; null where it is off or does not apply. */
  kappa: number | null;
  /** Why the result is only indicative; empty where it is not. */
  indicative: string[];
  leftOut: string[];
  /** The greatest up to the strength. */
  chordCompression: number;
  events: PushoverEvent[];
  connections: ConnectionLaw[];
  screws: PushoverScrew[];
  members: Pick<FramingMember, "role" | "from" | "to">[];
  sheets: { left: number; right: number; bottom: number; top: number }[];
  hasStraps: boolean;
  frames: PushoverFrame[];
  /** `residual` is the greatest of any step, as a part of the racking force. */
  solver: { unknowns: number; elementSize: number; tracks: "rigid" | "flexible"; residual: number };
}

export interface BilinearCurve {
  stiffness: number;
  yieldForce: number;
  yieldDisplacement: number;
  ultimateDisplacement: number;
  ductility: number;
  points: Pair[];
}

/** One direction, with every value positive. */
export interface IdealisedCurves {
  direction: "positive" | "negative";
  curve: Pair[];
  peak: { force: number; displacement: number };
  eeep: BilinearCurve & { energy: number };
  fourPoint: Pair[] | null;
  fulopDubinaI: BilinearCurve;
  /** null without the wall's height. */
  fulopDubinaII: (BilinearCurve & { allowable: number }) | null;
}

export interface Cycle {
  /** The furthest point each way. */
  tips: Pair[];
  energy: number;
  cumulativeEnergy: number;
  /** Equivalent viscous, as a fraction. */
  damping: number;
  points: Pair[];
}

export interface WallCyclesResult extends Finished {
  type: "wall-cycles";
  wall: string | null;
  source: "pushover" | "monotonic-test" | "cyclic-test";
  /** Two for a cyclic test, and else one. */
  directions: IdealisedCurves[];
  /** CUREE; null for a cyclic test, whose own history is followed. */
  protocol: { reference: number; amplitudes: number[] } | null;
  /** `misfit` is the root of the mean square against a cyclic test, as a part of its peak. */
  pivot: {
    alpha: number;
    beta: number;
    envelope: WallCyclesAnalysis["envelope"];
    fitted: boolean;
    misfit: number | null;
  };
  /** By the pivot rules. */
  cycles: Cycle[];
  energy: number;
  /** As measured. */
  test: { cycles: Cycle[]; energy: number } | null;
}
