import { AnalysisFailure } from "../failure";
import { isLinear } from "../static/linear";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import { atInitialStiffness, withoutOneWayParts } from "../variants";
import type { BucklingSolution } from "./analyse";
import { bucklingLengths } from "./lengths";
import { findModes } from "./modes";
import type { Preload } from "./modes";

export type Buckled = Pick<BucklingSolution, "modes" | "lengths">;

/** The first mode under axial forces that belong to no one load, such as each member's greatest compression. */
export function bucklingUnder(given: Structure, preload: Preload, tick: () => void): Buckled {
  const structure = isLinear(given.model)
    ? { ...given, model: atInitialStiffness(given.model) }
    : prepareStructure(withoutOneWayParts(given.model));
  const modes = findModes(structure, preload, 1, tick);
  if (!modes) throw new AnalysisFailure("ill-conditioned", "The unloaded frame has no definite stiffness.");
  return { modes, lengths: bucklingLengths(structure.model, preload, modes) };
}
