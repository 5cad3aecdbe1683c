/** Follows a frame as something grows: its load, a jack's travel or a fire. Steps are cut wherever the way is hard. */
import { addScaled, plusScaled } from "@fixity/numerics";
import type { FibreFrame } from "../fibre/frame";
import { movementOf } from "../fibre/movement";
import { definiteTangent, findBalance, LEAST_SHIFT, residualAt } from "./balance";
import type { Balance, Drive } from "./balance";
import { fall, GREATEST_TURN } from "./fall";

export interface Course {
  start: number;
  end: number;
  /** Where a step from `at` ends, for a size up to 1. */
  after(at: number, size: number): number;
  /** Whether a step of this size is too short to cut. */
  isLeast(at: number, size: number): boolean;
  /** Puts the frame in its condition there. */
  apply(at: number): Drive;
  /** False asks for a shorter step, to find more closely where something happens. */
  accepts(at: number, found: Balance): boolean;
  /** Sees each state that is kept. "stop" ends the course, and "changed" says that the frame has lost a part. */
  record(at: number, found: Balance, jump?: Jump): "stop" | "changed" | undefined;
  /** Sees a fall once it has taken shape. */
  onFall(): void;
  tick(at: number): void;
}

/** The frame left an unstable state, in `mode` if it was balanced there, and came to rest. */
export interface Jump {
  mode?: Float64Array;
  movement: number;
}

export type Ending =
  { kind: "finished" | "stopped" | "deformed" | "not-converged" } | { kind: "fell"; mode?: Float64Array };

/** In one step, in radians. */
const REACH = 0.02;
const MOST_STEPS = 20_000;

/** The change of the displacements for a unit change of the course's parameter, from the tangent. */
function rateAt(frame: FibreFrame, course: Course, at: number, to: number): Float64Array {
  const nudge = 1e-6 * (to - at);
  const before = residualAt(frame, course.apply(at), frame.x.slice());
  const [drive, x] = [course.apply(at + nudge), frame.x.slice()];
  const change = addScaled(residualAt(frame, drive, x), -1, before);
  const rate = addScaled(x, -1, frame.x);
  const found = definiteTangent(frame, drive, LEAST_SHIFT);
  return (found ? addScaled(rate, 1, found.tangent.solve(change)) : rate).map((value) => value / nudge);
}

export function follow(frame: FibreFrame, course: Course, refinement: number): Ending {
  const reach = REACH / refinement;
  let [at, size, wasCut] = [course.start, 1, false];
  let rate: Float64Array | undefined;
  const tick = () => course.tick(at);
  for (let steps = 0; at < course.end; steps++) {
    if (steps > MOST_STEPS) return { kind: "not-converged" };
    const to = course.after(at, size / refinement);
    const isLeast = course.isLeast(at, size);
    rate ??= rateAt(frame, course, at, to);
    const expected = (to - at) * movementOf(frame, rate).anywhere;
    if (expected > 0.7 * reach && !isLeast) {
      size /= 2;
      continue;
    }
    const guess = plusScaled(frame.x, (to - at) * Math.min(1, (0.7 * reach) / expected), rate);
    const drive = course.apply(to);
    let found = findBalance(frame, guess, { drive, damping: 0, reach, isHasty: true, tick });
    let jump: Jump | undefined;
    if (found?.isStable && (isLeast || course.accepts(to, found))) {
      rate = plusScaled(found.x, -1, frame.x).map((change) => change / (to - at));
      frame.commit(found.x);
      if (!wasCut && found.iterations <= 8) size = Math.min(1, 2 * size);
      wasCut = false;
    } else if (!isLeast) {
      [size, wasCut] = [size / 2, true];
      continue;
    } else {
      const outcome = fall(frame, guess, drive, tick, course.onFall);
      if (!outcome) return { kind: "not-converged" };
      if (!outcome.rest) return { kind: "fell", mode: outcome.mode };
      [found, jump, rate, wasCut] = [outcome.rest, outcome, undefined, false];
      size = Math.min(1, 4 * size);
    }
    at = to;
    const news = course.record(at, found, jump);
    if (news === "stop") return { kind: "stopped" };
    if (movementOf(frame, frame.x).anywhere > GREATEST_TURN) return { kind: "deformed" };
    if (news === "changed") while (!course.isLeast(at, size)) size /= 2;
  }
  return { kind: "finished" };
}
