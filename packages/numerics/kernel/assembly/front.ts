import { inPanel, inTriangle, TILE } from "./tiles";

/** The front in hand. It lies in memory, not in globals, so that a helper thread sees it too. */
@unmanaged
export class Front {
  /** The columns to eliminate, padded to whole tiles. They become L, with D⁻¹ on the diagonal. */
  panel: usize;
  /** The triangle beyond them, which becomes the Schur complement. */
  update: usize;
  /** L·D of the tile columns `from` to `to`, which are being eliminated. */
  scaled: usize;
  from: usize;
  to: usize;
  /** Its first equation, and how many it eliminates. */
  first: usize;
  width: usize;
  /** The panel's size in tiles. */
  wide: usize;
  tall: usize;

  inPanel(strip: usize): usize {
    return this.panel + inPanel(strip, this.wide);
  }

  /** Where the strip would start if the update had the panel's columns too. */
  inUpdate(strip: usize): usize {
    return this.update + inTriangle(strip - this.wide) - this.wide * TILE;
  }
}

export const front = changetype<Front>(128);
