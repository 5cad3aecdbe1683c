/**
 * The job with the lowest priority goes first, and among equals the oldest. A run's priority is the number of its
 * team's runs that are open before it, so one team's first run goes before another's second.
 */
export const MOST_QUEUED_RUNS = 100_000;

/** Behind every run, so that none waits for more than the points in hand. Studies take turns. */
export const pointPriority = (number: number) => MOST_QUEUED_RUNS + number;
