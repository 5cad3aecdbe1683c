/** A wall that stands between four nodes of the frame, in SI. */
import type { Vector } from "./model";
import type { WallDesignBasis, WallMethod } from "./walls";

/** Racking displacement and force. */
export interface PanelLaw {
  stiffness: number;
  /** After the origin. Without them the wall is linear. */
  backbone?: [number, number][];
}

export interface WallPanel extends Pick<WallDesignBasis, "action" | "design" | "edition"> {
  id: string;
  wall: string;
  /** Round from the foot at which `along` starts: the two feet, then the two heads. */
  nodes: [string, string, string, string];
  /** Level, and of unit length. It points along +X, or along +Y for a wall that runs more that way. */
  along: Vector;
  /** Between the nodes. */
  width: number;
  height: number;
  /** Left out, it is the first design method that applies. */
  method?: WallMethod;
  /** In place of the method's. */
  stiffness?: number;
  /** The solver needs this, and the engine works it out from the wall. */
  law?: PanelLaw;
}
