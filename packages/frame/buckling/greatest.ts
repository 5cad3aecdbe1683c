import { dot, supportAxesAt } from "@fixity/model";
import type { Model } from "@fixity/model";
import { AnalysisFailure } from "../failure";
import { isLinear } from "../static/linear";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import { atInitialStiffness, withContacts, withoutOneWayParts } from "../variants";
import type { BucklingSolution } from "./analyse";
import { bucklingLengths } from "./lengths";
import { findModes } from "./modes";
import type { Preload } from "./modes";

export type Buckled = Pick<BucklingSolution, "modes" | "lengths">;

/** The six reactions at a supported node, under one load. */
type Reactions = (node: string) => readonly number[];

/** One frame for each way in which the loads leave the supports that can open. */
function framesUnder(given: Structure, loads: readonly Reactions[], noise: number): Structure[] {
  const { model } = given;
  if (isLinear(model)) return [{ ...given, model: atInitialStiffness(model) }];
  const states = new Map<string, Model>();
  for (const reactionsAt of loads) {
    let key = "";
    const state = withContacts(model, (node, component) => {
      const [x, y, z] = reactionsAt(node);
      const bears = Math.abs(dot([x, y, z], supportAxesAt(model, node)[component])) > noise;
      key += Number(bears);
      return bears;
    });
    states.set(key, state);
  }
  return Array.from(states.values(), (state) => prepareStructure(withoutOneWayParts(state)));
}

/**
 * The first mode under axial forces that belong to no one load, such as each member's greatest compression. Rigid
 * ends carry them too. Supports stand as they do under the one of `loads` that gives the least factor.
 */
export function bucklingUnder(
  given: Structure,
  { scaled, noise }: Pick<Preload, "scaled" | "noise">,
  loads: readonly Reactions[],
  tick: () => void,
): Buckled {
  const arms = new Map(Array.from(scaled, ([id, { first, last }]) => [id, [-first, 0, 0, 0, 0, 0, last, 0, 0]]));
  const preload = { scaled, arms, noise };
  const found = framesUnder(given, loads, noise).map((structure) => {
    const modes = findModes(structure, preload, 1, tick);
    if (!modes) throw new AnalysisFailure("ill-conditioned", "The unloaded frame has no definite stiffness.");
    return { modes, lengths: bucklingLengths(structure.model, preload, modes) };
  });
  return found.reduce((least, own) => (own.modes.pairs[0].value < least.modes.pairs[0].value ? own : least));
}
