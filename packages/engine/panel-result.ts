import type { WallMethod } from "@fixity/model";

/** A wall in the frame, in the model's units. */
export interface PanelResult {
  wall: string;
  method: WallMethod;
  /** What its strength is taken for. */
  action: "wind" | "earthquake";
  stiffness: number;
  /** Unfactored, and as designed. */
  strength: number;
  designStrength: number | null;
  /** Positive where the head moves along +X, or along +Y for a wall that runs more that way. A spectrum gives no sign. */
  shear: number;
  /** In each equivalent diagonal: one pulls with this, and the other pushes. */
  diagonalForce: number;
  /** The racking, over the height between the nodes. In an earthquake it is the real one, with the behaviour factor. */
  drift: number;
  /** Its part of all that walls and members carry across its foot, in its direction. null where that is slight, and among several loads. */
  share: number | null;
  /** The shear over the design strength; null at collapse. */
  utilisation: number | null;
  /** Among several loads, the one that governs. */
  load?: string;
}

export interface WithPanels {
  /** Only where the model has `wallPanels`. */
  wallPanels?: Record<string, PanelResult>;
}
