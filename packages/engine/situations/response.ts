import type { Loaded } from "@fixity/design";
import type { JointUse, LocalDisplacement } from "@fixity/frame";
import type { Warning } from "@fixity/model";
import type { JointResult } from "../joint-result";
import type { Earthquake } from "../seismic/earthquake";

/** The frame in one combination, in SI. */
export interface Response extends Loaded {
  /** These three leave out the earthquake. */
  shape(member: string): LocalDisplacement;
  displacements(node: string): number[];
  reactions(node: string): number[];
  earthquake?: { peaks: Earthquake; factor: number };
  joints: { state: JointResult; use: JointUse }[];
  residual: number;
  warnings: Warning[];
}
