/** The page draws an answer first. */
const PAUSE_MILLISECONDS = 100;
/** An edit that comes during a repeat must wait for it, so only quick work is repeated. */
const LONGEST_MILLISECONDS = 400;
const IN_ALL = { repeats: 20, milliseconds: 1000 };

/**
 * A browser optimises code only after it has run it for a while, and until then solves at a third of its speed. So a
 * new worker spends its first idle moments solving its last task again.
 */
export class Rehearsal {
  private readonly left = { ...IN_ALL };
  private next?: ReturnType<typeof setTimeout>;

  /** `milliseconds` is how long `work` took the last time. */
  begin(work: () => Promise<unknown>, milliseconds: number, pause = PAUSE_MILLISECONDS) {
    const { left } = this;
    if (left.repeats === 0 || milliseconds > Math.min(LONGEST_MILLISECONDS, left.milliseconds)) return;
    this.next = setTimeout(async () => {
      const start = performance.now();
      await work();
      const taken = performance.now() - start;
      left.repeats--;
      left.milliseconds -= taken;
      this.begin(work, taken, 0);
    }, pause);
  }

  stop() {
    clearTimeout(this.next);
  }
}
