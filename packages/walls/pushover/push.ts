/** Drives the jack, step by step, until the force has fallen well past its peak. */
import { Balancer } from "./balance";
import type { Balanced } from "./balance";
import { JACK } from "./unknowns";
import type { Part, Unknowns } from "./unknowns";

export interface Course {
  /** The travels to pass through, rising. */
  travels: readonly number[];
  /** -1 pushes to the left. */
  sense?: 1 | -1;
  /** Called with each state once it has been kept. It returns true to stop there. */
  record: (state: Balanced) => boolean;
  /** Whether a balanced state went too far, so that the step is to be taken in halves. */
  overshoots?: () => boolean;
  tick: (fraction: number) => void;
}

const MOST_HALVINGS = 6;

/** Returns false if a step did not converge, however it was cut. Every state that is recorded is in balance. */
export function push(model: { unknowns: Unknowns; parts: readonly Part[] }, course: Course): boolean {
  const { travels, sense = 1, record, overshoots } = course;
  const end = travels[travels.length - 1];
  let x: Float64Array = new Float64Array(model.unknowns.levers.length);
  const balancer = new Balancer(model.unknowns, model.parts, () => course.tick((sense * x[JACK]) / end));

  // A very small push gives the shape that the first step starts from. It is not kept.
  const probe = x.slice();
  probe[JACK] = sense * 1e-4 * travels[0];
  let rate = balancer.balance(probe, 0)?.x.map((value) => (sense * value) / probe[JACK]);
  if (!rate) return false;

  let greatest = 0;
  for (const target of travels) {
    const whole = target - sense * x[JACK];
    for (let halvings = 0; sense * x[JACK] < target;) {
      const step = Math.min(whole / 2 ** halvings, target - sense * x[JACK]);
      const [from, slope]: Float64Array[] = [x, rate];
      const guess = from.map((value, k) => value + step * slope[k]);
      if (target - sense * guess[JACK] < 1e-9 * whole) guess[JACK] = sense * target;
      const found = balancer.balance(guess, greatest / 2);
      if (halvings < MOST_HALVINGS && (!found || overshoots?.())) {
        halvings++;
        continue;
      }
      if (!found) return false;
      balancer.commit();
      rate = found.x.map((value, k) => (value - from[k]) / step);
      x = found.x;
      greatest = Math.max(greatest, found.force);
      if (record(found)) return true;
    }
  }
  return true;
}
