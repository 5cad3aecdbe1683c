/** A section as a catalogue draws it: with its web or long leg upright. SAF's axes follow that, and ours are principal. */
import { integrate, outline, principalFrame, type SectionPoint, type Shape } from "@fixity/model";

export interface Drawing {
  /** From the centroid to each side of the bounding box. */
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** In radians, from the drawing's axes to the principal ones. */
  turn: number;
}

export function drawingOfLoops(loops: SectionPoint[][], turn: number): Drawing {
  const { y, z } = integrate(loops);
  const reach = (of: (point: SectionPoint) => number) => loops.flat().reduce((most, at) => Math.max(most, of(at)), 0);
  return {
    left: reach(([across]) => y - across),
    right: reach(([across]) => across - y),
    top: reach(([, up]) => up - z),
    bottom: reach(([, up]) => z - up),
    turn,
  };
}

export function drawingOf(shape: Shape): Drawing {
  const loops = outline(shape);
  const { cos, sin } = principalFrame(shape, loops);
  return drawingOfLoops(loops, Math.atan2(sin, cos));
}
