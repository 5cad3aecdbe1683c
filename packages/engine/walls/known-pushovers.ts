import type { Progress } from "@fixity/frame";
import type { Wall } from "@fixity/model";
import { pushOver } from "@fixity/walls";
import type { Pushover } from "@fixity/walls";

const known = new WeakMap<Wall, Pushover>();

/** A wall's own analysis, its cycles and its places in a frame share one pushover. */
export function pushoverOf(wall: Wall, progress: Progress, refinement = 1): Pushover {
  if (refinement !== 1) return pushOver(wall, refinement, progress);
  const pushover = known.get(wall) ?? pushOver(wall, 1, progress);
  known.set(wall, pushover);
  return pushover;
}
