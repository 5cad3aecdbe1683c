/** What the result document says of member checks; docs/checks.md describes each key. */
import type { WorkingStep } from "./joint-result";
import type { Place } from "./path-result";
import type { WithPanels } from "./panel-result";
import type { Finished } from "./verdict";

export interface MemberCheck {
  outcome: "passes" | "fails" | "not checked";
  /** Null where the member is not checked, unless what could be checked fails already. */
  utilisation: number | null;
  /** The check that governs, or what is out of scope. */
  governing: string;
  /** The load that governs. All that follows is for that one. */
  load: string;
  sectionClass: number | null;
  checks: Record<string, number>;
  lengths: Record<"y" | "z" | "LT", { length: number; source: string }>;
  working: WorkingStep[];
}

export interface JointCheck {
  joint: string;
  place: Place;
  outcome: MemberCheck["outcome"];
  utilisation: number | null;
  governing: string;
  load: string;
}

export interface LimitCheck {
  kind: "deflection" | "drift" | "sway";
  member: string;
  value: number;
  limit: number;
  utilisation: number;
  outcome: "passes" | "fails";
  load: string;
}

export interface Stability {
  /** αcr; null where nothing is in compression, or no mode was found. */
  factor: number | null;
  /** Of several combinations: it is found with every member's greatest compression at once. */
  lowerBound: boolean;
  sways: boolean;
  outcome: "passes" | "not checked";
  /** What that means for the order of the analysis. */
  consequence: string;
}

export interface ChecksResult extends Finished, WithPanels {
  type: "checks";
  /** Every combination, by the name that the checks give it. */
  loads: string[];
  order: 1 | 2;
  outcome: MemberCheck["outcome"];
  /** The greatest of the members that have one. */
  utilisation: number | null;
  members: Record<string, MemberCheck>;
  joints: JointCheck[];
  limits: LimitCheck[];
  stability: Stability;
  equilibrium: { residual: number };
}
