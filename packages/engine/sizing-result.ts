/** What the result document says of sizing; docs/sizing.md describes each key. Masses are in kg. */
import type { JointKind, Prices, Warning } from "@fixity/model";
import type { Finished, Verdict } from "./verdict";

export type Cost = Record<keyof Prices | "total", number>;

/** The check that stands in the way. */
export interface Obstacle {
  /** What governs in the checks, such as `lateral-torsional` or `drift`, or a failure's code, such as `mechanism`. */
  check: string;
  message: string;
}

export interface SizedGroup {
  group: string;
  members: string[];
  section: string;
  mass: number;
  utilisation: number | null;
  governing: string | null;
}

export interface SizedJoint {
  joint: string;
  description: string;
  count: number;
  /** Of all of them. */
  cost: number;
  utilisation: number | null;
}

interface Named {
  name: "given" | "lightest" | JointKind;
  /** How many times the frame was checked in the search for it. */
  trials: number;
}

/** A design and its figures. All but the given one pass. */
export interface SizedDesign extends Named {
  passes: boolean;
  obstacle?: Obstacle;
  /** Of members and plates. */
  mass: number;
  cost: Cost;
  /** Beams' ends on columns that have no parts, so that `cost` leaves them out. */
  unpricedJoints: number;
  utilisation: number | null;
  /** The greatest of any storey, as a part of its height. */
  drift: { ratio: number; load: string } | null;
  period: number | null;
  alphaCr: { factor: number; load: string } | null;
  groups: SizedGroup[];
  joints: SizedJoint[];
  /** Those of its fresh check. */
  verdict: Verdict;
  warnings: Warning[];
  /** The whole document with this design in it. The given design has none. */
  model?: Record<string, unknown>;
}

export interface MissingDesign extends Named {
  passes: false;
  obstacle: Obstacle;
}

export interface SizingResult extends Finished {
  type: "sizing";
  checks: string;
  /** The load that is the mass, if there is one. */
  mass: string | null;
  prices: Prices;
  /** The prices that the model does not give. */
  illustrative: (keyof Prices)[];
  currency: string | null;
  designs: (SizedDesign | MissingDesign)[];
  /** The design to take: `given` if nothing better was found. */
  proposal: Named["name"];
}
