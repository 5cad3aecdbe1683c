import type { Progress } from "@fixity/frame";
import type { Wall, WallAnalysis, WallMethod } from "@fixity/model";
import type { Finding } from "@fixity/walls";
import type { Context } from "../context";
import type { WallSolution } from "../wall-result";
import { solveByFiniteElements } from "./pushover";

/** `finding` is in SI, and `solution` in the model's units. */
export type WallSolver = (
  context: Context,
  wall: Wall,
  analysis: WallAnalysis,
  progress: Progress,
) => { finding: Finding; solution: WallSolution };

/** Methods that take seconds, and so run only when they are asked for. */
export const WALL_SOLVERS: Partial<Record<WallMethod, WallSolver>> = { "finite-element": solveByFiniteElements };
