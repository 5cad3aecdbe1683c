/** The result of a `wall` analysis, in the model's units. */
import type { WallMethod } from "@fixity/model";
import type { Finished } from "./verdict";

/** What only a method that solves the wall adds. */
export type WallSolution = object;

export interface WallResult extends Finished, WallSolution {
  type: "wall";
  wall: string;
  method: WallMethod;
  /** Unfactored. */
  strength: number;
  stiffness: number | null;
  /** Of the top, at `strength`. */
  displacement: number | null;
  governs: string;
}
