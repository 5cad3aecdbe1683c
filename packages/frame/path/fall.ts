/**
 * What happens where no stable balance lies near: the frame moves, in damped steps that each hold their own balance.
 * It either comes to rest or keeps going. Only that, seen to happen, counts as failure.
 */
import { plusScaled, softestMode } from "@fixity/numerics";
import type { FibreFrame } from "../fibre/frame";
import { movementOf } from "../fibre/movement";
import { definiteTangent, findBalance, LEAST_SHIFT, residualAt, tangentOf } from "./balance";
import type { Balance, Drive } from "./balance";

/** Past these a frame no longer stands: in all, and for a member's chord in one fall. See `Movement`. */
export const GREATEST_TURN = 0.3;
const GREATEST_FALL = 0.15;
const REACH = 0.04;
const NUDGE = 5e-4;
const MOST_TRIES = 600;

export interface Fall {
  /** Absent where the frame kept going. */
  rest?: Balance;
  /** The shape that it left a balanced but unstable state in. */
  mode?: Float64Array;
  movement: number;
}

/** Looks for the damping, as a part of the elastic stiffness, at which steps are long but can still be solved. */
class Damper {
  damping = 0;
  private tooLow = 0;
  private refusals = 0;
  private lastPace = 0;

  refuse(): void {
    this.tooLow = this.damping;
    this.damping = this.damping ? this.damping * (this.refusals++ ? 6 : 2) : 1e-4;
  }

  /** `pace` is the step's movement over the most that is allowed. */
  accept(pace: number): void {
    const growth = pace / this.lastPace;
    [this.lastPace, this.refusals] = [pace, 0];
    if (pace * Math.min(growth, 2) > 0.9) this.damping *= 1.3;
    if (pace > 0.3 || (growth > 1.6 && growth < 10 && pace > 0.003)) return;
    // A frame that slows down has left behind what made the lower damping fail.
    if (growth < 1 || pace < 1e-4) this.tooLow /= 30;
    this.damping = Math.max(this.damping * (pace > 0.01 ? 0.25 : 0.03), Math.sqrt(this.damping * this.tooLow));
    if (this.damping < 10 * LEAST_SHIFT) this.damping = 0;
  }
}

/** The shape in which the last trial is most unstable. */
function unstableMode(frame: FibreFrame, drive: Drive, least: number): Float64Array | undefined {
  let high = definiteTangent(frame, drive, least)?.shift;
  if (!high) return undefined;
  for (let low = least, halving = 0; halving < 8; halving++) {
    const middle: number = (low + high) / 2;
    if (tangentOf(frame, drive, middle).negatives) low = middle;
    else high = middle;
  }
  const scale = frame.levers.map((lever) => (lever === Infinity ? 1 : lever ** 2));
  const { vector } = softestMode(tangentOf(frame, drive, high), scale, 6);
  const size = movementOf(frame, vector).anywhere;
  return size > 0 ? vector.map((value) => value / size) : undefined;
}

/** Undefined where the steps themselves could not be solved. `onStart` sees the fall once it has taken shape. */
export function fall(
  frame: FibreFrame,
  guess: Float64Array,
  drive: Drive,
  tick: () => void,
  onStart: () => void,
): Fall | undefined {
  const start = frame.x;
  let mode: Float64Array | undefined;
  let [next, hasStarted, hasMoved] = [guess, false, false];
  const damper = new Damper();
  frame.forgetWork();
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { damping } = damper;
    if (damping > 1e3) return undefined;
    const found = findBalance(frame, next, { drive, damping, reach: REACH, isHasty: damping > 0, tick });
    if (!found) {
      damper.refuse();
      next = hasMoved ? frame.x : guess;
      continue;
    }
    const own = found.isStable ? undefined : unstableMode(frame, drive, damping + LEAST_SHIFT);
    if (!hasMoved && !damping) mode = own;
    const change = plusScaled(found.x, -1, frame.x);
    frame.commit(found.x);
    hasMoved = true;
    const moved = movementOf(frame, plusScaled(found.x, -1, start));
    const isAtRest = found.isStable && !damping;
    const hasFallen = moved.ofChords > GREATEST_FALL || movementOf(frame, found.x).anywhere > GREATEST_TURN;
    if (!hasStarted && (isAtRest || hasFallen || moved.anywhere > REACH)) {
      hasStarted = true;
      onStart();
    }
    if (hasFallen || isAtRest) return { rest: hasFallen ? undefined : found, mode, movement: moved.anywhere };

    if (own) {
      const nudged = plusScaled(found.x, NUDGE, own);
      residualAt(frame, drive, nudged);
      frame.commit(nudged);
      next = nudged;
      continue;
    }
    next = plusScaled(found.x, 0.5, change);
    damper.accept(found.movement / REACH);
  }
  return undefined;
}
