/** What the result document says of member checks; docs/checks.md describes each key. */
import type { WorkingStep } from "./joint-result";
import type { Place } from "./path-result";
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

export interface ChecksResult extends Finished {
  type: "checks";
  loads: string[];
  order: 1 | 2;
  outcome: MemberCheck["outcome"];
  /** The greatest of the members that have one. */
  utilisation: number | null;
  members: Record<string, MemberCheck>;
  joints: JointCheck[];
  equilibrium: { residual: number };
}
