import type { Step } from "@fixity/joints";
import type { Warning } from "@fixity/model";

/** What a method finds for a wall, in SI. */
export interface Finding {
  /** Unfactored. */
  strength: number;
  /** Racking force over the top's displacement, in service. */
  stiffness?: number;
  /** Of the top, at `strength`. */
  displacement?: number;
  /** What limits the strength, in a few words. */
  governs: string;
  warnings: Warning[];
  working: Step[];
}
