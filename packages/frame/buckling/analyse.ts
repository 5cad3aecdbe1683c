import type { Warning } from "@fixity/model";
import { AnalysisFailure } from "../failure";
import type { Progress } from "../failure";
import type { FrameLoad } from "../member/loads";
import type { Structure } from "../structure";
import { bucklingLengths } from "./lengths";
import type { BucklingLength } from "./lengths";
import { findModes } from "./modes";
import type { Modes } from "./modes";
import { armForces, axialFields, firstOrder, frameInState, noiseOf } from "./reference";

export interface BucklingSolution {
  modes: Modes;
  lengths: Map<string, BucklingLength>;
  /** Of the first-order state that the frame buckles from. */
  residual: number;
  warnings: Warning[];
}

export function solveBuckling(
  structure: Structure,
  loads: readonly FrameLoad[],
  wanted: number,
  progress: Progress,
): BucklingSolution {
  const state = firstOrder(structure, loads, () => progress(0));
  const standing = frameInState(structure, state);
  const preload = { scaled: axialFields(state), arms: armForces(state), noise: noiseOf(state) };
  // How many steps the search takes is not known ahead, so the bar only ever nears its end.
  let steps = 0;
  const modes = findModes(standing.structure, preload, wanted, () => progress(1 - 30 / (30 + ++steps)));
  if (!modes) throw new AnalysisFailure("ill-conditioned", "The unloaded frame has no definite stiffness.");
  return {
    modes,
    lengths: bucklingLengths(structure.model, preload, modes),
    residual: state.residual,
    warnings: [...state.warnings, ...standing.structure.warnings, ...standing.warnings],
  };
}
