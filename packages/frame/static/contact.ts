/**
 * Rigid contacts are met exactly by the method of multipliers. Each is a spring of about a hundred times the frame's
 * stiffness, whose base is moved up by what it last gave way, until its force no longer changes.
 */
import { largestSize } from "@fixity/numerics";
import type { Loading } from "./loading";
import { equilibrate } from "./newton";
import type { Equilibrium, Problem, Setback } from "./newton";

const MOST_ROUNDS = 40;
/** Changes of force, over the greatest force. The second is accepted once round-off stops them falling. */
const SETTLED = 1e-11;
const NEARLY_SETTLED = 1e-7;

export function equilibrateOnContacts(problem: Problem, loading: Loading, from: Equilibrium): Equilibrium | Setback {
  const rigid = problem.system.springs.filter(({ contact }) => contact?.isRigid);
  if (rigid.length === 0) return equilibrate(problem, loading, from);
  let [state, lastChange] = [from, Infinity];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = state.trial.forces;
    const rest = loading.rest.slice();
    for (const { index, stiffness } of rigid) rest[index] -= before[index] / stiffness;
    const outcome = equilibrate(problem, { ...loading, rest }, state);
    if ("cause" in outcome) return outcome;
    state = outcome;
    const { forces, deformations } = state.trial;
    const change = largestSize(rigid.map(({ index }) => forces[index] - before[index]));
    // A frame that only follows its supports has no force to measure by.
    const noise =
      1e-7 *
      largestSize(
        rigid.map(({ index, stiffness }) => stiffness * (Math.abs(deformations[index]) + Math.abs(rest[index]))),
      );
    const size = Math.max(largestSize(forces), noise);
    if (change <= (change > lastChange / 2 ? NEARLY_SETTLED : SETTLED) * size) return state;
    lastChange = change;
  }
  return { cause: "divergence" };
}
