import type { Canvas } from "../pdf/canvas";

/** One entry of a legend. `draw` puts a sample in 16 by 10 points around the origin. */
export interface LegendKey {
  text: string;
  draw?: () => void;
}

export interface Picture {
  height: number;
  /** With the origin at the picture's top left corner. */
  draw: () => void;
  keys?: LegendKey[];
  /** Scales and signs, to follow the caption. */
  remark?: string;
}

export interface Figure {
  caption: string;
  /** Narrow ones stand two side by side. */
  isNarrow?: boolean;
  compose: (canvas: Canvas, width: number) => Picture;
}

/** Points to a pixel, for what is drawn as in the app. */
export const PIXEL = 0.62;
