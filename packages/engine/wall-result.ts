/** The result of a `wall` analysis, in the model's units. */
import type { WallDesignBasis, WallMethod, Warning } from "@fixity/model";
import type { WorkingStep } from "./joint-result";
import type { Finished } from "./verdict";
import type { PushoverResult } from "./wall-pushover-result";

/** What only a method that solves the wall adds. */
export interface WallSolution {
  pushover?: PushoverResult;
}

export interface WallFigures {
  /** Unfactored. */
  strength: number;
  /** With the factor for the action and the design method; null where the method is a comparison only. */
  designStrength: number | null;
  /** The secant at 40 % of the strength, or the elastic one. */
  stiffness: number | null;
  /** Of the top, at `strength`. */
  displacement: number | null;
  governs: string;
}

export type WallMethodRow = { method: WallMethod; name: string } & (
  | ({ status: "ok"; warnings: Warning[]; working: WorkingStep[] } & WallFigures)
  | { status: "not-applicable" | "outside-range" | "not-run"; reason: string }
);

/** One that lacks what it needs has no utilisation, and its note says what to give. */
export interface WallCheck {
  name: string;
  demand: number;
  capacity: number | null;
  utilisation: number | null;
  note: string | null;
}

/** Nominal strengths of one screw; or why the code gives none. */
export type ScrewStrengths = { shear: number; pullOut: number | null; pullOver: number | null } | { reason: string };

export interface WallResult extends Finished, WallFigures, WallSolution, Pick<WallDesignBasis, "action" | "design"> {
  type: "wall";
  wall: string;
  method: WallMethod;
  methods: WallMethodRow[];
  /** The racking force that was given, and the greatest utilisation under it. */
  shear: number | null;
  utilisation: number | null;
  /** Under `shear`, or else under the design strength. */
  checks: WallCheck[];
  /** Bolts needed in the bottom track. */
  shearAnchors: number | null;
  /** Of a perforated wall: the shear, and also the uplift, per length of a full-height segment's bottom track. */
  trackAnchorage: number | null;
  /** The four terms, under the same force as `checks`. */
  deflection: Record<"force" | "chords" | "sheathing" | "screws" | "anchorage" | "total", number> | null;
  screws: { name: string; tested: number | null; AISI: ScrewStrengths; EN: ScrewStrengths }[];
  /** Of `checks`, `deflection` and `screws`. Each method has its own. */
  working: WorkingStep[];
}
