/** Finds equilibrium under one loading, from a nearby state, by Newton's method with a line search. */
import { dot, largestSize, plusScaled, randomVector } from "@fixity/numerics";
import type { Factorisation } from "@fixity/numerics";
import { Stiffness } from "../system/stiffness";
import type { System } from "../system/system";
import type { Loading } from "./loading";
import { axialForces, evaluate, onSupports, slackTies } from "./trial";
import type { Conditions, Trial } from "./trial";

export interface Problem {
  system: System;
  secondOrder: boolean;
  /** The work of the whole load on the elastic frame, which convergence is measured against. */
  work: number;
  /** Called at every iteration, so that a run can be cancelled. */
  tick(): void;
}

export interface Equilibrium {
  trial: Trial;
  axial?: Float64Array;
  /** Of a stiffness near this state, to start the next step with. */
  factorisation: Factorisation;
  /** The frame had to fall sideways until a slack tie caught it. */
  leaned: boolean;
}

/** Why a loading was not reached. All but "divergence" show that the structure gives way. */
export type Setback =
  { cause: "buckling" | "softening" | "divergence" } | { cause: "capacity" | "slack"; springs: number[] };

const MOST_ITERATIONS = 80;
const MOST_NUDGES = 6;
const CONVERGED = 1e-20;
const ONLY_ROUND_OFF = 1e-13;
/** The least share of its initial stiffness that a spring gets in the tangent; raised until that is definite. */
const FLOORS = [1e-8, 1e-5, 1e-3, 3e-2, 1];

function tangentWith(system: System, trial: Trial, axial: Float64Array | undefined, floor: number): Factorisation {
  const tangents = trial.tangents.map((tangent, index) => Math.max(tangent, floor * system.springs[index].stiffness));
  return new Stiffness(system, { tangents, axial }).factorise();
}

function definiteTangent(system: System, trial: Trial, axial: Float64Array | undefined) {
  const softest = system.springs.reduce((least, s) => Math.min(least, trial.tangents[s.index] / s.stiffness), 1);
  for (const floor of FLOORS) {
    if (floor !== FLOORS[0] && floor <= softest) continue;
    const factorisation = tangentWith(system, trial, axial, floor);
    if (factorisation.negatives === 0) return { factorisation, isTrue: floor === FLOORS[0] };
  }
  return undefined;
}

/** Goes along `step` to near where the energy stops falling. A step across a plateau can be far too long. */
function lineSearch(system: System, from: Trial, step: Float64Array, conditions: Conditions) {
  const descent = dot(step, from.residual);
  let [short, long, length] = [0, Infinity, 1];
  for (let tries = 0; ; tries++) {
    const trial = evaluate(system, plusScaled(from.x, length, step), conditions);
    const left = dot(step, trial.residual) / descent;
    if (!(Math.abs(left) > 0.3) || tries > 80 || length > 2000) return { trial, length };
    if (left > 0) short = length;
    else long = length;
    length = long === Infinity ? 2 * short : short === 0 ? long / 8 : (short + long) / 2;
  }
}

/** Joints that have turned a whole radian on a flat curve, or ties that have closed up by their whole length. */
function runaway({ springs, members }: System, { tangents, deformations }: Trial): Setback | undefined {
  const spent = springs.filter(
    ({ joint, index, stiffness }) => joint && tangents[index] < 1e-6 * stiffness && Math.abs(deformations[index]) > 1,
  );
  if (spent.length) return { cause: "capacity", springs: spent.map(({ index }) => index) };
  const closed = members.filter(
    ({ member, axial }) => member.tensionOnly && deformations[axial.body.index] < -member.length,
  );
  return closed.length ? { cause: "slack", springs: closed.map(({ axial }) => axial.body.index) } : undefined;
}

/** A small move along the softest mode, off a balance that holds only by symmetry. */
function nudge(system: System, trial: Trial, factorisation: Factorisation, seed: number): Float64Array {
  const mode = factorisation.solve(factorisation.solve(randomVector(system.size, seed)));
  return plusScaled(trial.x, (1e-3 * largestSize(trial.x)) / largestSize(mode), mode);
}

export function equilibrate(problem: Problem, loading: Loading, from: Equilibrium): Equilibrium | Setback {
  const { system, secondOrder, work } = problem;
  const history = from.trial.next;
  let { axial, factorisation } = from;
  let trial = evaluate(system, onSupports(system, from.trial.x, loading), { loading, history, axial });
  let last: { residual: Float64Array; energy: number; wasWhole: boolean } | undefined;
  let [nudges, softened] = [0, false];
  const moveTo = (moved: Trial) => {
    if (secondOrder) axial = axialForces(system, moved, loading);
    trial = secondOrder ? evaluate(system, moved.x, { loading, history, axial }) : moved;
  };

  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    problem.tick();
    let step = factorisation.solve(trial.residual);
    let energy = dot(step, trial.residual);
    if (!Number.isFinite(energy)) break;
    const isSlow = last !== undefined && energy > 0.01 * last.energy;
    const hasStalled = last !== undefined && energy > 0.5 * last.energy && energy < ONLY_ROUND_OFF * work;
    const hasConverged = last !== undefined && (energy <= CONVERGED * work || hasStalled);
    if (hasConverged && !secondOrder) return { trial, factorisation, leaned: false };

    if (hasConverged || isSlow) {
      const tangent = definiteTangent(system, trial, axial);
      if (!tangent) return { cause: secondOrder ? "buckling" : "divergence" };
      factorisation = tangent.factorisation;
      softened ||= secondOrder && !tangent.isTrue;
      if (hasConverged && tangent.isTrue) return { trial, axial, factorisation, leaned: from.leaned || nudges > 0 };
      if (hasConverged) {
        if (slackTies(system, trial).length === 0 || ++nudges > MOST_NUDGES) return { cause: "softening" };
        moveTo(evaluate(system, nudge(system, trial, factorisation, nudges), { loading, history, axial }));
        [last, iteration] = [undefined, 0];
        continue;
      }
      step = factorisation.solve(trial.residual);
      energy = dot(step, trial.residual);
    }

    // The tangent leaves out how axial forces follow the sway, so near a limit point the steps shrink only
    // geometrically. Where two run parallel, their whole series is summed at once (Aitken).
    const ratio = last?.wasWhole ? dot(step, last.residual) / last.energy : 0;
    const isSeries = last !== undefined && ratio > 0.3 && ratio < 0.995 && energy < 1.02 * ratio ** 2 * last.energy;
    const conditions = { loading, history, axial };
    const moved =
      secondOrder && isSeries
        ? { trial: evaluate(system, plusScaled(trial.x, 1 / (1 - ratio), step), conditions), length: 0 }
        : lineSearch(system, trial, step, conditions);
    last = { residual: trial.residual, energy, wasWhole: moved.length === 1 };
    const setback = runaway(system, moved.trial);
    if (setback) return setback;
    moveTo(moved.trial);
  }
  return { cause: softened ? "softening" : "divergence" };
}
